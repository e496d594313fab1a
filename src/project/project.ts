import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';
import type { Settings } from './settings.js';

/** What a contract is about: a call's arguments, a place that is stored to or read from, a value's parts, or a duty. */
export type Topic = 'argument' | 'store' | 'reading' | 'parts' | 'result' | 'super' | 'requirement';

/** The cheap test of whether a node can reach a declaration with a contract. It never changes a report. */
export type Prefilter = (project: Project, node: ts.Node, topic: Topic) => boolean;

export const NO_PREFILTER: Prefilter = () => true;

/** One version of the user's code under one set of settings. Everything learned from the checker is cached on it. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  readonly prefilter: Prefilter;
  /** One slot for each `perProject` and `oncePerProject` function. */
  readonly caches: unknown[];
}

const projectsOf = perObject((program: ts.Program) =>
  perObject((settings: Settings) =>
    perObject((prefilter: Prefilter): Project => ({
      program,
      checker: program.getTypeChecker(),
      settings,
      prefilter,
      caches: [],
    })),
  ),
);

export function projectOf(program: ts.Program, settings: Settings, prefilter = NO_PREFILTER): Project {
  return projectsOf(program)(settings)(prefilter);
}

export function hasStrictNullChecks({ program }: Project): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions();
  // TypeScript 6 turned `strict` on by default.
  return strictNullChecks ?? strict ?? parseInt(ts.versionMajorMinor) >= 6;
}
