import { execFileSync, execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { folderWith } from '../../../../test/support/project';
import { page, useBrowser } from './browser';

const PLAYGROUND = join(__dirname, '..', '..');

/** The text of each script that the page and its worker have asked for in the running test. */
export const loadedScripts = [];

/** Builds and serves the page, and opens it afresh for each test. */
export function usePlayground() {
  let server, origin;
  useBrowser((address) => address.startsWith(origin));

  beforeAll(async () => {
    execSync('npm run build', { cwd: PLAYGROUND });
    const setHeaders = (_, file) => file.endsWith('.js') && loadedScripts.push(readFileSync(file, 'utf8'));
    // The page is served from a folder, as it would be on most sites.
    server = express()
      .use('/folder', express.static(join(PLAYGROUND, 'dist'), { setHeaders }))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  }, 180_000);
  afterAll(() => server?.close());

  beforeEach(async () => {
    loadedScripts.length = 0;
    await page.goto(`${origin}/folder/`);
    await shows('#schema pre', 'catalogue');
  });
}

export const editor = (part) => page.locator(`#${part} .cm-content`);
export const button = (name) => page.getByRole('button', { name });
export const shows = (selector, hasText) => page.locator(selector, { hasText }).waitFor();
export const findings = (part) => page.locator(`#${part} .findings li`).allTextContents();
export const exampleFile = (name) => readFileSync(join(PLAYGROUND, 'examples', name), 'utf8');

export async function type(part, text) {
  await editor(part).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function setOption(name, value) {
  if (!(await page.isVisible('.groups'))) await page.click('summary');
  const control = page.locator(`[name=${name}]`);
  if (typeof value === 'boolean') await control.setChecked(value);
  else if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption(value);
  else await control.fill(value);
}

export async function copied(part) {
  await page.locator('#status').evaluate((status) => status.replaceChildren());
  await page.click(`#${part} .copy`);
  await shows('#status', 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(part) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#${part} .download`)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Drops files, given as their names with their contents, on an editor. */
export async function drop(files, part = 'json') {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, numbers] of entries) transfer.items.add(new File([Uint8Array.from(numbers)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  await editor(part).dispatchEvent('drop', { dataTransfer });
}

/** Runs the code that the page offers on the built package, beside the files that the page gives for download. */
export async function expectCodeToGive(target, files = {}) {
  await page.waitForSelector('#code .copy:enabled');
  const program = await page.textContent('#code pre');
  const all = { 'program.mjs': program };
  for (const part of ['xml', 'json', 'xsd']) {
    if (!program.includes(`'document.${part}'`)) continue;
    const { name, bytes } = await downloaded(part);
    all[name] = bytes;
  }
  const cwd = folderWith({ ...all, ...files });
  const output = execFileSync(process.execPath, ['program.mjs'], { cwd, encoding: 'utf8', stdio: 'pipe' });
  expect(output.trim()).toBe((await copied(target)).trim());
}

/** Replaces the first match in an editor's text. */
export async function change(part, old, replacement) {
  const text = await copied(part);
  expect(text).toContain(old);
  await type(part, text.replace(old, replacement));
}
