/* Runs the checks of `recommended` whose verdict a new tag can change. */
import ts from 'typescript';
import { brokenAnnotationsIn, spanOf } from '../../../checks/annotations/validation.js';
import { faultsIn } from '../../../checks/constraints/faults.js';
import { typedefFaultsIn } from '../../../checks/constraints/typedef-faults.js';
import { duplicatesIn } from '../../../checks/duplicates/typedefs.js';
import { lostMemberAt } from '../../../checks/falsy-members/lost-members.js';
import { testedIn } from '../../../checks/falsy-members/truth-tests.js';
import { flagFaultAt } from '../../../checks/flags/checks.js';
import { ignoredResultTag } from '../../../checks/results/unused-results.js';
import { overridesIn } from '../../../checks/super-calls/overrides.js';
import { missingCases } from '../../../checks/switches/missing-cases.js';
import { missingEntriesIn } from '../../../checks/tables/reads.js';
import { incompleteTablesIn } from '../../../checks/tables/tagged-tables.js';
import { typedefsIn } from '../../../contracts/typedef-lists.js';
import { unlessTooDeep } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { listOf } from '../../../rules/messages/constraints.js';
import { describeFault } from '../../../rules/messages/faults.js';
import type { CommentSpan } from '../../../syntax/comments.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { excerpt } from '../../../syntax/names.js';
import { typedefValueOf } from '../../../values/typedef-values.js';
import type { Fault } from '../../../values/verdicts/fault.js';
import { skipsBase } from '../evidence/overrides.js';

/** What a rule of `recommended` would say. */
export interface Report {
  /** Tells it from other reports on the same code. */
  readonly check: string;
  readonly at: ts.Node | CommentSpan;
  /** A sentence about code, or a clause about a tag. */
  readonly text: string;
  /** The tag or the constraint that asks for something else. */
  readonly cause?: object | undefined;
}

type Check = (project: Project, file: ts.SourceFile) => Report[];

const { BinaryExpression, CallExpression, NewExpression, SwitchStatement, TaggedTemplateExpression } = ts.SyntaxKind;

function faultsReportedIn(project: Project, file: ts.SourceFile): Fault[] {
  const others = faultsIn(project, file).filter(({ constraint }) => constraint.kind !== 'typedef');
  return [
    ...others.filter(({ excess }) => excess !== 'wider'),
    ...typedefFaultsIn(project, file, 'number', false),
    ...typedefFaultsIn(project, file, 'string', false),
  ];
}

const values: Check = (project, file) =>
  faultsReportedIn(project, file).map(fault => {
    const { node, constraint } = fault;
    const { expected, found, effect } = describeFault(fault);
    const text = `Expected ${expected}, but got ${found}${effect}.`;
    return { check: constraint.kind, at: node, text, cause: constraint };
  });

const tables: Check = (project, file) => [
  ...incompleteTablesIn(project, file).map(({ name }) => ({
    check: 'table',
    at: name,
    text: `${excerpt(name)} does not hold every member.`,
  })),
  ...missingEntriesIn(project, file, false).map(({ table, key }) => ({
    check: 'entry',
    at: key,
    text: `${excerpt(table)} has no entry for ${excerpt(key)}.`,
  })),
];

const switches: Check = (project, file) =>
  nodesOf(file, SwitchStatement).flatMap(statement => {
    const missing = (unlessTooDeep(missingCases, project, statement) ?? []).map(({ label }) => label);
    if (missing.length === 0) return [];
    const text = `This switch has no default, and no case for ${listOf(missing, 'and')}.`;
    const cause = typedefValueOf(project, statement.expression)?.typedef;
    return { check: 'switch', at: statement.expression, text, cause };
  });

const flags: Check = (project, file) =>
  nodesOf(file, BinaryExpression).flatMap(expression => {
    const at = unlessTooDeep(flagFaultAt, project, expression)?.node;
    return at ? { check: 'flags', at, text: `${excerpt(at)} cannot do to flags what it seems to.` } : [];
  });

const falsyMembers: Check = (project, file) =>
  testedIn(file).flatMap(subject => {
    const lost = unlessTooDeep(lostMemberAt, project, { subject, everyTest: false });
    if (!lost) return [];
    const text = `This test takes ${lost.member.label} for a missing value.`;
    return { check: 'falsy', at: subject, text, cause: typedefValueOf(project, subject)?.typedef };
  });

const results: Check = (project, file) =>
  nodesOf(file, CallExpression, NewExpression, TaggedTemplateExpression).flatMap(call => {
    const cause = unlessTooDeep(ignoredResultTag, project, call);
    return cause ? { check: 'result', at: call, text: `The result of ${excerpt(call)} is dropped.`, cause } : [];
  });

const superCalls: Check = (project, file) =>
  (unlessTooDeep(overridesIn, project, file) ?? [])
    .filter(override => unlessTooDeep(skipsBase, project, override))
    .map(({ name, tag }) => ({ check: 'super', at: name, text: 'This override never calls it.', cause: tag }));

const tags: Check = (project, file) => [
  ...brokenAnnotationsIn(project, file).map(({ at, problem }) => ({
    check: 'tag',
    at,
    text: `it is broken: ${problem}`,
  })),
  ...typedefsIn(project, file).flatMap(written => {
    const labels = duplicatesIn(written.typedef, file)[0]?.members.map(({ label }) => label);
    const at = 'tag' in written ? spanOf(written.tag) : written.marker;
    return labels ? { check: 'duplicates', at, text: `${listOf(labels, 'and')} have the same value` } : [];
  }),
];

/** Each check of `recommended` whose verdict a new tag can change. */
const CHECKS = [values, switches, tables, flags, falsyMembers, results, superCalls, tags];

/** What is wrong with the tags of a file themselves. It asks for few types, so it costs little. */
export function tagReportsIn(project: Project, file: ts.SourceFile): Report[] {
  return tags(project, file);
}

export function reportsIn(project: Project, file: ts.SourceFile): Report[] {
  return CHECKS.flatMap(check => check(project, file));
}
