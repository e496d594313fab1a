import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';
import type { Settings } from './settings.js';

/** One version of the user's code under one set of settings. Everything learned from the checker is cached on it. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  /** One slot for each `perProject` and `oncePerProject` function. */
  readonly caches: unknown[];
}

let slotCount = 0;

const projectsOf = perObject((program: ts.Program) =>
  perObject((settings: Settings): Project => ({
    program,
    checker: program.getTypeChecker(),
    settings,
    caches: new Array<unknown>(slotCount),
  })),
);

export function projectOf(program: ts.Program, settings: Settings): Project {
  return projectsOf(program)(settings);
}

export function hasStrictNullChecks({ program }: Project): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions();
  // TypeScript 6 turned `strict` on by default.
  return strictNullChecks ?? strict ?? parseInt(ts.versionMajorMinor) >= 6;
}

/** How far one question may lead to further ones: operands of operands, constants of constants, aliases of aliases. */
const MAX_DEPTH = 400;

let depth = 0;

/**
 * Remembers a result for each project and key. A question that leads back to itself, or deeper than `MAX_DEPTH`,
 * gets `unknown` for an answer, so no cycle or long chain in the user's code can hang or overflow the analysis.
 */
export function perProject<Key, Result>(
  compute: (project: Project, key: Key) => Result,
  unknown: NoInfer<Result>,
): (project: Project, key: Key) => Result {
  const slot = slotCount++;
  return (project, key) => {
    const results = (project.caches[slot] ??= new Map()) as Map<Key, Result>;
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    if (depth >= MAX_DEPTH) return unknown;
    results.set(key, unknown);
    depth++;
    try {
      const result = compute(project, key);
      results.set(key, result);
      return result;
    } finally {
      depth--;
    }
  };
}

/** `perProject` for a question about the project as a whole. Its answer serves every file, so depth does not cut it off. */
export function oncePerProject<Result>(
  compute: (project: Project) => Result,
  unknown: NoInfer<Result>,
): (project: Project) => Result {
  const slot = slotCount++;
  return project => {
    const known = project.caches[slot] as Result | undefined;
    if (known !== undefined) return known;
    const outerDepth = depth;
    project.caches[slot] = unknown;
    depth = 0;
    try {
      const result = compute(project);
      project.caches[slot] = result;
      return result;
    } finally {
      depth = outerDepth;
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
