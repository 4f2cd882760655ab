import { readDocument, readerSettings, TreeBuilder } from '@bixml/from-xml';
import { repairXml } from '@bixml/repair';
import fc from 'fast-check';
import {
  chunkSizes,
  cut,
  damage,
  joined,
  ordinaryDocument,
  runs,
  unusualDocument,
} from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { streamOutcome, wholeOutcome } from './support';

const FRAGMENTS = [
  ...[
    '<a>',
    '<b>',
    '</a>',
    '</B>',
    '<b/>',
    '<a',
    '</a',
    ' c="',
    " d='",
    ' e=',
    '/>',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
  ],
  ...['<?p ', '?>', '<?xml version="1.0"?>', '<?xml version="1.1"?>', '<?xml', '<!DOCTYPE a [<!ENTITY e "<b/>">]>'],
  ...['&e;', '&nbsp;', '&#xD83D;', '&#xDE00;', '&#1;', '&#', '😀', '\r\n', '\ud83d', '\udc92'],
  ...'<>&;"\'=/-]? x\r\n\0\x0b\x7f\x85\ufeff',
];

const damaged = fc
  .tuple(
    fc.oneof(ordinaryDocument, unusualDocument),
    fc.array(damage, { maxLength: 4 }),
    fc.option(fc.nat(400), { freq: 2 }),
  )
  .map(([xml, changes, length]) => changes.reduce((text, change) => change(text), xml).slice(0, length ?? undefined));
const jumble = fc
  .tuple(fc.constantFrom('', '<a>', '<?xml version="1.0"?><a>', '<?xml version="1.1"?><a>'), joined(FRAGMENTS, 14))
  .map((parts) => parts.join(''));
const text = fc.oneof(
  damaged,
  jumble,
  fc.tuple(damaged, damaged).map((parts) => parts.join('')),
);

const bytes = fc
  .tuple(
    fc.constantFrom('', 'UTF-8', 'latin1', 'cp932', 'cp949', 'gb18030', 'big5', 'euc-jp', 'iso-2022-jp'),
    text,
    fc.uint8Array(),
    fc.nat(200),
  )
  .map(([label, xml, noise, place]) => {
    const body = Buffer.from(xml);
    const declaration = Buffer.from(label && `<?xml version="1.0" encoding="${label}"?>`);
    return Buffer.concat([declaration, body.subarray(0, place), noise, body.subarray(place)]);
  });

const options = fc.record({ multipleRoots: fc.boolean() });

/** `xmlToTree`, which does not itself take `multipleRoots`. */
function isAccepted(xml, given) {
  return outcomeOf(() => readDocument(xml, readerSettings(given, 256), () => new TreeBuilder())).error === undefined;
}

test('text comes back unchanged, and with no repairs, exactly if the reader accepts it', () => {
  fc.assert(
    fc.property(text, options, (input, given) => {
      const { value } = outcomeOf(() => repairXml(input, given));
      const isGood = isAccepted(input, given);
      expect([value?.xml === input, value?.count === 0]).toEqual([isGood, isGood]);
    }),
    runs(1500),
  );
});

test('any input gives an XmlError, or XML that the reader accepts and that needs no second repair', () => {
  fc.assert(
    fc.property(fc.oneof(text, bytes), options, (input, given) => {
      const { value } = outcomeOf(() => repairXml(input, given));
      if (value === undefined) return;
      expect(isAccepted(value.xml, given)).toBe(true);
      expect(repairXml(value.xml, given)).toEqual({ xml: value.xml, repairs: [], count: 0 });
    }),
    runs(1500),
  );
});

test('any cutting into chunks gives the same text, repairs and error', async () => {
  const limit = fc.option(fc.nat(60), { nil: undefined, freq: 2 });
  await fc.assert(
    fc.asyncProperty(fc.oneof(text, bytes), options, limit, chunkSizes, async (input, chosen, maxRecordSize, sizes) => {
      const given = { ...chosen, maxRecordSize };
      expect(await streamOutcome(cut(input, sizes), given)).toEqual(wholeOutcome(input, given));
    }),
    runs(1000),
  );
});

test('a document that is cut anywhere after its first tag is mended as truncated, and as nothing else', () => {
  fc.assert(
    fc.property(ordinaryDocument, fc.nat(), (xml, place) => {
      const content = xml.replace(/^<\?xml.*?\?>|<!DOCTYPE a( .*?\])?>/g, '');
      const kept = content.slice(0, place % (content.length + 1));
      expect(new Set(repairXml(`<r>${kept}`).repairs.map(({ kind }) => kind))).toEqual(new Set(['truncated']));
    }),
    runs(500),
  );
});
