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

/** Stands for `undefined` among the answers, so that one look-up tells whether there is one. */
const NOTHING = Symbol();

type Ask<Key, Result> = (project: Project, key: Key) => Result;

function workOff(first: Postponed): void {
  const pending = [first];
  for (let next = pending.at(-1); next; next = pending.at(-1)) {
    try {
      next.ask();
      for (const forget of pending.pop()?.interrupted ?? []) forget();
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      pending.push(error);
    }
  }
}

function askOutermost<Key, Result>(ask: Ask<Key, Result>, project: Project, key: Key): Result {
  current = { depth: 0, guesses: 0 };
  try {
    for (;;) {
      try {
        return ask(project, key);
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        workOff(error);
      }
    }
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
  // No function is made in here: that would cost an allocation on every call, answered or not.
  const ask = (project: Project, key: Key): Result => {
    const results = (project.caches[slot] ??= new Map()) as Map<Key, unknown>;
    const known = results.get(key);
    const run = current;
    if (known instanceof Guess) {
      if (known.run === run) {
        run.guesses++;
        return known.result as Result;
      }
    } else if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    if (!run) return askOutermost(ask, project, key);
    if (run.depth >= MAX_DEPTH) throw new Postponed(ask.bind(undefined, project, key));
    const { guesses } = run;
    results.set(key, new Guess(run, unknown));
    run.depth++;
    try {
      const result = compute(project, key);
      results.set(key, run.guesses === guesses ? (result ?? NOTHING) : new Guess(run, result));
      return result;
    } catch (error) {
      if (error instanceof Postponed) error.interrupted.push(results.delete.bind(results, key));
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
  // The answers to questions with no key are read for most nodes, and need no map.
  const soleSlot = slotCount++;
  return (project, key) => {
    if (key === undefined && project.caches[soleSlot] !== undefined) return project.caches[soleSlot] as Result;
    const results = (project.caches[slot] ??= new Map()) as Map<Key, unknown>;
    const known = results.get(key);
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    const outer = current;
    current = undefined;
    try {
      const result = compute(project, key);
      results.set(key, result ?? NOTHING);
      if (key === undefined) project.caches[soleSlot] = result;
      return result;
    } finally {
      current = outer;
    }
  };
}

/** What a check finds at each of some nodes, apart from those that are too deep for it. */
export function foundAt<Node, Found>(
  check: (project: Project, node: Node) => Found | undefined,
  project: Project,
  nodes: readonly Node[],
): Found[] {
  const all: Found[] = [];
  for (const node of nodes) {
    const found = unlessTooDeep(check, project, node);
    if (found !== undefined) all.push(found);
  }
  return all;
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
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
