// Needs Chromium on the PATH, or its path in CHROMIUM.
import { execFileSync, execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getFixture, listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import express from 'express';
import { chromium } from 'playwright-core';
import { bundleForBrowser } from '../../../test/support/bundle';
import { folderWith } from '../../../test/support/project';

const PLAYGROUND = join(__dirname, '..');

let server, origin, browser, page, problems;

beforeAll(async () => {
  execSync('npm run build', { cwd: PLAYGROUND });
  await once(
    (server = express()
      .use(express.static(join(PLAYGROUND, 'dist')))
      .listen(0, '127.0.0.1')),
    'listening',
  );
  origin = `http://127.0.0.1:${server.address().port}`;
  const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
}, 180_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(origin) || problems.push(request.url()),
  );
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

test('the library gives the expected result for every fixture', async () => {
  await page.addScriptTag({ content: bundleForBrowser('fromXml, toXml') });
  const read = (bytes) =>
    page.evaluate(
      (numbers) => {
        const { fromXml, toXml } = globalThis.bixml;
        try {
          return JSON.stringify(fromXml(toXml(fromXml(Uint8Array.from(numbers)))));
        } catch ({ code, line }) {
          return JSON.stringify({ code, line });
        }
      },
      [...bytes],
    );
  for (const { name, bytes, expected, error } of [...listFixtures(), ...listInvalidFixtures()])
    expect([name, await read(bytes)]).toEqual([name, JSON.stringify(error ?? expected.withAttributes)]);
});

describe('the playground', () => {
  const editor = (side) => page.locator(`#${side} .cm-content`);
  const shows = (selector, hasText) => page.locator(selector, { hasText }).waitFor();

  async function type(side, text) {
    await editor(side).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(text);
  }

  async function copied(part) {
    await page.click(`#${part} .copy`);
    await shows('#status', 'Copied');
    return page.evaluate(() => navigator.clipboard.readText());
  }

  async function drop(bytes) {
    const dataTransfer = await page.evaluateHandle(
      (numbers) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(numbers)], 'dropped.xml'));
        return transfer;
      },
      [...bytes],
    );
    await editor('json').dispatchEvent('drop', { dataTransfer });
  }

  beforeEach(async () => {
    await page.goto(origin);
    await shows('#schema pre', 'catalogue');
  });

  test('opens with an example', async () => {
    expect(JSON.parse(await copied('json'))).toEqual(getFixture('books').expected.withAttributes);
  });

  test('converts JSON to XML, and the old XML is one undo away', async () => {
    await type('json', '{"n":1.10}');
    await shows('#xml', '<n>1.10</n>');
    await editor('xml').press('ControlOrMeta+z');
    await shows('#json', 'catalogue');
    expect(await copied('xml')).toBe(getFixture('books').xml);
  });

  test('the code that it offers gives the result that it shows', async () => {
    await page.selectOption('#examples', 'soap-reply');
    await page.selectOption('[name=namespaces]', 'strip');
    await page.fill('[name=arrays]', 'sku, onHand');
    await shows('#code', '"onHand"');
    await shows('#json', '"Envelope"');
    const cwd = folderWith({
      'program.mjs': await page.textContent('#code pre'),
      'document.xml': getFixture('soap-reply').xml,
    });
    expect(execFileSync(process.execPath, ['program.mjs'], { cwd, encoding: 'utf8' }).trim()).toBe(
      await copied('json'),
    );
  });

  test('shows the tree, with the options that do not apply turned off', async () => {
    await page.check('[name=tree]');
    await shows('#json', '"type": "root"');
    expect(await page.isDisabled('[name=trim]')).toBe(true);
  });

  test('marks an error at its place, keeps both texts, and runs neither', async () => {
    const broken = '<a>😀<img src="x" onerror="fail()"/>&nbsp;</a>';
    await type('xml', broken);
    await shows('#status', 'line 1, column 36');
    expect(await page.textContent('#xml .cm-lintRange-error')).toBe('&');
    expect(await editor('xml').textContent()).toBe(broken);
    expect(await page.textContent('#json.stale')).toContain('catalogue');
    expect(await page.locator('img[src=x]').count()).toBe(0);
  });

  test('reads a dropped file in a legacy encoding, and downloads one that reads the same', async () => {
    const { bytes, expected } = getFixture('shift-jis');
    await drop(bytes);
    await shows('#json', Object.keys(expected.withAttributes)[0]);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#xml .download')]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(`\ufeff${getFixture('shift-jis').xml}`);
  });

  test('reads a file again once its encoding is named', async () => {
    await drop(Buffer.from('<a>é</a>', 'latin1'));
    await shows('#status', 'not valid utf-8');
    await page.fill('[name=encoding]', 'latin1');
    await page.keyboard.press('Tab');
    await shows('#json', '"a"');
    expect(await copied('json')).toBe('{\n  "a": "é"\n}');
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
      await drop(Buffer.from('<slow id="1">x</slow>'));
      await shows('#status', 'Reading');
    });

    test('an option that is changed applies to it', async () => {
      await page.check('[name=ignoreAttributes]');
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

  test('Tab reaches every control, through the editors', async () => {
    const count = await page.locator('button, select, input:not([hidden]), pre, .cm-content').count();
    const reached = [];
    for (let step = 0; step < count; step++) {
      await page.keyboard.press('Tab');
      reached.push(await page.evaluate(() => document.activeElement.ariaLabel));
    }
    expect(reached).toEqual(expect.arrayContaining(['XML', 'JSON', 'Code', 'Schema']));
  });

  test('fits a phone, and follows the dark scheme', async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 340, height: 700 });
    expect(await background()).not.toBe(light);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });
});
