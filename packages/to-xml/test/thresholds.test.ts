// Inputs that are large enough to cross the sizes at which the encoder changes its method.
import { LendingByteSink, RecordWriter, toXml, toXmlBytes } from '@bixml/to-xml';
import { errorOf, nestedValue } from '../../../test/support/outcomes';

const BARE = { declaration: false };
const textOf = (bytes) => new TextDecoder('utf-8', { fatal: true }).decode(bytes);
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each([
  ['toXml', (value, options) => toXml(value, { ...BARE, ...options })],
  ['toXmlBytes', (value, options) => textOf(toXmlBytes(value, { ...BARE, ...options }))],
])('%s', (_, write) => {
  test('base64 of several blocks has no padding inside', () => {
    const bytes = Buffer.from(numbered(40_001, (index) => index % 251));
    expect(write({ a: bytes })).toBe(`<a>${bytes.toString('base64')}</a>`);
  });

  test.each([0, 15, 16, 19])('attribute %i is found again after 20 others, but not in the next tag', (repeated) => {
    const attributes = Object.fromEntries(numbered(20, (index) => [`k${index}`, '']));
    const tag = `<b${Object.keys(attributes)
      .map((name) => ` ${name}=""`)
      .join('')}/>`;
    expect(write({ a: { b: [{ '@attributes': attributes }, { '@attributes': attributes }] } })).toBe(
      `<a>${tag}${tag}</a>`,
    );
    expect(errorOf(() => write({ a: { '@attributes': attributes, [`@k${repeated}`]: '' } })).code).toBe('BAD_NAME');
  });

  test('more names than are remembered, and more output than one segment or buffer holds', () => {
    const names = numbered(9000, (index) => `n${index}`);
    const a = Object.fromEntries(names.map((name) => [name, name]));
    expect(write({ a })).toBe(`<a>${names.map((name) => `<${name}>${name}</${name}>`).join('')}</a>`);
  });

  test.each([13, 14, 22, 200, 30_000])('a name of %i characters', (length) => {
    const name = 'n'.repeat(length - 1);
    expect(write({ [`${name}é`]: { [`${name} `]: 1 } })).toBe(`<${name}é><${name}_>1</${name}_></${name}é>`);
  });

  test.each([27, 28, 8190, 8191, 8192, 100_000])('what needs care is found after %i characters', (count) => {
    const start = 'x'.repeat(count);
    expect(write({ a: { '@b': `${start}"`, '@text': `${start}😀<\ufffd`, '@cdata': `${start.slice(9)}😀` } })).toBe(
      `<a b="${start}&quot;">${start}😀&lt;\ufffd<![CDATA[${start.slice(9)}😀]]></a>`,
    );
    for (const illegal of ['\x01', '\ud800', '\uffff'])
      expect(errorOf(() => write({ a: start + illegal })).code).toBe('BAD_CHARACTER');
  });

  test('bytes that would be odd as part of a number come through at each place in a group', () => {
    const texts = numbered(8, (shift) => 'x'.repeat(shift) + '\x7f\x7f😀\x7f\u{10ffff}\x7fÿ\x7f'.repeat(8));
    expect(write({ a: { b: texts } })).toBe(`<a><b>${texts.join('</b><b>')}</b></a>`);
  });

  test('the path has one index for an entry, whichever way it and those before it were written', () => {
    for (const bad of ['\0', new String('\0'), { toJSON: () => '\0' }])
      expect(errorOf(() => write({ a: { b: ['x', 1, { c: [true] }, bad] } })).path).toBe('/a/b/3');
    expect(errorOf(() => write({ a: { b: [1, 'x'], c: '\0' } })).path).toBe('/a/c');
  });

  test('an element that has ended is no longer among the open ones', () => {
    const value = { a: { b: { c: { d: 1 } }, e: 'x' } };
    expect(write(value, { cdata: ['a/e'] })).toBe('<a><b><c><d>1</d></c></b><e><![CDATA[x]]></e></a>');
  });

  test('a container that has been left is no ancestor when a deep walk goes on after its pause', () => {
    const shared = { c: 1 };
    const deep = nestedValue(150, (a) => ({ a }));
    const fork = { a: { a: shared }, b: deep, d: shared };
    for (let depth = 96; depth < 102; depth++) {
      const wrapped = nestedValue(depth, (a) => ({ a }), fork);
      expect(write(wrapped)).toContain('<d><c>1</c></d>');
    }
  });

  test('text that grows sixfold, beyond the size of buffer that is kept', () => {
    expect(write({ a: { '@b': '"'.repeat(800_000) } })).toBe(`<a b="${'&quot;'.repeat(800_000)}"/>`);
  });

  test('a conversion inside a callback leaves the outer one alone', () => {
    const long = `${'x'.repeat(60)}&`;
    write({ warm: 'up' });
    const inner = { toXmlValue: () => write({ c: { '@k': long, d: 'inner' } }).length };
    const escaped = long.replace('&', '&amp;');
    expect(write({ a: { '@k': long, b: [long, inner, long] } })).toBe(
      `<a k="${escaped}"><b>${escaped}</b><b>89</b><b>${escaped}</b></a>`,
    );
  });

  test.each([0, 31, 32, 40, 150])(
    'a cycle back to level %i is found at once, and a repeat beside it is none',
    (level) => {
      const chain = numbered(160, () => ({}));
      const shared = { c: 1 };
      chain.forEach((link, index) => (link.a = chain[index + 1] ?? [shared, shared]));
      expect(write(chain[0])).toContain('<a><c>1</c></a><a><c>1</c></a>');
      chain.at(-1).a = chain[level];
      expect(errorOf(() => write(chain[0]))).toMatchObject({ code: 'CYCLE', path: '/a'.repeat(160) });
    },
  );

  test('a chain of conversions may be long, but not endless', () => {
    const chain = (length) => nestedValue(length, (inner) => ({ toJSON: () => inner }));
    expect(write({ a: chain(99) })).toBe('<a>x</a>');
    expect(errorOf(() => write({ a: chain(101) })).code).toBe('CYCLE');
  });

  test('the short way notices methods that no list of keys shows', () => {
    const hidden = Object.defineProperty({ c: 1 }, 'toJSON', { value: () => 'own' });
    const inherited = Object.create({ toXmlValue: () => 'inherited' });
    const list = Object.assign([1, 2], { toXmlValue: () => 'list' });
    const iterable = { [Symbol.iterator]: () => ['entry'].values() };
    expect(write({ a: { b: { hidden, inherited, list, iterable } } })).toBe(
      '<a><b><hidden>own</hidden><inherited>inherited</inherited><list>list</list><iterable>entry</iterable></b></a>',
    );
  });
});

test('bytes are never shared with a later result, and cannot be declared as UTF-16', () => {
  const first = toXmlBytes({ a: 1 }, BARE);
  toXmlBytes({ b: 2 }, BARE);
  expect([textOf(first), first.buffer.byteLength]).toEqual(['<a>1</a>', 8]);
  for (const encoding of ['UTF-16', 'utf-32le', 'UCS-2'])
    expect(errorOf(() => toXmlBytes({}, { declaration: { encoding } })).code).toBe('BAD_OPTION');
});

test('bytes can be written where the encoder has no encodeInto', () => {
  const { encodeInto } = TextEncoder.prototype;
  TextEncoder.prototype.encodeInto = undefined;
  try {
    expect(textOf(toXmlBytes({ unseen: 'é<' }, BARE))).toBe('<unseen>é&lt;</unseen>');
  } finally {
    TextEncoder.prototype.encodeInto = encodeInto;
  }
});

test('a batch holds whole records, however deep, and nothing of one that fails', () => {
  const writer = new RecordWriter(BARE, LendingByteSink);
  const deep = nestedValue(150, (a) => ({ a }));
  writer.add([], deep);
  writer.add([], 1);
  expect(`${textOf(writer.take())}</root>`).toBe(toXml([deep, 1], BARE));
  writer.add([], 2);
  expect(errorOf(() => writer.add([], { a: 1, b: '\0' })).path).toBe('/3/b');
  expect(textOf(writer.take())).toBe('<item>2</item>');
});
