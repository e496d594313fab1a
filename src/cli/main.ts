#!/usr/bin/env node
import { run } from './run.js';

void run(process.argv.slice(2), { cwd: process.cwd(), log: console.log, error: console.error }).then(code => {
  process.exitCode = code;
});
