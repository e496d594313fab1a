import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { expect, it, vi } from 'vitest';
import { terminalOn } from '../../src/cli/terminal.js';
import { ROOT } from '../support/program.js';

function written(screen) {
  const stream = Object.assign(new PassThrough(), screen);
  const terminal = terminalOn({ cwd: () => '.', env: {}, stdout: stream, stderr: stream });
  terminal.status?.('[1/2] a/long/name.ts');
  terminal.log('done');
  return String(stream.read());
}

it('fits the status to the screen, and erases it before other output', () => {
  expect(written({ isTTY: true, columns: 8 })).toBe('\r\x1b[K[1/2] a\r\x1b[Kdone\n');
});

it('writes no status to a pipe', () => {
  expect(written({})).toBe('done\n');
});

it.each([
  ['ENOSPC', 1, 'The output cannot be written (ENOSPC).\n'],
  ['EPIPE', 0, null],
])('tells lost output from a reader that has had enough: %s', async (code, losses, message) => {
  const stdout = new Writable({ write: (chunk, encoding, done) => done(Object.assign(new Error(), { code })) });
  const stderr = new PassThrough({ encoding: 'utf8' });
  const onLostOutput = vi.fn();
  terminalOn({ cwd: () => '.', env: {}, stdout, stderr }, onLostOutput).log('a patch');
  await new Promise(resolve => stdout.on('close', resolve));
  expect(onLostOutput).toHaveBeenCalledTimes(losses);
  expect(stderr.read()).toBe(message);
});

it.runIf(fs.existsSync('/dev/full'))('exits with 2 where the output finds no room', () => {
  const stdio = ['ignore', fs.openSync('/dev/full', 'w'), 'pipe'];
  const { status } = spawnSync(process.execPath, [path.join(ROOT, 'dist/cli/main.js'), '--help'], { stdio });
  fs.closeSync(stdio[1]);
  expect(status).toBe(2);
});
