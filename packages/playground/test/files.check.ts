import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { getFixture } from '@bixml/fixtures';
import { ROOT } from '../../../test/support/project';
import { page } from './support/browser';
import {
  button,
  change,
  copied,
  downloaded,
  drop,
  editor,
  expectCodeToGive,
  setOption,
  shows,
  type,
  usePlayground,
} from './support/playground';

usePlayground();

test('reads a dropped file in a legacy encoding, and downloads it as UTF-8 with a true declaration', async () => {
  const { bytes, xml, expected } = getFixture('shift-jis');
  await drop({ 'dropped.xml': bytes });
  await shows('#json', Object.keys(expected.withAttributes)[0]);
  expect(String((await downloaded('xml')).bytes)).toBe(xml.replace(/Shift_JIS/i, 'UTF-8'));
  await expectCodeToGive('json');
});

test('reads a file again once its encoding is named', async () => {
  const bytes = Buffer.from('<a>é</a>', 'latin1');
  await drop({ 'dropped.xml': bytes });
  await shows('#status', 'not valid utf-8');
  await setOption('encoding', 'latin1');
  await page.keyboard.press('Tab');
  await shows('#json', '"a"');
  expect(await copied('json')).toBe('{\n  "a": "é"\n}');
  await expectCodeToGive('json', { 'document.xml': bytes });
});

test.each([
  ['packed.xml', gzipSync('<a/>'), 'gzip'],
  ['picture.png', readFileSync(join(ROOT, 'docs', 'playground.png')).subarray(0, 5000), 'not text'],
  ['damaged.json', Buffer.from('{"a":"é"}', 'latin1'), 'not valid utf-8'],
])('refuses %s, and keeps the texts', async (name, bytes, reason) => {
  await drop({ [name]: bytes });
  await shows('#status', new RegExp(`^${name}: .*${reason}`));
  expect(await copied('xml')).toBe(getFixture('books').xml);
  expect(await copied('json')).toContain('catalogue');
});

describe('while a file is being read', () => {
  const finishReading = () => page.evaluate(() => globalThis.finishReading());

  beforeEach(async () => {
    await page.evaluate(() => {
      const finished = new Promise((resolve) => (globalThis.finishReading = resolve));
      File.prototype.arrayBuffer = function () {
        return finished.then(() => Blob.prototype.arrayBuffer.call(this));
      };
    });
    await drop({ 'dropped.xml': '<slow id="1">x</slow>' });
    await shows('#status', 'Reading');
  });

  test('an option that is changed applies to it', async () => {
    await setOption('ignoreAttributes', true);
    await finishReading();
    await shows('#json', '"slow": "x"');
    expect(await copied('xml')).toBe('<slow id="1">x</slow>');
  });

  test('text that is typed wins over it', async () => {
    await type('xml', '<typed/>');
    await finishReading();
    await shows('#json', '"typed"');
    expect(await copied('xml')).toBe('<typed/>');
  });
});

test('converts 10 MB, and draws only what is in sight', async () => {
  const buffer = Buffer.from(
    `<large>\n${'<row id="1"><name>some words in a row</name></row>\n'.repeat(200_000)}</large>`,
  );
  await page.setInputFiles('#file', { name: 'large.xml', mimeType: 'text/xml', buffer });
  await shows('#schema pre', 'large');
  expect(await editor('json').textContent()).toContain('some words');
  expect(await page.locator('.cm-line').count()).toBeLessThan(1000);
});

async function nameEncoding(encoding) {
  await setOption('encoding', encoding);
  await page.keyboard.press('Tab');
}

test('an encoding leaves pasted text as it is', async () => {
  await type('xml', '<pasted>é</pasted>');
  await shows('#json', 'pasted');
  await nameEncoding('latin1');
  await shows('#status', 'applies to a file');
  expect(await copied('xml')).toBe('<pasted>é</pasted>');
  await expectCodeToGive('json');
});

test('an encoding ends with its file', async () => {
  await drop({ 'first.xml': Buffer.from('<first>é</first>', 'latin1') });
  await shows('#xml', 'first');
  await nameEncoding('latin1');
  await shows('#json', 'first');
  await drop({ 'second.xml': '<second>Été</second>' });
  await shows('#json', 'second');
  expect(await copied('xml')).toBe('<second>Été</second>');
  expect(await page.inputValue('[name=encoding]')).toBe('');
});

test('the accents of a repaired Latin-1 file stay in a download and after an edit', async () => {
  await drop({ 'menu.xml': Buffer.from('<a>crêpe & thé</a>', 'latin1') });
  await button('Repair it').click();
  await shows('#json', 'crêpe & thé');
  expect(String((await downloaded('xml')).bytes)).toBe('<a>crêpe & thé</a>');
  await change('xml', '&', 'et');
  await shows('#json', 'crêpe et thé');
});

test('the line ends of a file stay', async () => {
  await drop({ 'a.xml': '<a>\r\n  <b>x</b>\r\n</a>\r\n' });
  await shows('#json', '"b": "x"');
  await change('json', '"x"', '"y"');
  expect(String((await downloaded('xml')).bytes)).toBe('<a>\r\n  <b>y</b>\r\n</a>\r\n');
});
