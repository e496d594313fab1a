import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/program.js';
import { command as commandIn } from '../support/folder.js';

const command = (...args) => commandIn(ROOT, args);

it('prints its usage and its version', async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect(await command('--help')).toMatchObject({ status: 0, out: expect.stringContaining('generate') });
  expect(await command('--version')).toEqual({ status: 0, out: version, error: '' });
  expect(await command('generate', '-v')).toEqual({ status: 0, out: version, error: '' });
});

it.each([
  [[], 'Name a command'],
  [['make', 'a.ts'], 'no command `make`'],
  [['--check', 'generate', 'gone.ts'], 'gone.ts: There is no such file.'],
])('exits with 2: %j', async (args, message) => {
  expect(await command(...args)).toEqual({ status: 2, out: '', error: expect.stringContaining(message) });
});
