import type { Project } from './project.js';

/*
 * No answer may depend on what was asked before it. Two things could make it: a cycle, which is answered with a guess,
 * and a chain of questions too long for the call stack. A guess lasts only as long as the outermost question, and a
 * long chain is not cut but worked off from its far end.
 */

/** One outermost question, with all that it leads to. */
interface Run {
  depth: number;
  /** How many guesses have been read. An answer is final if this did not change while it was computed. */
  guesses: number;
}

/** The stand-in for a question that is still open, or an answer that rests on one. */
class Guess<Result> {
  constructor(
    readonly run: Run,
    readonly result: Result,
  ) {}
}

/** Unwinds the stack so that `ask` can start on an empty one. The questions on the way stay open until it is done. */
class Postponed extends Error {
  readonly interrupted: (() => void)[] = [];

  constructor(readonly ask: () => void) {
    super();
  }
}

const MAX_DEPTH = 200;
let slotCount = 0;
let current: Run | undefined;

function attempt(ask: () => void): Postponed | undefined {
  try {
    ask();
    return undefined;
  } catch (error) {
    if (error instanceof Postponed) return error;
    throw error;
  }
}

function askOutermost<Result>(ask: () => Result): Result {
  let result: Result | undefined;
  const pending: Pick<Postponed, 'ask' | 'interrupted'>[] = [{ ask: () => (result = ask()), interrupted: [] }];
  current = { depth: 0, guesses: 0 };
  try {
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      const postponed = attempt(next.ask);
      if (postponed) pending.push(postponed);
      else for (const forget of pending.pop()?.interrupted ?? []) forget();
    }
    return result as Result;
  } finally {
    current = undefined;
  }
}

/**
 * Remembers the answers to a question that may lead to others. One that leads back to itself reads `unknown`, so no
 * recursion needs a guard of its own. A key must be the same object each time, and `compute` may be started twice.
 */
export function perProject<Key, Result>(
  compute: (project: Project, key: Key) => Result,
  unknown: NoInfer<Result>,
): (project: Project, key: Key) => Result {
  const slot = slotCount++;
  const ask = (project: Project, key: Key): Result => {
    const results = (project.caches[slot] ??= new Map()) as Map<Key, Result | Guess<Result>>;
    const [known, run] = [results.get(key), current];
    if (known instanceof Guess) {
      if (known.run === run) {
        run.guesses++;
        return known.result;
      }
    } else if (known !== undefined || results.has(key)) return known as Result;
    if (!run) return askOutermost(() => ask(project, key));
    if (run.depth >= MAX_DEPTH) throw new Postponed(() => ask(project, key));
    const { guesses } = run;
    results.set(key, new Guess(run, unknown));
    run.depth++;
    try {
      const result = compute(project, key);
      results.set(key, run.guesses === guesses ? result : new Guess(run, result));
      return result;
    } catch (error) {
      if (error instanceof Postponed) error.interrupted.push(() => results.delete(key));
      throw error;
    } finally {
      run.depth--;
    }
  };
  return ask;
}

/** Remembers an answer that never leads back to itself, such as an index. Each question that it asks is an outermost one. */
export function oncePerProject<Result, Key = void>(
  compute: (project: Project, key: Key) => Result,
): (project: Project, key: Key) => Result {
  const slot = slotCount++;
  return (project, key) => {
    const results = (project.caches[slot] ??= new Map()) as Map<Key, Result>;
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const outer = current;
    current = undefined;
    try {
      const result = compute(project, key);
      results.set(key, result);
      return result;
    } finally {
      current = outer;
    }
  };
}

/** The checker itself runs out of stack on some generated code. Nothing is known about such code. */
export function unlessTooDeep<Key, Result>(
  ask: (project: Project, key: Key) => Result,
  project: Project,
  key: Key,
): Result | undefined {
  try {
    return ask(project, key);
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) return undefined;
    throw error;
  }
}
