import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { listDirtyFixtures, listFixtures } from '@bixml/fixtures';
import { decodeXmlBytes, fromXml, xmlToTree } from '@bixml/from-xml';
import { htmlEntities, repairXml } from '@bixml/repair';
import { errorOf, nestedElements } from '../../../test/support/outcomes';
import { ROOT } from '../../../test/support/project';
import { bytesOf, kindsOf } from './support';

const D = '<?xml version="1.0"?>';
const placesOf = ({ repairs }) => repairs.map(({ kind, line, column }) => `${kind} ${line}:${column}`);

test.each(listFixtures())('the well-formed fixture $name is unchanged', ({ bytes }) => {
  expect(repairXml(bytes)).toEqual({ xml: decodeXmlBytes(bytes), repairs: [], count: 0 });
});

test.each(listDirtyFixtures())('the dirty fixture $name is mended', ({ bytes, expected, repairs }) => {
  expect(() => fromXml(bytes)).toThrow('bixml/repair');
  const result = repairXml(bytes);
  expect(result.repairs).toMatchObject(repairs);
  expect(fromXml(result.xml)).toEqual(expected.withAttributes);
  expect(fromXml(result.xml, { ignoreAttributes: true })).toEqual(expected.withoutAttributes);
});

test.each([
  `\ufeff \n${D}<a/>`,
  `<!--${D}--><?p ${D}<a><![CDATA[${D}]]></a>`,
  `<!DOCTYPE a [<!ENTITY e '${D}'>]><a/>`,
  '<?xml-stylesheet href="a"?><a b="]]>" c=\'"\'></a >',
  '<?xml version="1.1"?>\x85<!DOCTYPE\x85a><a\u2028b="&#1;"\x85><?p\x85?></a\x85>',
])('%j only looks broken', (xml) => {
  expect(repairXml(xml)).toEqual({ xml, repairs: [], count: 0 });
});

describe('reports', () => {
  test('places are those of the input, whatever was changed before them', () => {
    const result = repairXml(bytesOf(`junk\n${D}<a\r\nb=1>\0\xf0\x9f\x98\x80\xe9&nbsp;&\r]]></b><c`));
    expect(placesOf(result)).toEqual([
      'outside 1:1',
      'attribute 3:3',
      'character 3:5',
      'encoding 3:7',
      'entity 3:8',
      'ampersand 3:14',
      'markup 4:1',
      'tag 4:4',
      'truncated 4:8',
      'truncated 4:10',
    ]);
  });

  test('places stay right across the pieces of a long text', () => {
    const lines = 400_000;
    expect(placesOf(repairXml(`<a>\0${'x\r\n'.repeat(lines)} &</a>`))).toEqual([
      'character 1:4',
      `ampersand ${lines + 1}:2`,
    ]);
  });

  test('a fault is found after thousands of lines and references', () => {
    expect(placesOf(repairXml(`<a>${'&lt;&#233;\n'.repeat(2500)}]]>&#31;\x1f</a>`))).toEqual([
      'markup 2501:1',
      'character 2501:4',
      'character 2501:9',
    ]);
  });

  test('the list is bounded, and the count is not', () => {
    const { repairs, count } = repairXml(`<a>${'& '.repeat(1001)}</a>`);
    expect([repairs.length, count]).toEqual([1000, 1001]);
  });
});

describe('what only a guess could mend', () => {
  test.each(['', 'Not found', `${D}<!-- a -->`, '<a b="', '</a>'])('%j has no element', (input) => {
    const reason = expect.stringContaining('no element');
    expect(errorOf(() => repairXml(input))).toMatchObject({ code: 'MALFORMED', reason });
  });

  test.each([
    ['<e>1</e>\n<e>2</e>', /second root.*multipleRoots/],
    [`<e>1</e>${D}\n<e>2</e>`, /second root.*multipleRoots/],
    ['<e>1</e><br>\n<e>2</e>', /second root.*multipleRoots/],
    ['<br/>\n<rss>1</rss>', /is empty/],
    ['<div>Database error</div>\n<rss version="2.0">1</rss>', /is HTML/],
    ['<p> </p>Warning\n<rss>1</rss>', /is empty/],
  ])('%j is refused', (input, reason) => {
    const error = errorOf(() => repairXml(input));
    expect(error).toMatchObject({ code: 'MALFORMED', line: 2, column: 1 });
    expect(error.reason).toMatch(reason);
  });

  test('an envelope is not dropped for the declaration of its payload', () => {
    expect(repairXml(`<reply><id>7</id>${D}<doc/></reply>`).xml).toBe('<reply><id>7</id><doc/></reply>');
  });

  test.each(['<link rel=stylesheet href=a.css>', '<IMG src="a.gif">'])(
    '%s, which HTML never closes, is no envelope',
    (tag) => {
      expect(repairXml(`${tag}${D}<rss/>`).xml).toBe(`${D}<rss/>`);
    },
  );

  test.each(['<script version="2">go()</script>', '<div xmlns="http://www.w3.org/1999/xhtml">Ad</div>'])(
    '%s after a page is not taken for the real root',
    (rest) => expect(repairXml(`<html>1</html>${rest}`).xml).toBe('<html>1</html>'),
  );

  test('a declaration is sought in the first 8,192 characters only', () => {
    const after = (length) => repairXml(`<b>${'x'.repeat(length - '<b></b>'.length)}</b>${D}<a/>`).xml;
    expect(after(8191)).toBe(`${D}<a/>`);
    expect(after(8192)).toMatch(/^<b>x+<\/b>$/);
  });

  test('compressed input is named', () => {
    expect(errorOf(() => repairXml(gzipSync('<a/>'))).message).toContain('gzip');
  });
});

describe('multipleRoots', () => {
  const repair = (input) => repairXml(input, { multipleRoots: true });

  test('whole documents are unchanged, each with its own version and entities', () => {
    const xml = `<e/><?xml version="1.1"?><!DOCTYPE e [<!ENTITY x "1">]><e>&#1;&x;</e>\ufeff${D}<f>\x7f</f><!--c--><e/>`;
    expect(repair(xml)).toEqual({ xml, repairs: [], count: 0 });
    expect(repair(`${xml}<e>&#1;&x;</e>`).xml).toBe(`${xml}<e>&amp;x;</e>`);
  });

  test('text between roots is dropped, and no element is', () => {
    expect(repair(`<br/>Warning${D}<e>1</e>12:00 <e>&</e><f>`).xml).toBe(`<br/>${D}<e>1</e><e>&amp;</e><f></f>`);
  });

  test.each([D, `${D}<!DOCTYPE e><!--c--><e`, `${D}<!DOCTYPE e [`])(
    'a last document cut after %j is dropped',
    (rest) => {
      const { xml, repairs } = repair(`<e>1</e>\n${rest}`);
      expect(xml).toBe('<e>1</e>\n');
      expect(kindsOf(repairs)).toMatch(/^truncated( truncated)?$/);
    },
  );
});

describe("the reader's errors and limits hold", () => {
  const withEntities = (subset, content) => `<!DOCTYPE a [${subset}]>\n<a>${content}</a>`;
  const growth = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);

  test.each([
    ['a comment with no end in the DOCTYPE', withEntities('<!-- ', '')],
    ['a DOCTYPE that is cut short', '<!DOCTYPE a [<!ENTITY e "'],
    ['an external entity', withEntities('<!ENTITY copy SYSTEM "c.txt">', '&copy;')],
    ['an entity inside itself', withEntities('<!ENTITY e "&e;">', '&e;')],
    ['ill-formed markup in an entity', withEntities('<!ENTITY e "<b>">', '&e;')],
    ['markup in a value', withEntities('<!ENTITY e "<b/>">', '<b c="&e;"/>')],
    ['entities that multiply', withEntities(`<!ENTITY e0 "x">${growth.join('')}`, '&e9;')],
    ['many small uses', withEntities('<!ENTITY e "12345">', '&e;&e;<b c="&e;"/>'), { maxEntityExpansion: 14 }],
    ['declared entities', withEntities('<!ENTITY e "x">', ''), { doctypeEntities: false }],
    ['depth', Array.from({ length: 258 }, (_, level) => `<a${level}>`).join('')],
    ['depth inside an entity', withEntities('<!ENTITY e "<b><c/></b>">', '&e;'), { maxDepth: 1 }],
  ])('%s', (_, input, options = {}) => {
    const { code, reason, line, column } = errorOf(() => xmlToTree(input, options));
    expect(errorOf(() => repairXml(input, options))).toMatchObject({ code, reason, line, column });
  });

  test('input at the limits passes', () => {
    expect(repairXml(nestedElements(257)).count).toBe(0);
    expect(repairXml(withEntities('<!ENTITY e "<b/>">', '&e;&e;'), { maxDepth: 1, maxEntityExpansion: 8 }).count).toBe(
      0,
    );
  });

  test('elements that are never closed count towards the depth', () => {
    expect(errorOf(() => repairXml(`<a>${'<br>'.repeat(300)}</a>`)).code).toBe('TOO_DEEP');
  });
});

describe('options', () => {
  test("the caller's entities stay for the reader, and win over HTML's", () => {
    expect(repairXml('<a>&co;&copy;&reg;</a>', { entities: { co: 'C', copy: 'c' } }).xml).toBe('<a>&co;&copy;®</a>');
  });

  test('a chosen encoding wins over a late declaration', () => {
    const input = bytesOf('x<?xml version="1.0" encoding="cp1251"?><a>\xe9</a>');
    expect(fromXml(repairXml(input, { encoding: 'latin1' }).xml)).toEqual({ a: 'é' });
  });

  test('wrong arguments are refused', () => {
    expect(errorOf(() => repairXml('<a/>', { each: 'a' })).code).toBe('BAD_OPTION');
    expect(errorOf(() => repairXml(null)).code).toBe('BAD_VALUE');
  });
});

// The other tests run on the source, and would not notice if the bundler changed the decoder's marks.
test('the build tells cut characters and invalid bytes from forbidden characters', () => {
  const script = String.raw`
    for (const input of ['<a>\xe2\x82', '<?xml version="1.0" encoding="Shift_JIS"?><a>\xff</a>']) {
      const { xml, repairs } = require('bixml/repair').repairXml(Buffer.from(input, 'latin1'));
      console.log(repairs[0].kind, xml.slice(xml.indexOf('<a>')));
    }`;
  const printed = execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' });
  expect(printed).toBe('truncated <a></a>\nencoding <a>\ufffd</a>\n');
});

test("htmlEntities gives the readers HTML's names, and nothing else", () => {
  expect(fromXml('<a>&hellip;&LT;</a>', { entities: htmlEntities })).toEqual({ a: '…<' });
  expect(errorOf(() => fromXml('<a>Q&A</a>', { entities: htmlEntities })).code).toBe('MALFORMED');
  expect(Object.isFrozen(htmlEntities)).toBe(true);
});
