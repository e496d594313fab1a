import ts from 'typescript';
import { inheritedAnnotations } from '../annotations/inheritance.js';
import { evaluate, isReassigned } from '../constants/constant.js';
import { declarationOf } from '../constants/symbols.js';
import type { Project } from '../project/project.js';
import { initializerOf } from '../syntax/declarations.js';
import { keyOfBinding } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';
import { symbolOf } from '../values/calls.js';
import { NEGATED, relationOf, type Comparison } from '../values/comparisons.js';
import { conditionsAt, type Condition } from '../values/conditions.js';
import type { Demand } from './demands.js';

/** How many constants are followed, as in `const isModern = level >= 26`. */
const MAX_HOPS = 4;

/** What a variable or a readonly property was set to once and for all. */
function definitionOf(project: Project, declaration: ts.Declaration | undefined): ts.Expression | undefined {
  if (
    !declaration ||
    ts.isParameter(declaration) ||
    (ts.isVariableDeclaration(declaration) && isReassigned(project, declaration))
  )
    return undefined;
  return ts.isBindingElement(declaration) ? undefined : initializerOf(declaration);
}

function isLevel(project: Project, expression: ts.Expression, hops = MAX_HOPS): boolean {
  const named = declarationOf(symbolOf(project, expression));
  const key = named && ts.isBindingElement(named) ? keyOfBinding(named) : undefined;
  const declaration =
    named && key !== undefined
      ? declarationOf(project.checker.getTypeAtLocation(named.parent).getProperty(key))
      : named;
  if (declaration && inheritedAnnotations(project, declaration, ({ name }) => name === 'ApiLevel').length > 0)
    return true;
  const definition = hops > 0 ? definitionOf(project, declaration) : undefined;
  return definition !== undefined && isLevel(project, definition, hops - 1);
}

/** `Infinity` stands for a guard that cannot be followed, under which nothing is reported. */
function levelAfter(project: Project, operator: Comparison, other: ts.Expression): number {
  const limit = evaluate(project, other);
  if (typeof limit !== 'number') return Infinity;
  return operator === '>=' || operator === '==' ? limit : operator === '>' ? Math.floor(limit) + 1 : 0;
}

function mayHideGuard(project: Project, test: ts.Expression): boolean {
  let found = false;
  walk(test, node => {
    found ||=
      ts.isCallExpression(node) ||
      ((ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isLevel(project, node));
  });
  return found;
}

/** The lowest level at which a test can come out as `truth`. */
function levelWhere(project: Project, condition: ts.Expression, truth: boolean, hops = MAX_HOPS): number {
  const test = unwrap(condition);
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken)
    return levelWhere(project, test.operand, !truth, hops);
  const relation = relationOf(test, side => isLevel(project, side));
  if (relation) return levelAfter(project, truth ? relation.operator : NEGATED[relation.operator], relation.other);
  const operator = ts.isBinaryExpression(test) ? test.operatorToken.kind : undefined;
  if (
    ts.isBinaryExpression(test) &&
    (operator === ts.SyntaxKind.AmpersandAmpersandToken || operator === ts.SyntaxKind.BarBarToken)
  ) {
    const levels = [test.left, test.right].map(side => levelWhere(project, side, truth, hops));
    return (operator === ts.SyntaxKind.AmpersandAmpersandToken) === truth ? Math.max(...levels) : Math.min(...levels);
  }
  const declaration = declarationOf(symbolOf(project, test));
  const definition = hops > 0 ? definitionOf(project, declaration) : undefined;
  if (definition) return levelWhere(project, definition, truth, hops - 1);
  return (declaration && ts.isGetAccessor(declaration)) || mayHideGuard(project, test) ? Infinity : 0;
}

function levelUnder(project: Project, condition: Condition): number {
  if (condition.kind === 'test') return levelWhere(project, condition.test, condition.truth);
  const { test, among } = condition;
  if (test.kind === ts.SyntaxKind.TrueKeyword && among)
    return Math.min(...among.map(label => levelWhere(project, label, true)));
  if (!isLevel(project, test)) return 0;
  return among ? Math.min(...among.map(label => levelAfter(project, '==', label))) : Infinity;
}

export interface MissingLevel {
  readonly needed: number;
  readonly assured: number;
}

export function missingLevelOf(project: Project, { use, needs, holds }: Demand<'api'>): MissingLevel | undefined {
  const { minApi = Infinity } = project.settings;
  const needed = Math.max(...needs.flat().map(({ level }) => level));
  const carried = Math.max(minApi, ...holds.flat().map(({ level }) => level));
  if (needed <= carried) return undefined;
  const assured = conditionsAt(project, use.name).reduce(
    (level, condition) => Math.max(level, levelUnder(project, condition)),
    carried,
  );
  return needed > assured ? { needed, assured } : undefined;
}
