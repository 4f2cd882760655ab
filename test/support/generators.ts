import fc from 'fast-check';

/** Seeded, so that every run is the same. `FUZZ_SCALE=100` makes a long run, and `FUZZ_SEED` another one. */
export function runs(count) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) };
}

export function joined(pieces, maxLength = 6) {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));
}

const name = fc.constantFrom('a', 'b', 'ab', 'item', 'items', 'p:a', 'a.b-1', 'é', '名前', '𐐀', 'constructor', '_');
const space = fc.constantFrom(' ', '  ', '\n', '\r\n', '\t', '\n        ');
const maybeSpace = fc.oneof(fc.constant(''), fc.constant(''), space);
const CHARACTERS = [
  'x',
  'some words',
  '0',
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  'é',
  '日本',
  '😀',
  '\u00a0',
  '\u0085',
  '\ufffd',
  '\ufeff',
];
const REFERENCES = ['&amp;', '&lt;', '&gt;', '&quot;', '&apos;', '&#32;', '&#13;', '&#xA;', '&#x1F600;', '&#0065;'];

const attribute = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(name, joined([...CHARACTERS, ...REFERENCES, '>', ']]>'], 4)) },
  fc.tuple(fc.constant('xml:space'), fc.constantFrom('preserve', 'default')),
  fc.tuple(fc.constantFrom('xmlns', 'xmlns:p'), fc.constantFrom('urn:a', 'urn:b')),
);
const attributes = fc
  .uniqueArray(fc.tuple(attribute, space, maybeSpace, fc.constantFrom('"', "'")), {
    maxLength: 3,
    selector: ([[key]]) => key,
  })
  .map((list) =>
    list.map(([[key, value], before, gap, quote]) => `${before}${key}${gap}=${gap}${quote}${value}${quote}`).join(''),
  );

const misc = fc.oneof(
  space,
  joined([...CHARACTERS, '<a>', '&', '- ']).map((text) => `<!--${text}-->`),
  joined([...CHARACTERS, '<a>', '? ']).map((text) => `<?pi ${text}?>`),
);
const leaf = fc.oneof(
  misc,
  joined([...CHARACTERS, ...REFERENCES, ' >', ']', '"', "'"]),
  joined([...CHARACTERS, '<a>', '&amp;', ']', ']]']).map((text) => `<![CDATA[${text}]]>`),
);

function element(depth) {
  const child = depth === 0 ? leaf : fc.oneof(leaf, element(depth - 1));
  return fc
    .tuple(name, attributes, maybeSpace, fc.option(fc.array(child, { maxLength: 5 })))
    .map(([tag, list, gap, children]) =>
      children === null ? `<${tag}${list}${gap}/>` : `<${tag}${list}${gap}>${children.join('')}</${tag}${gap}>`,
    );
}

/** Well-formed, and without anything that is unusual enough for the scanner to hand over. */
export const ordinaryDocument = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0"?>', "<?xml version='1.0' encoding='UTF-8' standalone='no' ?>"),
    fc.array(misc, { maxLength: 2 }),
    fc.constantFrom('', '', '<!DOCTYPE a>', '<!DOCTYPE a SYSTEM "a.dtd" [<!ELEMENT a ANY><!-- > -->]>'),
    element(3),
    fc.array(misc, { maxLength: 2 }),
  )
  .map((parts) => parts.flat().join(''));

const ENTITIES = `<!DOCTYPE a [<!ENTITY t "x&#13;y"><!ENTITY m "<b k='&t;'>&t;<c/><!--c--><?p d?><![CDATA[d]]></b>">]>`;

/** Mostly well-formed, with what the scanner hands over: entities, and the line ends and references of XML 1.1. */
export const unusualDocument = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.1"?>'),
    joined(['&t;', 'x', '\u2028', '\r', '\r\r', '\u0085']),
    joined(['&t;', '&m;', '\u2028', '\r', '\u0085', '\n', '<__proto__/>', '<b\u2028/>', '&#1;', '\x7f'], 4),
    element(2),
  )
  .map(([declaration, value, text, child]) => `${declaration}${ENTITIES}<a k="${value}">${text}${child}${text}</a>\n`);

const HARM = [
  ...'<>&;"\'=/!?-[]#%: x\r\n\0\x0b',
  '\ud83d',
  '\ude00',
  '\uffff',
  '\ufffe',
  ']]>',
  '--',
  '&#0;',
  '&e;',
  '<a>',
  '</a>',
  ' a=""',
  '<?xml ',
  '<!DOCTYPE a>',
  '',
];

/** A function that makes one small change to a text. */
export const damage = fc
  .tuple(fc.noBias(fc.nat(1e6)), fc.nat(2), fc.constantFrom(...HARM))
  .map(([place, removed, added]) => (text) => {
    const index = place % (text.length + 1);
    return text.slice(0, index) + added + text.slice(index + removed);
  });

/** Cuts text or bytes into chunks of the given sizes, in turn. */
export function cut(whole, sizes) {
  const chunks = [];
  for (let start = 0; start < whole.length; start += chunks.at(-1).length)
    chunks.push(whole.slice(start, start + sizes[chunks.length % sizes.length]));
  return chunks;
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 5 });

/** Text that tries to be markup. */
export const awkwardText = joined([...CHARACTERS, ...'<>&"\'-?@:', ']]>', '-->', '?>', '&amp;', '_x0041_', '\u2028']);
export const illegalText = joined(['x', '<', ']]', '>', '-', '\0', '\x1b', '\ud83d', '\ude00', '\uffff']);
