import { type References, sinkThatSpells } from '../../common/spelling';

const MARKUP: References = [
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
];
export const QUOTES: References = [
  ['"', '&quot;'],
  ["'", '&apos;'],
];
export const ESCAPED: References = [...MARKUP, ...QUOTES];

// fast-xml-parser writes this white space bare, and a reader would lose it.
const SPACE_IN_TEXT: References = [['\r', '&#13;']];
const SPACE_IN_ATTRIBUTES: References = [...SPACE_IN_TEXT, ['\t', '&#9;'], ['\n', '&#10;']];

export const EscapingSink = /* @__PURE__ */ sinkThatSpells(
  [...ESCAPED, ...SPACE_IN_TEXT],
  [...ESCAPED, ...SPACE_IN_ATTRIBUTES],
);

/** For `processEntities: false`, under which the caller has escaped text, and has had it checked. */
export const VerbatimSink = /* @__PURE__ */ sinkThatSpells(SPACE_IN_TEXT, [...QUOTES, ...SPACE_IN_ATTRIBUTES]);
