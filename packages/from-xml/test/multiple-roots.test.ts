import { fromXml, fromXmlStream } from '@bixml/from-xml';
import fc from 'fast-check';
import { chunkSizes, cut, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { drain, outcomeOf } from '../../../test/support/outcomes';

const read = (source, options = {}) => drain(fromXmlStream(source, { each: '/*', multipleRoots: true, ...options }));

test('documents in a row give what each gives alone, however they are cut', async () => {
  const document = fc.oneof(ordinaryDocument, unusualDocument).filter((xml) => !outcomeOf(() => fromXml(xml)).error);
  const documents = fc.array(document, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(documents, fc.constantFrom('', '\n', '\ufeff'), chunkSizes, async (texts, between, sizes) => {
      const items = texts.flatMap((xml) => Object.values(fromXml(xml)));
      expect(await read(texts.join(between))).toEqual({ items });
      expect(await read(cut(texts.join(between), sizes))).toEqual({ items });
    }),
    runs(150),
  );
});

test('each document has entities of its own', async () => {
  const document = (text) => `<!DOCTYPE p [<!ENTITY x "${text}">]><p k="&x;">&x;</p>\n`;
  const { items, error } = await read(`${document('a')}${document('b')}<p>&x;</p>`, { convention: 'merged' });
  expect(items).toEqual([
    { k: 'a', value: 'a' },
    { k: 'b', value: 'b' },
  ]);
  expect(error).toMatchObject({ code: 'BAD_ENTITY', line: 3 });
});

test('all documents are in the encoding of the first', async () => {
  const bytes = Buffer.from('\ufeff<e>é</e>\ufeff<?xml version="1.0" encoding="UTF-16"?><e>ü</e>', 'utf16le');
  expect(await read(cut(bytes, [3]))).toEqual({ items: ['é', 'ü'] });
});

test.each(['<e></f>', 'text', '<e>', '<?xml version="1.0"?>', '<!DOCTYPE e>', '</e>'])(
  '%s after many roots gives their records, and then its line in the whole input',
  async (broken) => {
    const { items, error } = await read(cut(`${'<e>1</e>\n'.repeat(20_000)}${broken}`, [50_000]));
    expect([items.length, error.code, error.line]).toEqual([20_000, 'MALFORMED', 20_001]);
  },
);

test.each(['<e/><e/>', '<e/><f/>', '<e/><?xml version="1.0"?><e/>', '<e/><!DOCTYPE e><e/>'])(
  'without the option, the error for %s names it',
  async (xml) => {
    const { items, error } = await read(xml, { multipleRoots: false });
    expect([items, error.code, error.option]).toEqual([[''], 'MALFORMED', 'multipleRoots']);
  },
);
