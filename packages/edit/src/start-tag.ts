import type { NewMarkup } from './new-markup';
import { attributesOf, type Fields } from './original';

// XML 1.1 has two more line ends. The tag is known to be well-formed, so they need not be told apart here.
const SPACE = ' \\t\\r\\n\\x85\\u2028';
const ATTRIBUTE = /* @__PURE__ */ new RegExp(
  `([${SPACE}]+([^${SPACE}=/>]+)[${SPACE}]*=[${SPACE}]*)("[^"]*"|'[^']*')`,
  'y',
);

/** An attribute as it is written: all from the space before its name to its value, and that value with its quotes. */
interface Spelling {
  opening: string;
  quoted: string;
}

/** The start tag for an element that was written as `startTag` when it was `before`. Each part that is still true is kept. */
export function mendStartTag(element: Fields, before: Fields, startTag: string, newMarkup: NewMarkup): string {
  const spellings = new Map<string, Spelling>();
  let end = (ATTRIBUTE.lastIndex = `<${before.name}`.length);
  let usualQuote = '"';
  for (let match = ATTRIBUTE.exec(startTag); match !== null; match = ATTRIBUTE.exec(startTag)) {
    spellings.set(match[2]!, { opening: match[1]!, quoted: match[3]! });
    usualQuote = match[3]![0]!;
    end = ATTRIBUTE.lastIndex;
  }
  const attributes = attributesOf(element).map(([name, value]) => {
    const spelling = spellings.get(name);
    if (spelling === undefined || !newMarkup.fitsEncoding(spelling.opening))
      return ` ${newMarkup.name(name)}=${newMarkup.attributeValue(value, usualQuote)}`;
    const isSame = value === before.attributes![name] && newMarkup.fitsEncoding(spelling.quoted);
    return spelling.opening + (isSame ? spelling.quoted : newMarkup.attributeValue(value, spelling.quoted[0]!));
  });
  const isSameName = element.name === before.name && newMarkup.fitsEncoding(before.name!);
  const ending = startTag.slice(end);
  return `<${isSameName ? before.name : newMarkup.name(element.name!)}${attributes.join('')}${newMarkup.fitsEncoding(ending) ? ending : ending.replace(/[^/>]/g, '')}`;
}

/** Makes a start tag of an empty-element tag. Space before the slash goes with it. */
export function withoutSlash(tag: string): string {
  let end = tag.length - '/>'.length;
  while (/[ \t]/.test(tag[end - 1]!)) end--;
  return `${tag.slice(0, end)}>`;
}
