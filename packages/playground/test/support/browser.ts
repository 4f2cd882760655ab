// Needs Chromium on the PATH, or its path in CHROMIUM.
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The tab of the running test. */
export let page;

/** Gives each test a new tab, and fails it on an uncaught error or on a request to anywhere but the test's own origin. */
export function useBrowser(isOwn = (_address) => false) {
  let browser, problems;

  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    problems = [];
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => {
      const address = request.url();
      if (!/^(data|blob):/.test(address) && !isOwn(address)) problems.push(address);
    });
  });
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
}
