import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { EnumSide } from '../../constants/enum-types.js';
import { enumerationNamedBy, type Enumeration } from '../../constants/enumerations.js';
import { valueOfType } from '../../constants/literals.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { isReassigned } from '../../symbols/references.js';
import { listBehind, methodDoes } from '../../syntax/collection-methods.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { fateBehind } from '../../values/storage/changes.js';
import { firstSourceOf } from '../../values/storage/sources.js';

/* Whether an expression holds the keys of an enum or its values. */

/** Whether all values are strings and none is also a key. Only then is one in place of the other certainly wrong. */
export const hasTwoSides = perObject(({ form, members }: Enumeration): boolean => {
  const keys = new Set(members.map(({ name }) => name));
  return (
    form !== 'plain' &&
    members.length > 0 &&
    members.every(({ value }) => typeof value === 'string' && !keys.has(value))
  );
});

export function twoSidedEnum(project: Project, expression: ts.Expression): Enumeration | undefined {
  const enumeration = enumerationNamedBy(project, expression);
  return enumeration && hasTwoSides(enumeration) ? enumeration : undefined;
}

/** A side that was read from the enum, by a call of `Object.keys` or the like or by `for…in`. */
export interface Listed extends EnumSide {
  readonly call?: ts.CallExpression | undefined;
  readonly name: ts.Expression;
}

const MAX_STEPS = 16;

/**
 * The list that `Object.keys(E)` or `Object.values(E)` makes, unless the program adds to it. One that is only passed on
 * still counts. The pairs of `entries` give the side at an index.
 */
function listIn(
  project: Project,
  expression: ts.Expression,
  index: number | undefined,
  steps: number,
): Listed | undefined {
  const list = listMadeBy(project, firstSourceOf(project, expression), index, steps);
  return list && fateBehind(project, expression, 'additions') !== 'changed' ? list : undefined;
}

function listMadeBy(
  project: Project,
  node: ts.Expression,
  index: number | undefined,
  steps: number,
): Listed | undefined {
  const further = (inner: ts.Expression | undefined): Listed | undefined =>
    inner && steps > 0 ? listIn(project, inner, index, steps - 1) : undefined;
  if (ts.isArrayLiteralExpression(node)) {
    const [only, ...others] = node.elements;
    return only && ts.isSpreadElement(only) && others.length === 0 ? further(only.expression) : undefined;
  }
  if (ts.isNewExpression(node)) return lastNameOf(node.expression) === 'Set' ? further(node.arguments?.[0]) : undefined;
  if (!ts.isCallExpression(node) || !isAccess(node.expression)) return undefined;
  const method = lastNameOf(node.expression);
  const [name] = node.arguments;
  if (lastNameOf(node.expression.expression) !== 'Object')
    return /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/.test(method ?? '')
      ? further(node.expression.expression)
      : undefined;
  if ((method === 'entries') !== (index !== undefined)) return undefined;
  const at = index ?? ['keys', 'values'].indexOf(method ?? '');
  const enumeration = name && (at === 0 || at === 1) ? twoSidedEnum(project, name) : undefined;
  if (!name || !enumeration || globalNameOf(project, node.expression) !== `Object.${method ?? ''}`) return undefined;
  return {
    enumeration,
    side: at === 0 ? 'key' : 'value',
    isList: true,
    name,
    call: method === 'entries' ? undefined : node,
  };
}

function elementIn(project: Project, node: ts.Expression): Listed | undefined {
  if (ts.isElementAccessExpression(node)) return listIn(project, node.expression, undefined, MAX_STEPS);
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return methodDoes(lastNameOf(node.expression), 'givesElement')
      ? listIn(project, node.expression.expression, undefined, MAX_STEPS)
      : undefined;
  const declaration = ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  if (!declaration) return undefined;
  const loop = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  const enumeration = loop && ts.isForInStatement(loop) ? twoSidedEnum(project, loop.expression) : undefined;
  const pattern =
    ts.isBindingElement(declaration) && ts.isArrayBindingPattern(declaration.parent) ? declaration.parent : undefined;
  const list = listBehind(pattern?.parent ?? declaration);
  const found: Listed | undefined = enumeration
    ? { enumeration, side: 'key', isList: true, name: (loop as ts.ForInStatement).expression }
    : list && listIn(project, list, pattern?.elements.indexOf(declaration as ts.BindingElement), MAX_STEPS);
  return found && !isReassigned(project, declaration) ? found : undefined;
}

/** What an expression holds by the way that it was made: a listing of an enum, or an element of one. */
export function listedBy(project: Project, expression: ts.Expression): Listed | undefined {
  const list = listIn(project, expression, undefined, MAX_STEPS);
  const element = list ? undefined : elementIn(project, firstSourceOf(project, expression));
  return list ?? (element && { ...element, isList: false, call: undefined });
}

/** Which side of this enum a single value is on, whatever it is cast to. */
export function sideOf(
  project: Project,
  expression: ts.Expression,
  enumeration: Enumeration,
): EnumSide['side'] | undefined {
  const listed = listedBy(project, expression);
  if (listed?.enumeration === enumeration && !listed.isList) return listed.side;
  const { checker } = project;
  // A variable that holds a cast is no better than the cast.
  const type = checker.getTypeAtLocation(firstSourceOf(project, expression));
  const texts = unionConstituents(checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type)).map(
    valueOfType,
  );
  if (texts.every(text => enumeration.members.some(({ value }) => value === text))) return 'value';
  return texts.every(text => enumeration.members.some(({ name }) => name === text)) ? 'key' : undefined;
}
