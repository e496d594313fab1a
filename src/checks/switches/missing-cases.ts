import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { valueOfType } from '../../constants/literals.js';
import { valueKey } from '../../constants/primitive.js';
import type { Member } from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import { isNever } from '../../symbols/control-flow.js';
import { declaredOrKnownValues } from '../../values/typedef-values.js';
import type { Value } from '../../values/value.js';
import { valuesOf } from '../../values/values-of.js';

function marksOfLabel(value: Value): unknown[] {
  return [...(value.names ?? []).map(({ root }) => root), ...(value.kind === 'exact' ? [valueKey(value.value)] : [])];
}

function marksOfMember({ constant, value }: Member): unknown[] {
  return [...(constant ? [constant.root] : []), ...(value === undefined ? [] : [valueKey(value)])];
}

/** Whether some statements do nothing but throw, or call a function that never returns. */
function onlyFails(project: Project, statements: readonly ts.Statement[]): boolean {
  // `const unreachable: never = value` and the like only prepare the failure.
  const first = statements.find(statement => !ts.isVariableStatement(statement));
  if (!first || ts.isThrowStatement(first)) return first !== undefined;
  if (ts.isBlock(first)) return onlyFails(project, first.statements);
  const call = ts.isExpressionStatement(first) || ts.isReturnStatement(first) ? first.expression : undefined;
  return call !== undefined && isNever(project, call);
}

/**
 * The members that can reach a `switch` over a closed typedef, and that none of its clauses handles.
 * With `everyMember`, a `default` that only fails handles none.
 */
export function missingCases(
  project: Project,
  { expression, caseBlock }: ts.SwitchStatement,
  everyMember = false,
): Member[] | undefined {
  const fallback = caseBlock.clauses.find(ts.isDefaultClause);
  if ((fallback && !everyMember) || !project.prefilter(project, expression, 'reading')) return undefined;
  if (fallback && !onlyFails(project, fallback.statements)) return undefined;
  const subject = declaredOrKnownValues(project, expression);
  const typedefs = subject.filter(value => value.kind === 'typedef');
  // The catalog's typedefs are the platform's, and nobody promised to handle all of those.
  const isClosed = typedefs.every(
    ({ typedef, tested }) => !typedef.flag && !typedef.open && typedef.origin.reading === 'all' && tested !== 'opaque',
  );
  if (typedefs.length === 0 || !isClosed || subject.some(({ kind }) => kind === 'interval' || kind === 'unknown'))
    return undefined;

  const labels = caseBlock.clauses
    .filter(ts.isCaseClause)
    .flatMap(clause => valuesOf(project, clause.expression))
    .filter(({ kind }) => kind !== 'null');
  const members = typedefs.flatMap(value => value.members);
  const roots = new Set(typedefs.flatMap(({ typedef }) => typedef.members.map(({ constant }) => constant?.root)));
  const isMember = (label: Value): boolean => label.names?.some(({ root }) => roots.has(root)) ?? false;
  const hasLostValue = members.some(({ value }) => value === undefined);
  if (!labels.every(label => isMember(label) || (label.kind === 'exact' && !hasLostValue))) return undefined;

  const covered = new Set(labels.flatMap(marksOfLabel));
  return members.filter(member => {
    const marks = marksOfMember(member);
    const isMissing = !marks.some(mark => covered.has(mark));
    // One case serves all members of equal value.
    for (const mark of marks) covered.add(mark);
    return isMissing;
  });
}

/** Whether one of the cases always matches, going by the subject's typedef or by its union or enum type. */
export function isExhaustive(project: Project, statement: ts.SwitchStatement): boolean {
  const { checker } = project;
  const textsOf = (node: ts.Node): string[] => {
    const type = checker.getTypeAtLocation(node);
    return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).map(part => {
      const value = valueOfType(part);
      return value !== undefined ? valueKey(value) : part.flags & ts.TypeFlags.Unit ? checker.typeToString(part) : '';
    });
  };
  const labels = new Set(
    statement.caseBlock.clauses.filter(ts.isCaseClause).flatMap(clause => textsOf(clause.expression)),
  );
  return (
    textsOf(statement.expression).every(text => text !== '' && labels.has(text)) ||
    missingCases(project, statement)?.length === 0
  );
}
