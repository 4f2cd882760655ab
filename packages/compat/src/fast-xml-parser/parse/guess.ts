// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An import cannot bring in the types of another module.
/// <reference path="./strnum.d.ts" />
import toNumber from 'strnum';
import type { strnumOptions } from './options';

/*!
 * The build copies the packages strnum and anynum into this file, under this licence:
 *
 * MIT License
 *
 * Copyright (c) 2021, 2026 Natural Intelligence
 *
 * Permission is hereby granted, free of charge, to any person obtaining a copy of this software and associated
 * documentation files (the "Software"), to deal in the Software without restriction, including without limitation the
 * rights to use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of the Software, and to permit
 * persons to whom the Software is furnished to do so, subject to the following conditions:
 *
 * The above copyright notice and this permission notice shall be included in all copies or substantial portions of the
 * Software.
 *
 * THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE
 * WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR
 * COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR
 * OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
 */

/** All that `strnum` can take for a number in ASCII digits, and more. Asking it is slow, so other text is spared that. */
const MAY_BE_NUMBER = /^[-+]?(?:[\d.]+(?:e[-+]?\d+)?|0[xbo][\da-f]+|Infinity)$/i;

/** A number that has no sign, no zeros to spare and too few digits to be rounded. No option but `skipLike` concerns it. */
const PLAIN_NUMBER = /^[1-9]\d{0,8}(?:\.\d{0,5}[1-9])?$/;

/** The boolean or number that the text spells, or else the text. */
function guess(text: string, options: strnumOptions | undefined): unknown {
  const word = text.trim();
  if (word === 'true' || word === 'false') return word === 'true';
  if (!options?.unicode && !MAY_BE_NUMBER.test(word)) return text;
  return options?.skipLike === undefined && PLAIN_NUMBER.test(word) ? Number(word) : toNumber(text, options);
}

/** What a value processor's answer means: nothing keeps the text, and the text itself has it guessed. */
export function valueAfter(
  answer: unknown,
  text: string,
  guesses: boolean,
  options: strnumOptions | undefined,
): unknown {
  if (answer !== text) return answer ?? text;
  return guesses ? guess(text, options) : text;
}
