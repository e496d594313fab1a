import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { enumSideOf, type EnumSide } from '../../constants/enum-types.js';
import { enumerationAround, enumerationNamedBy } from '../../constants/enumerations.js';
import { valueOfType } from '../../constants/literals.js';
import type { Project } from '../../project/project.js';
import { completes } from '../../symbols/control-flow.js';
import { bodyOf, enclosingFunction, returnedBy, writtenTypeOf } from '../../syntax/declarations.js';
import { isNullish, lastNameOf, textOfName } from '../../syntax/names.js';
import { dottedNameOf, identifiersIn, isSameReference, isVariableUse, isWritten } from '../../syntax/references.js';
import { someStatement } from '../../syntax/walk.js';
import { castType, isWrapper, unwrap, withWrappers } from '../../syntax/wrappers.js';
import { relationOf } from '../../values/guards/comparisons.js';
import { conditionsAt, labelsOf } from '../../values/guards/conditions.js';
import { foldTest, outcomeOf } from '../../values/guards/implications.js';
import { presenceTest } from '../enum-arrays/searches.js';
import type { SideSearch } from './searches.js';

/* What the code does with a value once it has found it on one side of an enum. */

/** The outcome of a simple test which shows that a search has found its needle, if it is a test of that search. */
function truthWhenFound(test: ts.Expression, { node: search }: SideSearch): boolean | undefined {
  const isPosition = ts.isCallExpression(search) && lastNameOf(search.expression) === 'indexOf';
  const presence = isPosition ? presenceTest(search) : { test: search, isPositive: true };
  if (test === presence?.test) return presence.isPositive;
  const relation = relationOf(test, side => unwrap(side) === search);
  return relation && isNullish(unwrap(relation.other)) ? relation.operator === '!=' : undefined;
}

/** Whether a search has found its needle where `condition` has this truth. */
function impliesFound(project: Project, condition: ts.Expression, truth: boolean, search: SideSearch): boolean {
  const outcomes = foldTest(project, condition, {
    leaf(test) {
      const whenFound = truthWhenFound(test, search);
      return { whenTrue: whenFound === true, whenFalse: whenFound === false };
    },
    both: (first, second) => first || second,
    either: (first, second) => first && second,
  });
  return outcomeOf(outcomes, truth);
}

function isFoundAt(project: Project, use: ts.Node, search: SideSearch): boolean {
  return conditionsAt(project, use).some(condition =>
    condition.kind === 'assertion'
      ? condition.test.arguments.slice(0, 1).some(test => impliesFound(project, test, true, search))
      : condition.kind === 'test' && impliesFound(project, condition.test, condition.truth, search),
  );
}

function sideOfType(
  project: Project,
  node: ts.TypeNode | undefined,
  { enumeration }: SideSearch,
): EnumSide['side'] | undefined {
  const found = node && enumSideOf(project, { node });
  return found?.enumeration === enumeration && !found.isList ? found.side : undefined;
}

/** The side that a use takes its value to be on. */
function takenAs(project: Project, use: ts.Expression, search: SideSearch): EnumSide['side'] | undefined {
  const outer = withWrappers(use) as ts.Expression;
  const { parent } = outer;
  const isOwn = (node: ts.Expression): boolean => enumerationAround(project, node) === search.enumeration;
  if (ts.isElementAccessExpression(parent) && enumerationNamedBy(project, parent.expression) === search.enumeration)
    return 'key';
  const cast = ts.findAncestor(use.parent, node =>
    isWrapper(node) ? sideOfType(project, castType(node), search) !== undefined : 'quit',
  );
  if (cast) return sideOfType(project, castType(cast), search);
  if (ts.isSwitchStatement(parent)) return labelsOf(parent.caseBlock).some(isOwn) ? 'value' : undefined;
  const relation = relationOf(parent, side => side === outer);
  if (relation) return isOwn(relation.other) ? 'value' : undefined;
  // A value of type `any` needs no cast.
  const { checker } = project;
  const place = checker.getContextualType(outer);
  const parts = place ? unionConstituents(checker.getNonNullableType(place)) : [];
  const isValue = (part: ts.Type): boolean =>
    search.enumeration.members.some(({ value }) => value === valueOfType(part));
  return parts.length > 0 && parts.every(isValue) ? 'value' : undefined;
}

/** The side that the function around a search promises, as in `(text): text is Color => text in Color`. */
function promisedSide(project: Project, search: SideSearch): EnumSide['side'] | undefined {
  const fn = enclosingFunction(search.node);
  const predicate = fn && writtenTypeOf(fn);
  if (
    !predicate ||
    !ts.isTypePredicateNode(predicate) ||
    textOfName(predicate.parameterName) !== dottedNameOf(search.needle)
  )
    return undefined;
  const body = bodyOf(fn);
  if (predicate.assertsModifier) {
    const last = body && ts.isBlock(body) ? body.statements.at(-1) : undefined;
    const refuses =
      last &&
      ts.isIfStatement(last) &&
      !completes(project, last.thenStatement) &&
      impliesFound(project, last.expression, false, search);
    return refuses && body && !someStatement(body, ts.isReturnStatement)
      ? sideOfType(project, predicate.type, search)
      : undefined;
  }
  const passes = returnedBy(fn).filter(({ kind }) => kind !== ts.SyntaxKind.FalseKeyword);
  const isDecisive =
    passes.length > 0 &&
    passes.every(result => impliesFound(project, result, true, search) || isFoundAt(project, result, search));
  return isDecisive ? sideOfType(project, predicate.type, search) : undefined;
}

/** Whether the code takes what a search has found on one side to be on the other. */
export function guardsOtherSide(project: Project, search: SideSearch): boolean {
  const isOther = (side: EnumSide['side'] | undefined): boolean => side !== undefined && side !== search.among;
  if (isOther(promisedSide(project, search))) return true;
  const needle = unwrap(search.needle);
  const scope = enclosingFunction(search.node) ?? search.node.getSourceFile();
  const names = identifiersIn(scope.getSourceFile(), scope, lastNameOf(needle) ?? '');
  for (const name of names.filter(({ pos }) => pos >= search.node.end)) {
    const use = isVariableUse(name) ? name : name.parent;
    if (!ts.isExpression(use) || !isSameReference(use, needle)) continue;
    if (isWritten(use)) return false;
    if (isFoundAt(project, use, search) && isOther(takenAs(project, use, search))) return true;
  }
  return false;
}
