import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { namesOfCallee } from '../../symbols/assertions.js';
import { implementationOf } from '../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { holderOf, signatureIn } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isCondition, isUnderTypeof } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { isWrapper } from '../../syntax/wrappers.js';
import { NEGATED, relationOf, type Comparison } from '../../values/guards/comparisons.js';
import type { Assertion, Condition } from '../../values/guards/conditions.js';
import { foldTest, outcomeOf, type Outcomes } from '../../values/guards/implications.js';
import { isPlainFunction } from '../../values/small-functions.js';
import { definitionOf } from '../../values/storage/sources.js';
import { declaredAround } from './declared.js';
import { isLevel } from './level-values.js';

/* The lowest API level at which the code under a condition can run. */

/** The lowest level at which a test can come out each way. `Infinity` stands for a guard that cannot be followed. */
type Levels = Outcomes<number>;

const LEVEL_NAME = /api|level|sdk|version/i;

const SAYS_NOTHING: Levels = { whenTrue: 0, whenFalse: 0 };
const UNKNOWN: Levels = { whenTrue: Infinity, whenFalse: Infinity };

function levelAfter(project: Project, operator: Comparison, other: ts.Expression): number {
  const limit = evaluate(project, other);
  if (typeof limit !== 'number') return Infinity;
  if (operator === '>=' || operator === '==') return limit;
  // The code may rule out the oldest level alone, and levels are whole numbers unless the limit says otherwise.
  const isAbove = operator === '>' || (operator === '!=' && limit === project.settings.minApi);
  return isAbove ? Math.floor(limit) + 1 : 0;
}

/** Whether a reference only asks if the thing is there: `typeof host.pin`, or for a function `if (host.pin)`. */
export function asksForPresence(reference: ts.Node, declaration: ts.Node): boolean {
  const isFunction = signatureIn(declaration) !== undefined && !ts.isAccessor(declaration);
  return isUnderTypeof(reference) || (isFunction && isCondition(reference));
}

function tellsOfLevel(project: Project, reference: ts.Expression): boolean {
  const declaration = declarationOf(symbolOf(project, reference));
  const isProbe = declaration !== undefined && asksForPresence(reference, declaration);
  return (
    isLevel(project, reference) ||
    (isProbe && declaredAround(project, declaration, 'api', ts.isFunctionLike).length > 0)
  );
}

function mayHideGuard(project: Project, test: ts.Expression): boolean {
  return someNode(
    test,
    node => ts.isCallExpression(node) || ((ts.isIdentifier(node) || isAccess(node)) && tellsOfLevel(project, node)),
  );
}

function levelsOfLeaf(project: Project, test: ts.Expression): Levels {
  const relation = relationOf(test, side => isLevel(project, side));
  if (relation) {
    const { operator, other } = relation;
    return {
      whenTrue: levelAfter(project, operator, other),
      whenFalse: levelAfter(project, NEGATED[operator], other),
    };
  }
  // A property may store a test too, as in `host.canPin`.
  const declaration = declarationOf(symbolOf(project, test));
  const definition = definitionOf(project, declaration);
  if (definition) return levelsOf(project, definition);
  return (declaration && ts.isGetAccessor(declaration)) || mayHideGuard(project, test) ? UNKNOWN : SAYS_NOTHING;
}

const levelsOf: (project: Project, condition: ts.Expression) => Levels = perProject(
  (project, condition: ts.Expression) =>
    foldTest(project, condition, {
      leaf: test => levelsOfLeaf(project, test),
      both: Math.max,
      either: (first, second, otherwise) => Math.min(first, Math.max(otherwise, second)),
    }),
  UNKNOWN,
);

/** What `assert(level >= 26)` or `requireApi(26)` makes certain for the code after it. */
function levelAsserted(project: Project, call: ts.CallExpression): number {
  if (namesOfCallee(call).some(name => LEVEL_NAME.test(name))) return Infinity;
  return call.arguments[0] ? levelsOf(project, call.arguments[0]).whenTrue : 0;
}

/** The lowest level at which a condition can hold. */
export function levelUnder(project: Project, condition: Condition | Assertion): number {
  if (condition.kind === 'assertion') return levelAsserted(project, condition.test);
  const { test } = condition;
  if (condition.kind === 'test') return outcomeOf(levelsOf(project, test), condition.truth);
  const { among } = condition;
  if (test.kind === ts.SyntaxKind.TrueKeyword) {
    if (!among) return Math.max(0, ...condition.except.map(label => levelsOf(project, label).whenFalse));
    return Math.min(...among.map(label => levelsOf(project, label).whenTrue));
  }
  if (!isLevel(project, test)) return mayHideGuard(project, test) ? Infinity : 0;
  return among ? Math.min(...among.map(label => levelAfter(project, '==', label))) : Infinity;
}

/** Whether a function compares the level, itself or in what it calls. One with no body is known by its name. */
const testsLevel: (project: Project, callee: ts.Expression) => boolean = perProject(
  (project, callee: ts.Expression) => {
    const body = implementationOf(project, callee)?.body;
    if (!body) return LEVEL_NAME.test(lastNameOf(callee) ?? '');
    const tells = (node: ts.Node): boolean =>
      ts.isCallExpression(node)
        ? testsLevel(project, node.expression)
        : (ts.isIdentifier(node) || isAccess(node)) && isLevel(project, node);
    return someNode(body, tells);
  },
  false,
);

/** Whether a use is in a callback, or is itself one, that is given to a function which tests the level. */
export function isGivenToGuard(project: Project, reference: ts.Node): boolean {
  const isGiven = (callback: ts.Node): boolean => {
    const argument = ts.findAncestor(
      callback,
      ({ parent }) => !isWrapper(parent) && !ts.isPropertyAssignment(parent) && !ts.isObjectLiteralExpression(parent),
    );
    const call = argument?.parent;
    return (
      call !== undefined &&
      ts.isCallExpression(call) &&
      call.expression !== argument &&
      testsLevel(project, call.expression)
    );
  };
  const isCallback = (node: ts.Node): boolean => {
    const holder = holderOf(node) ?? node;
    return (
      ts.isFunctionLike(node) && (isGiven(node) || (isPlainFunction(holder) && usesOf(project, holder).some(isGiven)))
    );
  };
  return isGiven(reference) || ts.findAncestor(reference, isCallback) !== undefined;
}
