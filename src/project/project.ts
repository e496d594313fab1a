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

const projectsOf = perObject((program: ts.Program) =>
  perObject((settings: Settings): Project => ({
    program,
    checker: program.getTypeChecker(),
    settings,
    caches: [],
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
