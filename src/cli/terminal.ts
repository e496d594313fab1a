import { Console } from 'node:console';
import type { Terminal } from '../commands/command.js';

const ERASE_LINE = '\r\x1b[K';

/** The terminal of a process. The status line goes to standard error, so the output can be piped while it shows. */
export function terminalOn(host: Pick<NodeJS.Process, 'cwd' | 'env' | 'stdout' | 'stderr'>): Terminal {
  const { stdout, stderr } = host;
  // A console outlives a closed pipe, as in `| head`.
  const printer = new Console(stdout, stderr);
  const status =
    stderr.isTTY && host.env.TERM !== 'dumb'
      ? // A line that wraps cannot be erased.
        (line: string) => stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1))
      : undefined;
  const printWith = (method: 'log' | 'error') => (line: string) => {
    status?.('');
    printer[method](line);
  };
  return { cwd: host.cwd(), log: printWith('log'), error: printWith('error'), status };
}
