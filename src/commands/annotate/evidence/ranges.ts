/* Proposes a range or a size for a parameter whose function refuses any other. */
import ts from 'typescript';
import { evaluate } from '../../../constants/constant.js';
import type { Numeric } from '../../../constants/primitive.js';
import { createRange, createSize, reading, withConstraint } from '../../../contracts/constraints.js';
import { USER, type Bounds, type Constraint, type Range } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { globalNameOf } from '../../../symbols/origins.js';
import { usesOf } from '../../../symbols/references.js';
import { bodyOf } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { isAccess, isNullish, lastNameOf } from '../../../syntax/names.js';
import { isWritten } from '../../../syntax/references.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { NEGATED, relationOf, type Comparison } from '../../../values/guards/comparisons.js';
import type { Proposal } from '../proposal.js';
import { isOverridden } from './overrides.js';
import { wholePlaceOf } from './places.js';
import { conjunctsOf, openingDemands, type Demand } from './refusals.js';
import { baseToTag, type Scope } from './scope.js';
import { goesToInteger, isWholeNumber, isWholeRange, wholeRangeOf } from './whole-numbers.js';

type Test = (side: ts.Expression) => boolean;

/** `subject operator value` must hold. */
interface Limit {
  readonly operator: Comparison;
  readonly value: Numeric;
  readonly written: ts.Expression;
}

function limitOf(project: Project, { test, truth }: Demand, isSubject: Test): Limit | undefined {
  const relation = relationOf(test, side => isSubject(unwrap(side)));
  const value = relation && evaluate(project, relation.other);
  if (!relation || value === undefined || typeof value === 'string') return undefined;
  return { operator: truth ? relation.operator : NEGATED[relation.operator], value, written: unwrap(relation.other) };
}

/** `n` where the demand is `subject % n === 0`. */
function divisorOf(project: Project, demand: Demand, isSubject: Test): number | undefined {
  let divisor: unknown;
  const isRemainder: Test = node => {
    const isOne =
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.PercentToken &&
      isSubject(unwrap(node.left));
    if (isOne) divisor = evaluate(project, node.right);
    return isOne;
  };
  const limit = limitOf(project, demand, isRemainder);
  const isZero = limit ? limit.operator === '==' && limit.value === 0 : !demand.truth && isRemainder(demand.test);
  return isZero && typeof divisor === 'number' ? divisor : undefined;
}

/** `Math.floor(x)`, `x | 0`, `x >>> 0` or `~~x`. */
function isRounded(project: Project, node: ts.Expression, isSubject: Test): boolean {
  if (ts.isCallExpression(node)) {
    const name = globalNameOf(project, node.expression) ?? '';
    return node.arguments.some(isSubject) && /^Math\.(?:floor|ceil|round|trunc)$/.test(name);
  }
  if (ts.isBinaryExpression(node)) {
    const cuts = /^(?:\||>>>?)$/.test(ts.tokenToString(node.operatorToken.kind) ?? '');
    return cuts && isSubject(unwrap(node.left)) && evaluate(project, node.right) === 0;
  }
  const isTilde = (one: ts.Node): one is ts.PrefixUnaryExpression =>
    ts.isPrefixUnaryExpression(one) && one.operator === ts.SyntaxKind.TildeToken;
  return isTilde(node) && isTilde(node.operand) && isSubject(node.operand.operand);
}

function demandsInteger(project: Project, demand: Demand, isSubject: Test): boolean {
  const { test, truth } = demand;
  const relation = relationOf(test, side => isSubject(unwrap(side)));
  if (relation?.operator === (truth ? '==' : '!=')) return isRounded(project, unwrap(relation.other), isSubject);
  if (!ts.isCallExpression(test)) return divisorOf(project, demand, isSubject) === 1;
  return (
    truth &&
    test.arguments.some(isSubject) &&
    /^Number\.is(?:Safe)?Integer$/.test(globalNameOf(project, test.expression) ?? '')
  );
}

function boundsOf({ operator, value }: Limit): Partial<Bounds> | undefined {
  if (operator === '<' || operator === '<=') return { to: value, toInclusive: operator === '<=' };
  return operator === '>' || operator === '>=' ? { from: value, fromInclusive: operator === '>=' } : undefined;
}

function sizeOf(project: Project, demand: Demand, isLength: Test): Constraint | undefined {
  const multiple = divisorOf(project, demand, isLength);
  if (multiple !== undefined) return createSize('length', USER, { multiple });
  const limit = isLength(demand.test)
    ? { operator: demand.truth ? '!=' : '==', value: 0 }
    : limitOf(project, demand, isLength);
  if (!limit) return undefined;
  const value = Number(limit.value);
  const lengths =
    {
      '==': { min: value, max: value },
      '<': { max: value - 1 },
      '<=': { max: value },
      '>': { min: value + 1 },
      '>=': { min: value },
    }[limit.operator] ?? (value === 0 ? { min: 1 } : {});
  const size = createSize('length', USER, lengths);
  return size.min > 0 || size.max < Infinity ? size : undefined;
}

function proposalFor(
  scope: Scope,
  parameter: ts.ParameterDeclaration,
  demands: readonly Demand[],
): Proposal | undefined {
  const { project } = scope;
  const uses = usesOf(project, parameter);
  const firstWrite = uses.find(isWritten)?.pos ?? Infinity;
  const isValue: Test = node => node.end <= firstWrite && uses.includes(node);
  const isLength: Test = node => isAccess(node) && lastNameOf(node) === 'length' && isValue(unwrap(node.expression));
  const isAbsence = ({ test, truth }: Demand): boolean => {
    const relation = relationOf(test, isValue);
    return relation !== undefined && isNullish(relation.other) && relation.operator === (truth ? '==' : '!=');
  };
  const conjuncts = demands.flatMap(demand => conjunctsOf(project, demand, isAbsence));
  const found = conjuncts.flatMap(demand => {
    const limit = limitOf(project, demand, isValue);
    const bounds = limit && boundsOf(limit);
    const { meaning } = reading(() =>
      bounds ? createRange('float', USER, bounds) : sizeOf(project, demand, isLength),
    );
    return meaning ? { demand, meaning, written: (limit ?? limitOf(project, demand, isLength))?.written ?? [] } : [];
  });
  const [constraint, other] = found.map(({ meaning }) => meaning).reduce(withConstraint, []);
  const declaration = wholePlaceOf(project, parameter);
  const base = constraint && !other && !isOverridden(scope, parameter) ? baseToTag(scope, declaration) : undefined;
  const isSized = base === 'string' || base === 'collection';
  if (!constraint || !base || (base !== 'any' && isSized !== (constraint.kind === 'size'))) return undefined;
  const bounds = found.flatMap(({ written }) => written);
  const spellings = bounds.map(bound => bound.getText());
  const isTestedWhole = conjuncts.some(demand => demandsInteger(project, demand, isValue));
  const isWhole = (range: Range): boolean =>
    isTestedWhole ||
    base === 'bigint' ||
    [range.from, range.to].some(end => typeof end === 'bigint') ||
    isWholeNumber(project, parameter, range, spellings) ||
    (isWholeRange(range) && goesToInteger(scope, parameter));
  return {
    kind: 'range',
    declaration,
    contract: [constraint.kind === 'range' && isWhole(constraint) ? wholeRangeOf(constraint) : constraint],
    bounds,
    reason: `the function starts by refusing any other ${constraint.kind === 'size' ? 'length' : 'value'}`,
    evidence: found.map(({ demand }) => demand.test),
  };
}

/** The parameters of the functions that start by throwing, or asserting, outside constant bounds or lengths. */
export function rangeProposals(scope: Scope): Proposal[] {
  const parameters = [...scope.writable].flatMap(file => nodesOf(file, ts.SyntaxKind.Parameter));
  return [...new Set(parameters.map(({ parent }) => parent))].flatMap(fn => {
    const body = bodyOf(fn);
    const demands = body && ts.isBlock(body) ? openingDemands(scope.project, body) : [];
    return demands.length > 0 ? fn.parameters.flatMap(parameter => proposalFor(scope, parameter, demands) ?? []) : [];
  });
}
