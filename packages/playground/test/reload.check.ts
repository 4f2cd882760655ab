import { page } from './support/browser';
import { change, copied, setOption, shows, type, usePlayground } from './support/playground';

usePlayground();

test('the texts, the options and the direction outlast a reload', async () => {
  await setOption('ignoreAttributes', true);
  await setOption('arrays', 'b');
  await type('xml', "<mine id='1'><!-- why --><b>x</b></mine>");
  await shows('#json', 'mine');
  await change('json', '"x"', '"y"');
  await page.reload();
  expect(await page.textContent('#direction')).toBe('JSON → XML');
  expect(await page.inputValue('[name=arrays]')).toBe('b');
  expect(await copied('xml')).toBe("<mine id='1'><!-- why --><b>y</b></mine>");
});

test('work that is too large to store gets a warning first', async () => {
  await page.click('h1');
  const buffer = Buffer.from(`<large>${'<b>some words</b>\n'.repeat(400_000)}</large>`);
  await page.setInputFiles('#file', { name: 'large.xml', mimeType: 'text/xml', buffer });
  await shows('#json', 'large');
  const warned = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  const dialog = await warned;
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  await shows('#xml', 'some words');
});
