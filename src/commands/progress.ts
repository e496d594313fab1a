import path from 'node:path';
import type { Terminal } from './command.js';

export interface Progress {
  /** Says that a program is being built, which takes a while before its first file. */
  readonly loading: (name: string) => void;
  readonly starting: (file: string) => void;
}

/** Counts files on the terminal's status line: `[3/120] src/player.ts`. */
export function progressOf({ cwd, status }: Terminal, total: number, stage = ''): Progress {
  let count = 0;
  return {
    loading: name => status?.(`[${count}/${total}] Loading ${path.relative(cwd, name) || '.'}`),
    starting: file => status?.(`[${++count}/${total}] ${stage && `${stage} `}${path.relative(cwd, file)}`),
  };
}
