import { AST_NODE_TYPES } from '@typescript-eslint/utils';
import ts from 'typescript';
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
import { nameOfMember, obstacleToName, type MemberName } from '../../edits/member-names.js';
import { breaksBuild } from '../../edits/proof/obstacles.js';
import type { Project } from '../../project/project.js';
import { completes } from '../../symbols/control-flow.js';
import { someStatement } from '../../syntax/walk.js';
import { isComparable } from '../constraints/literal-types.js';

function compiles(project: Project, { expression }: ts.SwitchStatement, member: Member, name: MemberName): boolean {
  const type = member.constant && project.checker.getTypeAtLocation(member.constant.declaration);
  const obstacle = obstacleToName(project, member, name, expression);
  return (obstacle === 'comment' || !breaksBuild(obstacle)) && (!type || isComparable(project, type, expression));
}

/** The compiler knows that a `switch` over a whole union ends, and may refuse a `break` after it as unreachable. */
function mayEndInSwitch(clause: ts.CaseOrDefaultClause): boolean {
  return clause.statements.some(statement => someStatement(statement, ts.isSwitchStatement));
}

/** Adds cases that do what the `switch` did for these members before: nothing, or what its `default` does. */
export function addCases(
  document: Document,
  statement: ts.SwitchStatement,
  members: readonly Member[],
): Edit[] | undefined {
  const { sourceCode, project } = document;
  const names = members.map(member => {
    const name = nameOfMember(document, member, statement.caseBlock);
    return name && compiles(project, statement, member, name) ? name : undefined;
  });
  const node = nodeFor(document, statement);
  const closing = sourceCode.getLastToken(node);
  const before = closing && sourceCode.getTokenBefore(closing, { includeComments: true });
  if (node.type !== AST_NODE_TYPES.SwitchStatement || !before || !names.every(name => name !== undefined))
    return undefined;

  const lineEnd = lineEndOf(document);
  const unit = indentUnitOf(document);
  const outer = indentOf(document, node);
  const last = node.cases.at(-1);
  const indent = last && last.loc.start.line > node.loc.start.line ? indentOf(document, last) : outer + unit;
  const stop = `${indent}${unit}break;`;
  const lastClause = statement.caseBlock.clauses.at(-1);
  const fallsThrough = lastClause !== undefined && completes(project, lastClause);
  const cases = [...names.map(({ text }) => `${indent}case ${text}:`), stop].map(line => lineEnd + line).join('');
  const imports = importEdits(
    document,
    names.flatMap(({ needs }) => needs ?? []),
  );
  const fallback = node.cases.find(({ test }) => !test);
  const labels = names.map(({ text }) => `case ${text}:${lineEnd}${indent}`).join('');
  if (fallback) return [...imports, insertAt(fallback.range[0], labels)];
  const opening = node.cases[0] && sourceCode.getTokenBefore(node.cases[0]);
  if (fallsThrough && opening && mayEndInSwitch(lastClause)) return [...imports, insertAt(opening.range[1], cases)];
  const ending = before.loc.end.line === closing.loc.start.line ? lineEnd + outer : '';
  return [...imports, insertAt(before.range[1], (fallsThrough ? lineEnd + stop : '') + cases + ending)];
}
