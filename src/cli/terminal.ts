// Connects the commands to the standard streams of a process.
import type { Terminal } from '../commands/command.js';

const ERASE_LINE = '\r\x1b[K';

type Host = Pick<NodeJS.Process, 'cwd' | 'env' | 'stdout' | 'stderr'>;

/**
 * The status line goes to standard error, so the output can be piped while it shows. `onLostOutput` is called if
 * standard output cannot be written, which may be found out after the command has ended.
 */
export function terminalOn(host: Host, onLostOutput: () => void): Terminal {
  const { stdout, stderr } = host;
  const showStatus = (line: string): void => {
    // A line that wraps cannot be erased.
    stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  const status = stderr.isTTY && host.env.TERM !== 'dumb' ? showStatus : undefined;
  const printTo = (stream: NodeJS.WriteStream) => (line: string) => {
    status?.('');
    stream.write(line);
    // Node takes a write that a full disk cut short for a success. Only the next one fails.
    stream.write('\n');
  };
  const error = printTo(stderr);

  let isLost = false;
  stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A closed pipe, as in `| head`, means that the reader has all that it wants.
    if (code === 'EPIPE' || isLost) return;
    isLost = true;
    error(`The output cannot be written (${code ?? message}).`);
    onLostOutput();
  });
  // There is nowhere left to say that standard error has failed.
  stderr.on('error', () => undefined);
  return { cwd: host.cwd(), log: printTo(stdout), error, status };
}
