import ts from 'typescript';
import { USER, type Nullness, type Part } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

const NON_NULL: Nullness = { kind: 'nullness', origin: USER, nullable: false };
const OBJECT: Part = { base: 'other', constraints: [NON_NULL] };

function dereferenced(project: Project, expression: ts.Expression): readonly Flow[] {
  return [
    {
      expression,
      place: [OBJECT],
      values: () => valuesOf(project, expression).filter(({ kind }) => kind === 'nullable'),
    },
  ];
}

/** Reading a property of a value, calling it or iterating over it is a place that takes no `null`. */
export const dereferenceFlows: Site<ts.Node & { readonly expression: ts.Expression }> = (project, node) =>
  'questionDotToken' in node && node.questionDotToken ? NO_FLOWS : dereferenced(project, node.expression);

export const destructuringFlows: Site<ts.VariableDeclaration> = (project, { name, initializer }) =>
  initializer && !ts.isIdentifier(name) ? dereferenced(project, initializer) : NO_FLOWS;
