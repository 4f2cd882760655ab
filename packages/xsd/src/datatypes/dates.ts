// The types of dates, times and durations: https://www.w3.org/TR/xmlschema-2/#dateTime.
import { compareDecimals, decimalIdentity } from './decimals';
import type { Primitive } from './primitive';

const FORMS = {
  Y: '(?<year>-?(?!0000)(?:[1-9]\\d{4,}|\\d{4}))',
  M: '(?<month>0[1-9]|1[0-2])',
  D: '(?<day>0[1-9]|[12]\\d|3[01])',
  h: '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d|24:00:00(?!\\.0*[1-9]))(?<fraction>\\.\\d+)?',
};
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';
/** The days that their month may not have. Only these need the calendar. */
const DOUBTFUL_DAY = /-02-(?:29|3)|-(?:0[469]|11)-31/;
const DURATION =
  /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;

const SECONDS_IN_DAY = 86_400;
const LARGEST_ZONE_SECONDS = 14 * 3600;
const DAYS_IN_400_YEARS = 146_097;
/** Fills in for a missing year, so that `--02-29` is a day. */
const LEAP_YEAR = 1972;
/** The specification orders two durations only if they compare alike from each of these months. */
const REFERENCE_MONTHS = [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6];

interface Moment {
  seconds: number;
  fraction: string;
  hasZone: boolean;
}

/** The number of the first day of a month, which is counted from January of the year 0. */
function firstDayOf(months: number): number {
  // The calendar repeats every 400 years, which brings any year into the range of `Date`.
  const cycles = Math.floor(months / 4800);
  return cycles * DAYS_IN_400_YEARS + Date.UTC(2000, months - cycles * 4800) / (SECONDS_IN_DAY * 1000);
}

function secondsOf(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map(Number);
  return hours * 3600 + minutes * 60 + seconds;
}

/** A time with a zone and one without have no order, unless they are further apart than any zone could explain. */
function compareMoments(first: Moment, second: Moment): number {
  const difference = first.seconds - second.seconds || compareDecimals(first.fraction, second.fraction);
  return first.hasZone === second.hasZone || Math.abs(difference) > LARGEST_ZONE_SECONDS ? difference : NaN;
}

/** In `layout`, Y, M, D and h stand for the year, the month, the day and the time. */
export function dateType(layout: string, example: string): Primitive {
  const form = new RegExp(`^${layout.replace(/[YMDh]/g, (part) => FORMS[part as keyof typeof FORMS])}${ZONE}$`);
  // To test a text is much quicker without the groups.
  const spelling = new RegExp(form.source.replace(/\(\?<\w+>/g, '(?:'));
  const momentOf = (text: string): Moment | undefined => {
    const { year = LEAP_YEAR, month = 1, day = 1, time = '', fraction = '0', zone } = form.exec(text)!.groups!;
    const months = Number(year) * 12 + Number(month) - 1;
    const days = firstDayOf(months) + Number(day) - 1;
    if (days >= firstDayOf(months + 1)) return undefined;
    const offset = zone === undefined ? 0 : secondsOf(zone.slice(1)) * (zone[0] === '-' ? -1 : 1);
    const clock = layout === 'h' ? secondsOf(time) % SECONDS_IN_DAY : secondsOf(time);
    return { seconds: days * SECONDS_IN_DAY + clock - offset, fraction, hasZone: zone !== undefined };
  };
  return {
    example,
    accepts: (text) => spelling.test(text) && (!DOUBTFUL_DAY.test(text) || momentOf(text) !== undefined),
    identity(text) {
      const moment = momentOf(text);
      return moment === undefined ? text : `${moment.seconds} ${decimalIdentity(moment.fraction)} ${moment.hasZone}`;
    },
    compare(first, second) {
      const [one, other] = [momentOf(first), momentOf(second)];
      return one === undefined || other === undefined ? NaN : compareMoments(one, other);
    },
  };
}

function spanOf(duration: string): { months: number; seconds: number } {
  const match = DURATION.exec(duration)!;
  const part = (index: number): number => Number(match[index] ?? 0) * (match[1] === undefined ? 1 : -1);
  return { months: part(2) * 12 + part(3), seconds: ((part(4) * 24 + part(5)) * 60 + part(6)) * 60 + part(7) };
}

export const DURATION_TYPE: Primitive = {
  example: 'P1DT2H',
  accepts: (text) => DURATION.test(text),
  identity: (text) => Object.values(spanOf(text)).join(' '),
  compare(first, second) {
    const [one, other] = [spanOf(first), spanOf(second)];
    const signs = REFERENCE_MONTHS.map((start) => {
      const days = firstDayOf(start + one.months) - firstDayOf(start + other.months);
      return Math.sign(days * SECONDS_IN_DAY + one.seconds - other.seconds);
    });
    return signs.every((sign) => sign === signs[0]) ? signs[0]! : NaN;
  },
};
