import { inspect } from 'node:util';
import { xmlToTree } from 'bixml';
import fc from 'fast-check';
import { joined } from '../../../test/support/generators';

export function attempt(action): { value?: any; error?: any } {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

/** Unlike `toEqual`, this shows the order of keys. */
export const shown = (value) => inspect(value, { depth: null, maxStringLength: null, maxArrayLength: null });

/** Whether the text is well-formed, apart from having several roots. */
function isSound(xml) {
  const [, declaration = '', rest] = /^(<\?xml[\s?][^>]*>)?(?:\s*<!DOCTYPE[^>]*>)?([^]*)$/.exec(xml);
  return !attempt(() => xmlToTree(`${declaration}<all>${rest}</all>`)).error;
}

/** Some of these options, each with one of its values. */
export const someOf = (choices) =>
  fc.record(
    Object.fromEntries(Object.entries<any[]>(choices).map(([name, list]) => [name, fc.constantFrom(...list)])),
    {
      requiredKeys: [],
      noNullPrototype: true,
    },
  );

export const NUMBERS = ['0', '1', '7', '.', '-', '+', 'e', 'E', 'x', '0x', '00', '123456789', 'F', 'Infinity'];
const WORDS = ['x', 'two words', 'true', 'false', '12', '1.50', '007', ' ', '  ', 'é', '😀', '\u00a0', '>', '\\n'];
const REFERENCES = ['&amp;', '&lt;', '&quot;', '&apos;', '&#32;', '&#xA;', '&#160;', '&#65;', '&#8217;'];

const name = fc.constantFrom('a', 'b', 'item', 'Item', 'p:a', 'p:c', 'é');
const space = fc.constantFrom(' ', '\n', '\r\n', '\n    ');
const value = fc.oneof(joined([...WORDS, ...REFERENCES], 3), joined(NUMBERS, 4));
const attributes = fc
  .uniqueArray(fc.tuple(fc.oneof(name, fc.constantFrom('id', 'xml:lang', 'xmlns')), value), {
    maxLength: 3,
    selector: ([key]) => key,
  })
  .map((list) => list.map(([key, text]) => ` ${key}="${text}"`).join(''));
const misc = fc.oneof(
  space,
  joined(WORDS, 2).map((text) => `<!--${text}-->`),
  fc.tuple(attributes, fc.constantFrom('', ' on', ' ')).map((parts) => `<?pi${parts.join('')}?>`),
);
const leaf = fc.oneof(
  misc,
  space,
  value,
  value,
  joined([...WORDS, '<b>', '&amp;', '\r\n'], 3).map((text) => `<![CDATA[${text}]]>`),
);

function element(depth, declarations = '') {
  const child = depth === 0 ? leaf : fc.oneof(leaf, element(depth - 1));
  return fc
    .tuple(name, attributes, fc.option(fc.array(child, { maxLength: 5 })))
    .map(([tag, list, children]) =>
      children === null
        ? `<${tag}${list}${declarations} />`
        : `<${tag}${list}${declarations}>${children.join('')}</${tag}>`,
    );
}

/** Well-formed, and without what the drop-ins read otherwise than their peers. */
export const sharedDocument = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0"?>', "<?xml version='1.0' encoding='UTF-8' standalone='no' ?>"),
    fc.array(misc, { maxLength: 2 }),
    fc.constantFrom('', '', '<!DOCTYPE a>'),
    element(3, ' xmlns:p="urn:p"'),
    fc.array(misc, { maxLength: 2 }),
  )
  .map((parts) => parts.flat().join(''));

const text = joined([...WORDS, '<', '&', '&amp;', '"', "'", '<b/>', '--', ']]', '</'], 3);
export const scalar = fc.oneof(
  text,
  text,
  fc.constantFrom('', 0, -0, 1.5, true, false, null, undefined, 5n, new Date(0)),
);

/** Values that callers build from, with these keys. */
export function valueWith(keys, depth = 3) {
  const inner = depth === 0 ? scalar : fc.oneof(scalar, scalar, valueWith(keys, depth - 1));
  const entry = fc.oneof({ weight: 4, arbitrary: inner }, fc.array(inner, { maxLength: 3 }));
  return fc.dictionary(fc.constantFrom(...keys), entry, { maxKeys: 4, noNullPrototype: true });
}

/** Where the peer writes well-formed text, ours is the same. Elsewhere ours is well-formed, or an `XmlError`. */
export function expectSameText(ours, theirs) {
  const [our, their] = [attempt(ours), attempt(theirs)];
  if (!their.error && isSound(their.value)) expect(our.error ?? our.value).toBe(their.value);
  else if (our.error) expect(our.error.name).toBe('XmlError');
  else expect([our.value, isSound(our.value)]).toEqual([our.value, true]);
}
