import { existsSync, readFileSync, writeSync } from 'node:fs';

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux `maxRSS` starts from the parent's size, which is large here.
  const kilobytes = existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))![1])
    : process.resourceUsage().maxRSS;
  writeSync(2, `peak ${kilobytes * 1024}\n`);
});
