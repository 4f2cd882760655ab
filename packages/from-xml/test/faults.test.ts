import { fromXml, fromXmlStream } from '@bixml/from-xml';
import { drain, errorOf, withoutEncodeInto } from '../../../test/support/outcomes';

// A "^" stands before the character to blame.
test.each([
  ['<a>1 ^< 2</a>', 'starts no tag is not allowed; write it as &lt;'],
  ['<a ^"b"/>', 'Expected an attribute or ">" in the tag <a>'],
  ['<a/^ >', 'Expected ">" in the tag <a>'],
  ['<a b="1"^c="2"/>', 'White space must come between attributes'],
  ['<a b^>', 'The attribute b needs "=" and a value'],
  ['<a b=^1/>', 'The attribute b needs quotes around its value'],
  ['^<a b="1" b="2"/>', 'The attribute b is given twice'],
  ['<a b="1>^</a>', 'close the quote'],
  ['<a b="x?y^&z=1"/>', 'A bare "&"'],
  ['<a>^&#0;</a>', 'The reference &#0; names a character'],
  ['<a>^]]></a>', 'must not hold "]]>"; write it as ]]&gt;'],
  ['<a>^\ud83d<b/></a>', 'U+D83D is not allowed'],
  ['<a>^\x1b</a>', 'U+001B is not allowed'],
  ['<?xml version="1.1"?><a>^\x7f</a>', 'U+007F is not allowed'],
  ['<a></a ^b>', 'An end tag must hold a name and nothing else'],
  ['<a>^</b>', 'Expected </a>, but found </b>'],
  ['<a/>^</a>', 'No element is open'],
  ['<a/>^<b/>', 'this is a second'],
  ['<a/> ^x', 'outside the root'],
  ['^<![CDATA[x]]><a/>', 'outside the root'],
  ['<a><!-- x ^-- y --></a>', 'must not hold "--"'],
  ['<a>^<!ELEMENT b ANY></a>', 'starts with "<!"'],
  ['<a>^<!DOCTYPE a></a>', 'at most one DOCTYPE'],
  ['<a><?b^?c?></a>', 'a name and white space'],
  ['<a>^<?xml version="1.0"?></a>', 'must stand at the start'],
  ['<?xml ^encoding="UTF-8"?><a/>', 'An XML declaration must be'],
  ['<?xml version="1.0" ^standalone="true"?><a/>', 'An XML declaration must be'],
  ['<?xml version="1.0"^><a/>', 'An XML declaration must be'],
  ['^<?xml version="1.', 'ends inside a processing instruction'],
  ['<a>^<!-- x --', 'ends inside a comment'],
  ['<a>^<![CDATA[x]]', 'ends inside a CDATA section'],
  ['<a>^<b c="&am', 'ends inside a tag'],
  ['<a>x &am^', 'ends before </a>'],
  ['<!-- x --> ^', 'has no root element'],
  ['^', 'has no root element'],
])('%j: %s', (marked, words) => {
  const read = () => errorOf(() => fromXml(marked.replace('^', '')));
  const expected = {
    code: 'MALFORMED',
    reason: expect.stringContaining(words),
    line: 1,
    column: marked.indexOf('^') + 1,
  };
  expect(read()).toMatchObject(expected);
  expect(withoutEncodeInto(read)).toMatchObject(expected);
});

test.each([
  ['<a>\n  <b></c></a>', 2, 6, 'Expected </b>, but found </c>'],
  ['<a href="x?a=1&b=2"/>', 1, 15, 'write it as &amp;'],
  ['<a>😀&nbsp;</a>', 1, 5, 'the option entities'],
])('%j fails at %i:%i', (xml, line, column, words) => {
  expect(errorOf(() => fromXml(xml))).toMatchObject({ line, column, message: expect.stringContaining(words) });
});

test.each([
  ['<a>Q&A</a>', true],
  ['<a>&nbsp;</a>', true],
  ['<a><b></a>', true],
  ['<a>', true],
  ['Warning<a/>', true],
  ['<a>1</a><script/>', true],
  ['<br />\n<b>Warning</b><?xml version="1.0"?><a/>', true],
  ['<a/><a/>', false],
  ['<a/><b/>', false],
  ['<a>1</a><?xml version="1.0"?><a>2</a>', false],
  ['Not found', false],
  ['', false],
  ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</a>', false],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a>&e;</a>', false],
  ['<!DOCTYPE a [<!WRONG>]><a/>', true],
])('whether the error for %j names repair is %s', (xml, isNamed) => {
  expect(errorOf(() => fromXml(xml)).reason.includes('bixml/repair')).toBe(isNamed);
});

describe.each([
  ['1.0', '</r>', 'Expected </i>, but found </r>'],
  ['1.1', '</r>', 'Expected </i>, but found </r>'],
  ['1.0', '', 'The document ends before </i>'],
])('in XML %s that ends with %j, the error says where the open element started', (version, end, fault) => {
  const filler = '<n>😀</n>\r\n'.repeat(10_000);
  const xml = `<?xml version="${version}"?><r>\r\n${filler}😀 <i>${filler}${end}`;
  const reason = `${fault}; <i> starts at line 10002, column 3`;

  test('in a whole document', () => expect(errorOf(() => fromXml(xml)).reason).toContain(reason));

  test.each([700, 50_000])('in chunks of %i, long after that text was let go', async (size) => {
    const chunks = xml.match(new RegExp(`[^]{1,${size}}`, 'g'));
    expect((await drain(fromXmlStream(chunks, { each: 'n' }))).error.reason).toContain(reason);
  });
});

test.each([false, true])('a record that is too large because it holds later ones (context: %s)', async (context) => {
  const errorFor = async (child) =>
    (await drain(fromXmlStream(`<r><i>${child.repeat(50)}</r>`, { each: 'i', context, maxRecordSize: 99 }))).error;
  expect((await errorFor('<i>1</i>')).reason).toMatch(/longer than 99.*One <i> holds another.*neverNested/);
  expect((await errorFor('<n>1</n>')).reason).not.toContain('neverNested');
});
