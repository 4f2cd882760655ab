import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { page, useBrowser } from './support/browser';

useBrowser((address) => address.startsWith('http://localhost:'));

let server;
// The script starts the server as a child of its own, so the whole group is ended.
afterEach(() => process.kill(-server.pid));

test('starting it prints the address at which it is served', async () => {
  server = spawn('npm', ['start'], { cwd: join(__dirname, '..'), detached: true });
  const address = await new Promise((resolve) => {
    let output = '';
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const found = /http:\/\/localhost:\d+\//.exec(stripVTControlCharacters(output));
      if (found) resolve(found[0]);
    });
  });
  await page.goto(address);
  expect(await page.title()).toBe('bixml playground');
});
