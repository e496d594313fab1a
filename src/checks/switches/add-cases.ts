import { AST_NODE_TYPES } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Member } from '../../contracts/model.js';
import {
  indentOf,
  indentUnitOf,
  insertAt,
  lineEndOf,
  nodeFor,
  type Document,
  type Edit,
} from '../../edits/document.js';
import { importEdits } from '../../edits/imports.js';
import { nameOfMember } from '../../edits/member-names.js';
import { completes } from '../../symbols/control-flow.js';

/** Adds cases that do nothing, which is what the `switch` did for these members before. */
export function addCases(
  document: Document,
  statement: ts.SwitchStatement,
  members: readonly Member[],
): Edit[] | undefined {
  const { sourceCode, project } = document;
  const names = members.map(member => nameOfMember(document, member, statement.caseBlock));
  const node = nodeFor(document, statement);
  const closing = sourceCode.getLastToken(node);
  const before = closing && sourceCode.getTokenBefore(closing, { includeComments: true });
  if (node.type !== AST_NODE_TYPES.SwitchStatement || !before || !names.every(name => name !== undefined))
    return undefined;

  const [lineEnd, unit, outer] = [lineEndOf(document), indentUnitOf(document), indentOf(document, node)];
  const last = node.cases.at(-1);
  const indent = last && last.loc.start.line > node.loc.start.line ? indentOf(document, last) : outer + unit;
  const stop = `${indent}${unit}break;`;
  const lastClause = statement.caseBlock.clauses.at(-1);
  const lines = [
    ...(lastClause && completes(project, lastClause) ? [stop] : []),
    ...names.map(({ text }) => `${indent}case ${text}:`),
    stop,
  ];
  const text =
    lines.map(line => lineEnd + line).join('') +
    (before.loc.end.line === closing.loc.start.line ? lineEnd + outer : '');
  return [
    ...importEdits(
      document,
      names.flatMap(({ needs }) => needs ?? []),
    ),
    insertAt(before.range[1], text),
  ];
}
