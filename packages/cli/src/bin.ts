#!/usr/bin/env node
import { run } from './cli';

void run(process.argv.slice(2), process).then((exitCode) => {
  process.exitCode = exitCode;
});
