import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { enumArraysIn, mayBuildArrays, type EnumArray } from '../checks/enum-arrays/enum-arrays.js';
import type { Hotness, Scope } from '../checks/enum-arrays/hot-places.js';
import type { Document } from '../edits/document.js';
import { onDocument, type TypedFile } from './create-rule.js';

/** What `no-values-in-loop` and `prefer-enum-lookup` share: the `scope` option, its wording and the way in. */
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

export const HOW_OFTEN: Readonly<Record<Hotness, string>> = {
  loop: 'on every pass of the loop',
  callback: 'each time the callback runs',
  tagged: 'on every call of a @HotPath function',
  called: 'on every call of a function that is called repeatedly',
  function: 'on every call',
};

/** Hands over the file's enum arrays. Most files have none, and get no listener. */
export function onEnumArrays(
  sourceCode: Readonly<TSESLint.SourceCode>,
  typed: TypedFile,
  check: (document: Document, arrays: readonly EnumArray[]) => void,
): TSESLint.RuleListener {
  if (!mayBuildArrays(sourceCode.text)) return {};
  return onDocument(sourceCode, typed, document => {
    check(document, enumArraysIn(document.project, document.file));
  });
}
