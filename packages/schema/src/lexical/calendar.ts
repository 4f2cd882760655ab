import { midnightOf } from '@bixml/core';
import { digitsOf } from './numbers';

/** The names that RFC 822 defines, and those with only one meaning. Others, such as IST and BST, stand for several zones each. */
const ZONE_HOURS = new Map([
  ...Object.entries({ UT: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }),
  ...Object.entries({ WET: 0, WEST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3 }),
  ...Object.entries({
    WAT: 1,
    CAT: 2,
    SAST: 2,
    EAT: 3,
    PKT: 5,
    WIB: 7,
    WITA: 8,
    HKT: 8,
    SGT: 8,
    WIT: 9,
    JST: 9,
    KST: 9,
  }),
  ...Object.entries({ AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 }),
  ...Object.entries({ HST: -10, HDT: -9, AKST: -9, AKDT: -8, NST: -3.5, NDT: -2.5, BRT: -3, BRST: -2 }),
  // RFC 822 gave the military zones the wrong signs, so RFC 2822 has them all read as UTC, as Z is.
  ...['', ...'ABCDEFGHIKLMNOPQRSTUVWXYZ'].map((letter) => [letter, 0] as const),
]);
/** Moscow kept its summer time from March 2011 to October 2014, and called that MSK. */
const MOSCOW_AHEAD = { from: Date.UTC(2011, 2, 27, 2), to: Date.UTC(2014, 9, 26, 2) };
const LARGEST_ZONE_MINUTES = 14 * 60;
const DAY = 24 * 3_600_000;

/** `time` is in milliseconds. The result is `undefined` if there is no such day, time or zone. */
export function dateOf(year: number, month: number, day: number, time: number, zone: string): Date | undefined {
  if (time > DAY) return undefined;
  const local = midnightOf(year, month, day) + time;
  const isMoscowAhead = local >= MOSCOW_AHEAD.from && local < MOSCOW_AHEAD.to && /^msk$/i.test(zone);
  const date = new Date(local - minutesAheadOfUtc(isMoscowAhead ? '+04' : zone) * 60_000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** For a name, or an offset such as `-05`, `+0530`, `+05:30` or `GMT+0100`. `NaN` for a zone that there is not. */
function minutesAheadOfUtc(zone: string): number {
  const named = ZONE_HOURS.get(zone);
  if (named !== undefined) return named * 60;
  const sign = Math.max(zone.indexOf('+'), zone.indexOf('-'));
  if (sign === -1) return (ZONE_HOURS.get(zone.toUpperCase()) ?? NaN) * 60;
  const minutes = zone.length > sign + '+hh'.length ? digitsOf(zone, zone.length - 2, zone.length) : 0;
  const total = digitsOf(zone, sign + 1, sign + 3) * 60 + minutes;
  if (minutes > 59 || total > LARGEST_ZONE_MINUTES) return NaN;
  return zone[sign] === '-' ? -total : total;
}
