import { PassThrough } from 'node:stream';
import { expect, it } from 'vitest';
import { terminalOn } from '../../src/cli/terminal.js';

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
