/*
 * Writes the files that a command has changed or generated.
 *
 * A file is overwritten in place and never replaced, so it keeps its mode, owner, links and access lists, and there is
 * no temporary file to leave behind. A write that fails puts the old bytes back.
 */
import fs from 'node:fs';
import path from 'node:path';
import { Refusal, type Problem } from '../../programs/refusal.js';
import { holdInterrupts } from './interrupts.js';

export interface Output {
  readonly file: string;
  readonly text: string;
  /** What the file held when it was read, with its byte-order mark, if `text` was made from that. */
  readonly before?: string;
}

/** A file that is as it was. `reason` completes "because", as in "it is read-only". */
export interface Unwritten {
  readonly file: string;
  readonly reason: string;
}

type Undo = () => void;

const ANY_WRITE_PERMISSION = 0o222;
const CHANGED = 'it has changed since it was read';

function reasonFor(error: unknown): string {
  const { code = String(error) } = error as NodeJS.ErrnoException;
  return `it cannot be written (${code})`;
}

/** Why writing a file is sure to fail or must not be tried, as words that complete "because". It changes nothing. */
export function obstacleToWriting({ file, before }: Omit<Output, 'text'>): string | undefined {
  if (!fs.existsSync(file)) return before === undefined ? undefined : CHANGED;
  try {
    // The system lets root write any file, so the mode is asked as well.
    if ((fs.statSync(file).mode & ANY_WRITE_PERMISSION) === 0) return 'it is read-only';
    const bytes = fs.readFileSync(file, { flag: 'r+' });
    return before === undefined || bytes.equals(Buffer.from(before)) ? undefined : CHANGED;
  } catch (error) {
    return reasonFor(error);
  }
}

function writeRange(descriptor: number, bytes: Buffer, start: number, end: number): void {
  let position = start;
  while (position < end) position += fs.writeSync(descriptor, bytes, position, end - position, position);
}

function overwrite(file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, 'r+');
  try {
    // The file grows first, so that a full disk is met before any old byte is lost.
    const overlap = Math.min(fs.fstatSync(descriptor).size, bytes.length);
    writeRange(descriptor, bytes, overlap, bytes.length);
    writeRange(descriptor, bytes, 0, overlap);
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function restore(file: string, bytes: Buffer): void {
  try {
    if (fs.statSync(file).size > bytes.length) fs.truncateSync(file, bytes.length);
    if (!fs.readFileSync(file).equals(bytes)) overwrite(file, bytes);
  } catch (error) {
    const text = `This file may be damaged. Its old text was not put back, because ${reasonFor(error)}.`;
    throw new Refusal([{ file, text }]);
  }
}

/** Each step adds its undoing to `undos` as soon as there can be something to undo. */
function createFolder(folder: string, undos: Undo[]): void {
  if (fs.existsSync(folder)) return;
  createFolder(path.dirname(folder), undos);
  fs.mkdirSync(folder);
  undos.push(() => {
    fs.rmdirSync(folder);
  });
}

function write({ file, text }: Output, undos: Undo[]): void {
  if (fs.existsSync(file)) {
    const old = fs.readFileSync(file);
    undos.push(() => {
      restore(file, old);
    });
  } else {
    createFolder(path.dirname(file), undos);
    fs.writeFileSync(file, '', { flag: 'a' });
    undos.push(() => {
      // Where `file` is a link that led nowhere, the link stays.
      fs.rmSync(fs.realpathSync(file));
    });
  }
  overwrite(file, Buffer.from(text));
}

/** Undoes every step that it can, the last first, and then throws for those that it could not. */
function undoAll(undos: readonly Undo[]): void {
  const problems: Problem[] = [];
  for (const undo of undos.toReversed()) {
    try {
      undo();
    } catch (error) {
      problems.push(...(error instanceof Refusal ? error.problems : [{ text: String(error) }]));
    }
  }
  if (problems.length > 0) throw new Refusal(problems);
}

/** Writes all the files, or else none, and then gives those that were in the way. For edits that depend on each other. */
export function writeAllOrNone(outputs: readonly Output[]): Unwritten[] {
  const blocked = outputs.flatMap(output => {
    const reason = obstacleToWriting(output);
    return reason === undefined ? [] : [{ file: output.file, reason }];
  });
  if (blocked.length > 0) return blocked;

  holdInterrupts();
  const undos: Undo[] = [];
  for (const output of outputs) {
    try {
      write(output, undos);
    } catch (error) {
      undoAll(undos);
      return [{ file: output.file, reason: reasonFor(error) }];
    }
  }
  return [];
}

/** Writes each file that can be written, and gives the others. */
export function writeFiles(outputs: readonly Output[]): Unwritten[] {
  return outputs.flatMap(output => writeAllOrNone([output]));
}

export function problemOfUnwritten({ file, reason }: Unwritten): Problem {
  return { file, text: `This file is not written, because ${reason}.` };
}
