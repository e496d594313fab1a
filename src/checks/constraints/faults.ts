import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import { isBitwise, operatorOf } from '../../constants/operators.js';
import { inventoryOf } from '../../contracts/inventory.js';
import { ANYTHING, isConstrained, isKind, type Place } from '../../contracts/model.js';
import { memberIndexOf } from '../../contracts/typedef-lists.js';
import type { Flow } from '../../flows/flow.js';
import { forwardedFlows } from '../../flows/forwarding.js';
import { entryFlows } from '../../flows/records.js';
import { forEachFlow } from '../../flows/sites.js';
import { forEachMatch, type Match } from '../../flows/whole-values.js';
import { oncePerProject, unlessTooDeep } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isRefusalTest, isUnderAssertion } from '../../symbols/throw-probes.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { firstIndexFrom } from '../../syntax/lists.js';
import { contains } from '../../syntax/walk.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { valuesOfPlace } from '../../values/declared-values.js';
import { valuesOf } from '../../values/values-of.js';
import { effectOfFault, isThrow } from '../../values/verdicts/effects.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { judge, judgeComparison } from '../../values/verdicts/judge.js';
import { takesAnyAngle } from '../../values/verdicts/units.js';
import { mixedFlagFaults, platformMaskFaults } from './flag-mixes.js';

/** Leaves out what a constant's initialiser defines: a member of the typedef, or an id of the resource. */
function withoutDefinitions(project: Project, declaration: ts.Node, faults: readonly Fault[]): readonly Fault[] {
  const constant = faults.length > 0 ? constantOfDeclaration(project, declaration as ts.Declaration) : undefined;
  if (!constant) return faults;
  return faults.filter(({ constraint, value }) => {
    if (constraint.kind === 'resource') return value.kind === 'resource';
    return constraint.kind !== 'typedef' || !memberIndexOf(constraint).byRoot.has(constant.root);
  });
}

/** Whether the way that a value was found is enough for a report. No sentinel looks like a wrong unit. */
function isWellFounded(fault: Fault): boolean {
  const { value, constraint } = fault;
  if (!value.basis || constraint.kind === 'unit') return true;
  const { isLimit } = constraint.origin;
  return isLimit ? value.basis === 'traced' || isThrow(effectOfFault(fault)) : value.basis === 'default';
}

function faultsOf(project: Project, flow: Flow): readonly Fault[] {
  const { expression, target, use, key, confirm } = flow;
  if (!isConstrained(flow.place)) return [];
  const values = flow.values?.() ?? valuesOf(project, expression);
  const judgeAt = (place: Place = ANYTHING): Fault[] => (use ? judgeComparison : judge)(project, values, place);
  const suspected = judgeAt(flow.place);
  const faults = suspected.length > 0 && confirm ? judgeAt(confirm()) : suspected;
  const path = key === undefined ? undefined : [{ kind: 'property', name: key } as const];
  if (use === 'compared')
    return faults
      .filter(({ constraint }) => constraint.kind === 'typedef' || isKind(constraint))
      .map(fault => ({ ...fault, compared: true }));
  const isExempt = ({ constraint, value }: Fault): boolean =>
    constraint.kind === 'unit' && !value.unit && takesAnyAngle(target);
  const sure = faults.filter(fault => !isExempt(fault)).map(fault => ({ ...fault, path }));
  return flow.isDefinition && target ? withoutDefinitions(project, target, sure) : sure;
}

/** A part of a whole value is wrong only if nothing that it can hold fits. Its elements are a match of their own. */
function faultsOfMatch(project: Project, { node, path, from, to, isWritten }: Match): readonly Fault[] {
  const values = valuesOfPlace(from, node).map(value => (value.kind === 'container' ? { ...value, items: [] } : value));
  const faults = judgeComparison(project, values, to);
  return faults.length > 0 && isWritten() ? faults.map(fault => ({ ...fault, path })) : [];
}

function isOutermostMix(node: ts.BinaryExpression): boolean {
  if (!isBitwise(operatorOf(node))) return false;
  const { parent } = withWrappers(node);
  return !ts.isBinaryExpression(parent) || !isBitwise(operatorOf(parent));
}

/** Every value in a file that its place does not accept, one for each node and kind of constraint. */
export const faultsIn = oncePerProject((project, file: ts.SourceFile): readonly Fault[] => {
  const found = new Map<ts.Node, Fault[]>();
  const add = (faults: readonly Fault[] = []): void => {
    for (const fault of faults.filter(isWellFounded)) {
      const isAsGood = ({ constraint, excess }: Fault): boolean =>
        constraint.kind === fault.constraint.kind && (excess !== 'wider' || fault.excess === 'wider');
      const known = found.get(fault.node) ?? [];
      if (!known.some(isAsGood))
        found.set(fault.node, [...known.filter(({ constraint }) => constraint.kind !== fault.constraint.kind), fault]);
    }
  };
  forEachFlow(project, file, flow => {
    for (const each of [flow, ...forwardedFlows(project, flow), ...entryFlows(project, flow)])
      add(faultsOf(project, each));
  });
  forEachMatch(project, file, match => {
    add(faultsOfMatch(project, match));
  });
  const operators = nodesOf(file, ts.SyntaxKind.BinaryExpression);
  for (const node of operators)
    if (node.operatorToken.kind === ts.SyntaxKind.AmpersandToken) add(unlessTooDeep(platformMaskFaults, project, node));
  // Where a mix flows into a typedef, that typedef has already said which operand is at fault.
  const faulted = [...found.keys()].sort((a, b) => a.pos - b.pos);
  const hasFault = (node: ts.Node): boolean => contains(node, faulted[firstIndexFrom(faulted, node.pos)] ?? file);
  for (const node of inventoryOf(project).typedefs ? operators : [])
    if (isOutermostMix(node) && !hasFault(node)) add(unlessTooDeep(mixedFlagFaults, project, node));
  return [...found.values()]
    .flat()
    .filter(
      ({ constraint, node }) =>
        !isRefusalTest(project, node) && !(constraint.origin.isLimit && isUnderAssertion(project, node)),
    );
});
