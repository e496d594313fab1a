import type ts from 'typescript';
import { USER, type Nullness, type Part } from '../annotations/model.js';
import { valuesOf } from '../values/values-of.js';
import { FINE, type Site } from './site.js';

const NON_NULL: Nullness = { kind: 'nullness', origin: USER, nullable: false };
const OBJECT: Part = { base: 'other', constraints: [NON_NULL] };

/** Reading a property of a value, calling it or iterating over it is a place that takes no `null`. */
export const dereferenceFaults: Site<ts.Node & { readonly expression: ts.Expression }> = (project, node) => {
  const isOptional = 'questionDotToken' in node && node.questionDotToken !== undefined;
  if (isOptional) return FINE;
  return valuesOf(project, node.expression)
    .filter(({ kind }) => kind === 'nullable')
    .map(value => ({ node: value.node, value, constraint: NON_NULL, part: OBJECT, place: [OBJECT] }));
};
