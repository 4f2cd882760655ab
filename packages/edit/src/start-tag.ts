import type { NewMarkup } from './new-markup';
import { attributesOf, type NodeFields } from './original';

// XML 1.1 has two more line ends. The tag is known to be well-formed, so they need not be told apart here.
const SPACE = ' \\t\\r\\n\\x85\\u2028';
const ATTRIBUTE = /* @__PURE__ */ new RegExp(
  `(([${SPACE}]+)([^${SPACE}=/>]+)[${SPACE}]*=[${SPACE}]*)("[^"]*"|'[^']*')`,
  'y',
);

/** An attribute as it is written. */
interface Spelling {
  name: string;
  /** The space before its name. */
  gap: string;
  /** All from that space to its value. */
  opening: string;
  /** Its value, with the quotes. */
  quoted: string;
}

/** How to spell what is new in a start tag. */
export interface TagStyle {
  /** For a tag that has no attribute yet. */
  quote: string;
  /** The space before each attribute. The last one serves for any further. */
  gaps: readonly string[];
  /** For a new element that is empty. */
  beforeSlash: string;
}

const PLAIN_STYLE: TagStyle = { quote: '"', gaps: [], beforeSlash: '' };

export function attributeSpellingsOf(startTag: string, elementName: string): Spelling[] {
  const spellings: Spelling[] = [];
  ATTRIBUTE.lastIndex = `<${elementName}`.length;
  for (let match = ATTRIBUTE.exec(startTag); match !== null; match = ATTRIBUTE.exec(startTag))
    spellings.push({ opening: match[1]!, gap: match[2]!, name: match[3]!, quoted: match[4]! });
  return spellings;
}

/** The start tag for an element that was written as `startTag` when it was `before`. Each part that is still true is kept. */
export function mendStartTag(
  element: NodeFields,
  before: NodeFields,
  startTag: string,
  newMarkup: NewMarkup,
  { quote, gaps, beforeSlash } = PLAIN_STYLE,
): string {
  const spellings = attributeSpellingsOf(startTag, before.name!);
  const spellingsByName = new Map(spellings.map((spelling) => [spelling.name, spelling]));
  const usualQuote = spellings.at(-1)?.quoted[0] ?? quote;
  const attributes = attributesOf(element).map(([name, value], index) => {
    const spelling = spellingsByName.get(name);
    if (spelling === undefined || !newMarkup.fitsEncoding(spelling.opening))
      return `${gaps[index] ?? gaps.at(-1) ?? ' '}${newMarkup.name(name)}=${newMarkup.attributeValue(value, usualQuote)}`;
    const isSame = value === before.attributes![name] && newMarkup.fitsEncoding(spelling.quoted);
    return spelling.opening + (isSame ? spelling.quoted : newMarkup.attributeValue(value, spelling.quoted[0]!));
  });
  const isSameName = element.name === before.name && newMarkup.fitsEncoding(before.name!);
  const end = spellings.reduce(
    (sum, { opening, quoted }) => sum + opening.length + quoted.length,
    `<${before.name}`.length,
  );
  const ending = (before.name === '' ? beforeSlash : '') + startTag.slice(end);
  const name = isSameName ? before.name : newMarkup.name(element.name!);
  return `<${name}${attributes.join('')}${newMarkup.fitsEncoding(ending) ? ending : ending.replace(/[^/>]/g, '')}`;
}

/** Makes a start tag of an empty-element tag. Space before the slash goes with it. */
export function withoutSlash(tag: string): string {
  let end = tag.length - '/>'.length;
  while (/[ \t]/.test(tag[end - 1]!)) end--;
  return `${tag.slice(0, end)}>`;
}
