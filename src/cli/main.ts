#!/usr/bin/env node
// The `enum-discipline` executable.
import { FAILED } from '../commands/command.js';
import { run } from './run.js';
import { terminalOn } from './terminal.js';

const terminal = terminalOn(process, () => {
  process.exitCode = FAILED;
});

// Node's own form adds a process id and a hint about stack traces, which only distract from the plugin's advice.
process.removeAllListeners('warning').on('warning', ({ name, message }) => {
  // ESLint warns of an `.eslintignore`, which is there for the project's own linter.
  if (name !== 'ESLintIgnoreWarning') terminal.error(message);
});

void run(process.argv.slice(2), terminal).then(code => {
  terminal.status?.('');
  process.exitCode ??= code;
});
