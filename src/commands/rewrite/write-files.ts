import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from '../../programs/refusal.js';

export interface Output {
  readonly file: string;
  readonly text: string;
  /** What the file held when it was read, if `text` was made from that. */
  readonly before?: string;
}

function attempt<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code = String(error) } = error as NodeJS.ErrnoException;
    throw new Refusal([{ file, text: `This file cannot be written (${code}).` }]);
  }
}

function hasChanged({ file, before }: Output): boolean {
  return (
    before !== undefined &&
    !(fs.existsSync(file) && attempt(file, () => fs.readFileSync(file)).equals(Buffer.from(before)))
  );
}

/** Writes every file beside its place before moving any there, so no reader sees half a file. */
export function writeFiles(outputs: readonly Output[]): void {
  const moves: { from: string; to: string }[] = [];
  try {
    for (const { file, text } of outputs) {
      attempt(file, () => {
        const to = fs.existsSync(file) ? fs.realpathSync(file) : file;
        const from = path.join(path.dirname(to), `.enum-discipline-${process.pid}-${moves.length}.tmp`);
        fs.mkdirSync(path.dirname(to), { recursive: true });
        moves.push({ from, to });
        fs.writeFileSync(from, text, { mode: fs.statSync(to, { throwIfNoEntry: false })?.mode });
      });
    }
    const text = 'This file has changed since it was read, so no file was written.';
    const changed = outputs.filter(hasChanged).map(({ file }) => ({ file, text }));
    if (changed.length > 0) throw new Refusal(changed);
    for (const { from, to } of moves) {
      attempt(to, () => {
        fs.renameSync(from, to);
      });
    }
  } finally {
    for (const { from } of moves) fs.rmSync(from, { force: true });
  }
}
