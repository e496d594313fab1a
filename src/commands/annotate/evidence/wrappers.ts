/* Proposes for a parameter the constraint of the parameter or property that it is always passed to. */
import ts from 'typescript';
import { evaluate } from '../../../constants/constant.js';
import { withConstraint } from '../../../contracts/constraints.js';
import {
  isConstrained,
  isKind,
  plausibleParts,
  type Constraint,
  type Place,
  type Range,
} from '../../../contracts/model.js';
import { dependentEntriesOf } from '../../../flows/dependent-arguments.js';
import type { Flow } from '../../../flows/flow.js';
import type { Project } from '../../../project/project.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { globalNameOf, providerOf } from '../../../symbols/origins.js';
import { isReassigned } from '../../../symbols/references.js';
import { bodyOf } from '../../../syntax/declarations.js';
import { addTo } from '../../../syntax/lists.js';
import { nameOf } from '../../../syntax/names.js';
import { isLogical } from '../../../syntax/truth-tests.js';
import { operatorOf } from '../../../constants/operators.js';
import { someStatement } from '../../../syntax/walk.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { guardsOf } from '../../../values/guards/guard-index.js';
import { subjectOf } from '../outcome.js';
import type { Proposal } from '../proposal.js';
import { isOverridden } from './overrides.js';
import { openBaseOf, wholePlaceOf, type Base } from './places.js';
import { flowsIn, type Scope } from './scope.js';
import { isWholeNumber, wholeRangeOf } from './whole-numbers.js';

/** Whether running `parent` may not run `child`, or may forgive what it throws. */
function maySkip(project: Project, parent: ts.Node, child: ts.Node): boolean {
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent) || ts.isForOfStatement(parent))
    return parent.expression !== child;
  if (ts.isConditionalExpression(parent)) return parent.condition !== child;
  if (ts.isBinaryExpression(parent)) return isLogical(operatorOf(parent)) && parent.right === child;
  if (ts.isTryStatement(parent)) return parent.catchClause !== undefined;
  if (ts.isBlock(parent)) {
    const leaves = (node: ts.Node): boolean =>
      ts.isReturnStatement(node) || (ts.isBreakStatement(node) && node.label !== undefined);
    return parent.statements.some(before => before.end <= child.pos && someStatement(before, leaves));
  }
  if (!ts.isFunctionLike(parent))
    return ts.isIterationStatement(parent, false) || ts.isOptionalChain(parent) || ts.isClassLike(parent);
  return !ts.isNewExpression(parent.parent) || globalNameOf(project, parent.parent.expression) !== 'Promise';
}

/** Whether each call sends the argument down a flow, as it came and with no look at it. */
function alwaysTakes(project: Project, parameter: ts.ParameterDeclaration, { expression, valuesAt }: Flow): boolean {
  const body = bodyOf(parameter.parent);
  // Such a flow judges only some of the argument's values, or its length in bytes.
  if (!body || expression.pos < body.pos || valuesAt) return false;
  for (let node: ts.Node = expression; node !== body; node = node.parent)
    if (maySkip(project, node.parent, node)) return false;
  // A cast is the deliberate escape.
  return (
    unwrap(expression) === expression && !isReassigned(project, parameter) && guardsOf(project, expression).length === 0
  );
}

/** The constraints that a tag of the user's should repeat. */
function worthStating(constraints: readonly Constraint[]): Constraint[] {
  const hasUnit = constraints.some(({ kind }) => kind === 'unit');
  return constraints.filter(constraint => {
    if (constraint.kind === 'size') return constraint.counts === 'length';
    // A delay may have a fraction, and nobody writes down the 32 bits of a timer.
    if (constraint.kind === 'range') return !(hasUnit && constraint.origin.cutsFractions);
    return constraint.kind !== 'nullness';
  });
}

/** Whether the bounds of an argument depend on another that is not constant, as in `writeUIntLE(value, 0, width)`. */
function hasUnknownBounds(project: Project, argument: ts.Expression): boolean {
  const call = argument.parent;
  if (!ts.isCallExpression(call)) return false;
  const position = String(call.arguments.indexOf(argument));
  const isUnknown = (key: string): boolean => {
    const other = key === position ? undefined : call.arguments[Number(key)];
    return other !== undefined && evaluate(project, other) === undefined;
  };
  return dependentEntriesOf(project, call).some(
    ({ params = {}, when = {} }) => position in params && Object.keys(when).some(isUnknown),
  );
}

/** The language forgives a fraction for the position in a string or an array, but nobody means one. */
function isPosition(project: Project, target: ts.Node | undefined): boolean {
  if (!target || providerOf(project, target) !== 'language') return false;
  return /^(?:start|end|index|position|length|count)$/.test(nameOf(target) ?? '');
}

/** What a place asks of values of one base type, if one tag can say it. */
function constraintsFor(place: Place, base: Base): Constraint[] {
  const candidates = base === 'any' ? plausibleParts(place) : place;
  const [part, other] = candidates.filter(found => base === 'any' || [base, 'any', 'generic'].includes(found.base));
  return part && !other && part.literal === undefined ? worthStating(part.constraints) : [];
}

function fits(constraints: readonly Constraint[], base: Base): boolean {
  const isSized = base === 'string' || base === 'collection';
  return constraints.every(constraint => {
    if (base === 'any' || isKind(constraint)) return true;
    return constraint.kind === 'typedef' ? constraint.base === base : isSized === (constraint.kind === 'size');
  });
}

/** The parameters that always go to a constrained place, or to one that `proposalOn` has a proposal for. */
export function wrapperProposals(scope: Scope, proposalOn: (declaration: ts.Node) => Proposal | undefined): Proposal[] {
  const { project, writable } = scope;
  const found = new Map<ts.Node, Proposal>();
  /** All that one call asks of an argument. `writeUIntLE(value, 0, 3)` has a flow for the method and one for its width. */
  const askedOf = (
    parameter: ts.ParameterDeclaration,
    { expression, target }: Flow,
    base: Base,
  ): readonly Constraint[] => {
    const flows = flowsIn(scope).from.get(parameter) ?? [];
    const places = flows
      .filter(flow => flow.expression === expression && !flow.valuesAt)
      .map(({ confirm, place }) => (confirm ? confirm() : place));
    const constraints = places.flatMap(place => (place ? constraintsFor(place, base) : []));
    if (hasUnknownBounds(project, expression)) return [];
    const isWhole = (range: Range): boolean =>
      range.origin.isLimit && (isPosition(project, target) || isWholeNumber(project, parameter, range, []));
    return constraints
      .reduce(withConstraint, [])
      .map(one => (one.kind === 'range' && isWhole(one) ? wholeRangeOf(one) : one));
  };
  const take = (parameter: ts.ParameterDeclaration, flow: Flow, source?: Proposal): void => {
    const declaration = wholePlaceOf(project, parameter);
    const base = found.has(declaration) || proposalOn(declaration) ? undefined : openBaseOf(project, declaration);
    if (!base || isOverridden(scope, parameter) || !alwaysTakes(project, parameter, flow)) return;
    const place = flow.confirm ? flow.confirm() : flow.place;
    const contract = place && (source?.contract ?? askedOf(parameter, flow, base));
    // The end of an arc takes any literal, which its wrapper's tag would not.
    if (flow.target && nameOf(flow.target) === 'endAngle' && nameOf(parameter) !== 'endAngle') return;
    if (!contract || typeof contract === 'string' || contract.length === 0 || !fits(contract, base)) return;
    const isChained = source?.kind === 'wrapper';
    found.set(declaration, {
      kind: 'wrapper',
      declaration,
      contract,
      bounds: source?.bounds ?? [],
      reason: `it always goes, unchanged and untested, to ${flow.target ? subjectOf(flow.target) : 'a parameter that asks for this'}`,
      evidence: [flow.expression, ...(isChained ? source.evidence.slice(0, 3) : [])],
      basis: isChained ? source.basis : source,
    });
  };

  const waiting = new Map<ts.Node, [ts.ParameterDeclaration, Flow][]>();
  for (const [parameter, flows] of flowsIn(scope).from) {
    for (const flow of flows) {
      const { target, place } = flow;
      const source = target && !isConstrained(place) ? proposalOn(target) : undefined;
      if (source ?? isConstrained(place)) take(parameter, flow, source);
      else
        for (const inherited of target ? lineageOf(project, target) : []) addTo(waiting, inherited, [parameter, flow]);
    }
  }
  // Each wrapper is a constrained place in turn. The map grows while it is read.
  for (const [declaration, source] of found)
    for (const [parameter, flow] of waiting.get(declaration) ?? []) take(parameter, flow, source);
  return [...found.values()].filter(({ declaration }) => writable.has(declaration.getSourceFile()));
}
