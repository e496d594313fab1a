import ts from 'typescript';
import { USER, type Nullness, type Part } from '../annotations/model.js';
import type { Project } from '../project/project.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { mayBeAnnotated } from './gates/carriers.js';
import { FINE, type Site } from './site.js';

const NON_NULL: Nullness = { kind: 'nullness', origin: USER, nullable: false };
const OBJECT: Part = { base: 'other', constraints: [NON_NULL] };

function dereferenced(project: Project, value: ts.Expression): readonly Fault[] {
  if (!mayBeAnnotated(project, value)) return FINE;
  return valuesOf(project, value)
    .filter(({ kind }) => kind === 'nullable')
    .map(found => ({ node: found.node, value: found, constraint: NON_NULL, part: OBJECT, place: [OBJECT] }));
}

/** Reading a property of a value, calling it or iterating over it is a place that takes no `null`. */
export const dereferenceFaults: Site<ts.Node & { readonly expression: ts.Expression }> = (project, node) =>
  'questionDotToken' in node && node.questionDotToken ? FINE : dereferenced(project, node.expression);

export const destructuringFaults: Site<ts.VariableDeclaration> = (project, { name, initializer }) =>
  initializer && !ts.isIdentifier(name) ? dereferenced(project, initializer) : FINE;
