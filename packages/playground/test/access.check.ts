import { page } from './support/browser';
import { button, editor, setOption, shows, usePlayground } from './support/playground';

usePlayground();

async function showEverything() {
  await page.selectOption('#examples', 'order-with-schema');
  await shows('#schema pre', 'interface Order');
  await setOption('repair', true);
  // Tab passes over the buttons that are disabled during a conversion. This one is the last to be enabled again.
  await page.waitForSelector('#schema .copy:enabled');
}

test('Tab reaches every control, through the editors', async () => {
  await showEverything();
  const selector = 'button, select, summary, input:not([type=radio]), :checked[type=radio], pre, .cm-content';
  const controls = page.locator(selector).filter({ visible: true });
  await controls.evaluateAll((all) => {
    globalThis.unreached = new Set(all);
    addEventListener('focusin', ({ target }) => globalThis.unreached.delete(target));
  });
  await controls.first().focus();
  for (let steps = await controls.count(); steps > 1; steps--) await page.keyboard.press('Tab');
  expect(await page.evaluate(() => [...globalThis.unreached].map(({ outerHTML }) => outerHTML))).toEqual([]);
});

test('the focus stays in its place when an offer is taken', async () => {
  await page.selectOption('#examples', 'dirty-feed');
  await button('Repair it').press('Enter');
  await shows('#notes', 'repairs');
  await page.keyboard.press('Tab');
  expect(await page.textContent(':focus')).toBe('Use the mended XML');
});

test('fits a phone, and follows the dark scheme', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 340, height: 700 });
  expect(await background()).not.toBe(light);
  await setOption('namespaces', 'map');
  expect(await width()).toBe(340);
  await showEverything();
  expect(await width()).toBe(340);
});

test('the search field is light on dark in the dark scheme', async () => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await editor('xml').press('ControlOrMeta+f');
  const [ink, ground] = await page.locator('.cm-search [name=search]').evaluate((field) => {
    const { color, backgroundColor } = getComputedStyle(field);
    return [color, backgroundColor].map((colour) => Number(/\d+/.exec(colour)[0]));
  });
  expect(ink - ground).toBeGreaterThan(150);
});

test('each mode and option is explained in sight', async () => {
  await page.click('summary');
  const labels = page.locator('#settings label').filter({ visible: true });
  expect(await labels.count()).toBeGreaterThan(15);
  expect(await labels.locator('small').filter({ visible: true }).count()).toBe(await labels.count());
});
