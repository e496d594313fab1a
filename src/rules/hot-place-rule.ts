// What `no-values-in-loop` and `prefer-enum-lookup` share: the `scope` option, its wording and the way in.
import path from 'node:path';
import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import { enumArraysIn, type EnumArray } from '../checks/enum-arrays/enum-arrays.js';
import type { Hotness, Scope } from '../checks/enum-arrays/hot-places.js';
import { nameOfCallable } from '../checks/enum-arrays/rendering.js';
import type { Document } from '../edits/document.js';
import type { Project } from '../project/project.js';
import { isComponent } from '../symbols/erased-imports.js';
import { enclosingFunction } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { onDocument, type TypedFile } from './create-rule.js';

export type HotPlaceOptions = [{ readonly scope?: Scope }?];

/** ESLint before 9.15 does not apply `meta.defaultOptions`. */
export function scopeOption([options]: Readonly<HotPlaceOptions>): Scope {
  return options?.scope ?? 'loop';
}

export const SCOPE_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  properties: {
    scope: {
      type: 'string',
      enum: ['loop', 'function'],
      description: 'Where to report: in code that is seen to repeat (`loop`), or in any function as well (`function`).',
    },
  },
  additionalProperties: false,
};

/** For each cause: how often a place runs that has it itself, and what to call a caller that has it. */
const CAUSES: Readonly<Record<Hotness['cause'], readonly [own: string, caller: string]>> = {
  loop: ['on every pass of the loop', 'a loop'],
  callback: ['each time the callback runs', 'a repeated callback'],
  tagged: ['on every call of a @HotPath function', 'the @HotPath function'],
  component: ['on every render', 'the component'],
  hook: ['on every render', 'the hook'],
  render: ['on every render', 'the method'],
  function: ['on every call', 'the function'],
};

/** Such as "on every call from a loop in drawAll (src/scene.ts:12)". */
export function howOften(project: Project, { cause, caller }: Hotness): string {
  const [own, kind] = CAUSES[cause];
  if (!caller) return own;
  const isInside = cause === 'loop' || cause === 'callback';
  const nameOfOuter = (node: ts.Node): string | undefined => {
    if (ts.isFunctionLike(node)) return nameOfCallable(project, node);
    return ts.isPropertyDeclaration(node) || (ts.isVariableDeclaration(node) && !enclosingFunction(node))
      ? nameOf(node)
      : undefined;
  };
  const named = ts.findAncestor(isInside ? caller.parent : caller, node => nameOfOuter(node) !== undefined);
  const owner = named && ts.isClassLike(named.parent) ? named.parent.name?.text : undefined;
  const name = named && [owner ?? [], nameOfOuter(named)].flat().join('.');
  const file = caller.getSourceFile();
  // The compiler's lines are not those of a Vue or Svelte file.
  const line = isComponent(file) ? '' : `:${file.getLineAndCharacterOfPosition(caller.getStart()).line + 1}`;
  const where = path.relative(project.settings.cwd, file.fileName).replaceAll(path.sep, '/') + line;
  const joint = isInside ? ' in ' : ' ';
  return `on every call from ${kind}${name ? joint + name : ''} (${where})`;
}

/** Hands over the file's enum arrays. Most files have none. */
export function onEnumArrays(
  sourceCode: Readonly<TSESLint.SourceCode>,
  typed: TypedFile,
  check: (document: Document, arrays: readonly EnumArray[]) => void,
): TSESLint.RuleListener {
  return onDocument(sourceCode, typed, document => {
    const arrays = enumArraysIn(document.project, document.file);
    if (arrays.length > 0) check(document, arrays);
  });
}
