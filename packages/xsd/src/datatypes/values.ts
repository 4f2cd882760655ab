// Between the text of a simple type and its JSON value.
import { formatNumber, isSpace, Numeral, trimSpace } from '@bixml/core';
import type { Datatype, Form, Refusal } from './datatype';
import { fitsNumber, withoutExponent } from './decimals';
import { textOfObject } from './objects';
import { isTrue } from './primitives';
import { splitList } from './white-space';

export type Decimals = 'string' | 'number';

const EXPECTED_VALUES: Readonly<Record<Form, string>> = {
  string: 'a string',
  decimal: 'a decimal, as a string or a number',
  integer: 'a whole number, which must be a string beyond 2^53',
  float: 'a number',
  boolean: 'true or false',
  list: 'an array',
};

/** The value of a valid text, or `undefined` for a decimal that is to be a number and that none can hold. */
export function valueOfText(datatype: Datatype, text: string, decimals: Decimals): unknown {
  // Adding zero turns -0 into 0. Only a float has a zero with a sign.
  switch (datatype.form) {
    case 'string':
      return text;
    case 'boolean':
      return isTrue(text);
    case 'decimal':
      return decimals === 'string' ? text : fitsNumber(text) ? Number(text) + 0 : undefined;
    case 'integer': {
      const number = Number(text);
      return Number.isSafeInteger(number) ? number + 0 : text;
    }
    case 'float': {
      const number = Number(text);
      return Number.isFinite(number) ? number : Number.isNaN(number) ? text : formatNumber(number);
    }
    case 'list': {
      const items = splitList(text).map((part) => valueOfText(datatype.item!, part, decimals));
      return items.includes(undefined) ? undefined : items;
    }
  }
}

/** A value of the wrong kind. In a list, `found` is the item that is wrong. */
interface WrongValue extends Refusal {
  found: unknown;
}

/**
 * The text for a value, which is still to be checked, or what kind of value was expected. With `takesText`, a string is
 * XML text even for a boolean or a list.
 */
export function textOfValue(datatype: Datatype, value: unknown, takesText = false): string | WrongValue {
  const { form, naturalForm, item } = datatype;
  const takesString = takesText || (form !== 'boolean' && form !== 'list');
  if (typeof value === 'string' && takesString) return withoutPadding(datatype, value);
  if (value instanceof Numeral && takesString) return textOfNumeral(naturalForm, value);
  if (typeof value === 'boolean' && naturalForm === 'boolean') return String(value);
  if (Array.isArray(value) && item !== undefined) return textOfList(item, value);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (naturalForm === 'float') return textOfFloat(value);
    const isWhole = typeof value === 'bigint' || Number.isSafeInteger(value);
    if (naturalForm === 'decimal' || (naturalForm === 'integer' && isWhole)) return withoutExponent(String(value));
  }
  return textOfObject(datatype, value) ?? { expected: EXPECTED_VALUES[form], found: value };
}

function textOfFloat(value: number | bigint): string {
  if (typeof value === 'bigint') return String(value);
  return Object.is(value, -0) ? '-0' : formatNumber(value);
}

/** JSON has only one kind of number, so 10.0 is as whole as 10. */
function textOfNumeral(form: Form, { digits }: Numeral): string {
  if (form === 'integer') return withoutExponent(digits).replace(/\.0+$/, '');
  return form === 'decimal' ? withoutExponent(digits) : digits;
}

/** White space that the type ignores is not written, since some validators refuse it around a date or a number. */
function withoutPadding(datatype: Datatype, text: string): string {
  if (!isPadded(text)) return text;
  const read = datatype.checkSpelling(text, { namespaceOf: () => '' });
  return typeof read === 'string' && !isPadded(read) ? trimSpace(text) : text;
}

function isPadded(text: string): boolean {
  return text !== '' && (isSpace(text.charCodeAt(0)) || isSpace(text.charCodeAt(text.length - 1)));
}

function textOfList(item: Datatype, values: readonly unknown[]): string | WrongValue {
  const texts: string[] = [];
  for (const value of values) {
    const text = textOfValue(item, value);
    const place = `as item ${texts.length + 1} of the list`;
    if (typeof text !== 'string') return { expected: `${text.expected} ${place}`, found: value };
    if (splitList(text).length !== 1) return { expected: `one word ${place}`, found: value };
    texts.push(text);
  }
  return texts.join(' ');
}
