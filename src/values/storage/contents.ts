import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Primitive } from '../../constants/primitive.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { isReassigned, usesOf } from '../../symbols/references.js';
import { listBehind } from '../../syntax/collection-methods.js';
import { hasModifier, initializerOf } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf } from '../../syntax/names.js';
import { identifiersIn, isWritten } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';
import { guardsOf, isTested, isTestedBefore } from '../guards/guard-index.js';
import { valuesOf } from '../values-of.js';
import { isUnknown, MAX_CARRIED, type Value } from '../value.js';
import { fateOfKey } from './changes.js';
import { initialValueAt, isFilledElsewhere, isPlaceholder } from './fields.js';
import { firstSourceOf } from './sources.js';
import { contents, followContents, isReadonly, tablesOf, type Contents, type Table } from './tables.js';

/* What a read from a constant table gives: a property, an element, or the variable of a loop, a callback or a pattern. */

export function keyOfProperty(project: Project, property: ts.NamedDeclaration): string | undefined {
  const { name } = property;
  const computed = name && ts.isComputedPropertyName(name) ? evaluate(project, name.expression) : undefined;
  return computed === undefined ? nameOf(property) : String(computed);
}

/** What a table holds under a key. The contents are empty if it certainly lacks the key. */
function entryOf(project: Project, table: Table, key: string): Contents | undefined {
  if (ts.isArrayLiteralExpression(table)) {
    if (!/^\d+$/.test(key) || table.elements.some(ts.isSpreadElement)) return undefined;
    return contents(table.elements.slice(Number(key), Number(key) + 1));
  }
  let isOpen = false;
  for (const property of table.properties.toReversed()) {
    const found = entryIn(project, property, key);
    if (found?.expressions.length)
      return isOpen && found.trust !== 'doubtful' ? { ...found, trust: 'doubtful', areDefaults: true } : found;
    if (!found && !ts.isSpreadAssignment(property)) return undefined;
    isOpen ||= !found;
  }
  return isOpen ? undefined : contents([]);
}

function entryIn(project: Project, property: ts.ObjectLiteralElementLike, key: string): Contents | undefined {
  if (ts.isSpreadAssignment(property)) {
    const isOne = tablesOf(project, property.expression)?.expressions.length === 1;
    return isOne ? contentsAt(project, property.expression, key) : undefined;
  }
  const own = keyOfProperty(project, property);
  const value = initializerOf(property);
  if (own !== key) return own === undefined ? undefined : contents([]);
  return value && contents([value]);
}

/** What the objects or arrays that an expression can be hold under one key. */
export function contentsAt(project: Project, holder: ts.Expression, key: string): Contents | undefined {
  const tables = tablesOf(project, holder);
  return tables ? followContents(tables, table => entryOf(project, table, key)) : mergedDefaultAt(project, holder, key);
}

/** The objects that are merged into a field or a variable, as in `this.options = Object.assign({}, DEFAULTS, options)`. */
function layersOf(project: Project, holder: ts.Expression): readonly ts.Expression[] {
  const initial = initialValueAt(project, holder);
  const source = initial ? unwrap(initial) : firstSourceOf(project, holder);
  if (initial && ts.isObjectLiteralExpression(source)) return [source];
  const isMerge = ts.isCallExpression(source) && lastNameOf(source.expression) === 'assign';
  return isMerge && globalNameOf(project, source.expression) === 'Object.assign' ? source.arguments : [];
}

/** What such an object holds under a key unless it is given another value. Its file must not set or test that key. */
function mergedDefaultAt(project: Project, holder: ts.Expression, key: string): Contents | undefined {
  const found = layersOf(project, holder)
    .map(layer => followContents(tablesOf(project, layer), table => entryOf(project, table, key)))
    .findLast(entry => entry?.expressions.length);
  const isSetting = (entry: ts.Expression): boolean => !isPlaceholder(evaluate(project, entry) ?? 0);
  if (!found?.expressions.every(isSetting)) return undefined;
  const file = holder.getSourceFile();
  const testsKey = ({ parent }: ts.Node): boolean =>
    isAccess(parent) && !isWritten(parent) && isTested(project, parent);
  if (fateOfKey(file, key, holder) !== 'unchanged' || identifiersIn(file, file, key).some(testsKey)) return undefined;
  return { ...found, trust: 'doubtful', areDefaults: true };
}

function entriesOf(project: Project, table: Table): Contents | undefined {
  if (ts.isArrayLiteralExpression(table))
    return followContents(contents(table.elements), element =>
      ts.isSpreadElement(element) ? elementsOf(project, element.expression) : contents([element]),
    );
  const values = table.properties.map(initializerOf);
  return values.every(value => value !== undefined) ? contents(values) : undefined;
}

function elementsOf(project: Project, list: ts.Expression): Contents | undefined {
  return followContents(tablesOf(project, list), table =>
    ts.isArrayLiteralExpression(table) ? entriesOf(project, table) : undefined,
  );
}

/** The keys that an index can be, if they are few enough to list. */
function keysOf(value: Value): readonly (Primitive | undefined)[] {
  if (value.kind === 'typedef') return value.typedef.flag ? [undefined] : value.members.map(member => member.value);
  if (value.kind !== 'interval') return [value.kind === 'exact' ? value.value : undefined];
  const from = Number(value.interval.from);
  const to = Number(value.interval.to);
  const isShort = value.interval.numbers === 'integer' && to - from < MAX_CARRIED;
  return isShort ? Array.from({ length: to - from + 1 }, (_, offset) => from + offset) : [undefined];
}

function contentsOfElement(
  project: Project,
  { expression, argumentExpression }: ts.ElementAccessExpression,
): Contents | undefined {
  const tables = tablesOf(project, expression);
  const values = tables ? valuesOf(project, argumentExpression) : [];
  const keys = values.flatMap(keysOf);
  const isSure = values.every(
    value => isUnknown(value) || value.kind === 'exact' || (value.kind === 'interval' && value.interval.certain),
  );
  const isPlainKey = !ts.isBinaryExpression(argumentExpression) && guardsOf(project, argumentExpression).length === 0;
  return followContents(tables, table => {
    const picked = keys.includes(undefined)
      ? [entriesOf(project, table)]
      : keys.map(key => entryOf(project, table, String(key)));
    if (!picked.every(each => each !== undefined)) return undefined;
    // A table may have placeholders under the keys that are never used.
    const isOneKey = keys.length === 1 && keys[0] !== undefined;
    const isRead = isOneKey || (isSure && isPlainKey && isReadonly(project, table, expression));
    return contents(
      picked.flatMap(({ expressions }) => expressions),
      isRead ? 'fixed' : 'doubtful',
    );
  });
}

/** The list whose elements a callback's first parameter takes in turn, unless a test of the index picks among them. */
export function listVisitedBy(project: Project, parameter: ts.ParameterDeclaration): ts.Expression | undefined {
  const [first, index] = parameter.parent.parameters;
  const list = first === parameter ? listBehind(parameter) : undefined;
  return list && index && isTestedBefore(project, index, parameter.parent.end) ? undefined : list;
}

/** What a variable, or a pattern in its place, is filled with. */
function contentsOfVariable(project: Project, variable: ts.Node): Contents | undefined {
  if (ts.isParameter(variable)) {
    const list = variable.dotDotDotToken ? undefined : listVisitedBy(project, variable);
    return list && elementsOf(project, list);
  }
  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    if (ts.isForOfStatement(loop)) return elementsOf(project, loop.expression);
    return variable.initializer && !ts.isIdentifier(variable.name) ? contents([variable.initializer]) : undefined;
  }
  if (!ts.isBindingElement(variable) || variable.initializer || variable.dotDotDotToken) return undefined;
  const pattern = variable.parent;
  const key = ts.isArrayBindingPattern(pattern) ? String(pattern.elements.indexOf(variable)) : keyOfBinding(variable);
  return key === undefined
    ? undefined
    : followContents(contentsOfVariable(project, pattern.parent), holder => contentsAt(project, holder, key));
}

/** The initialiser of a `readonly` field. A subclass may give it another value, unless it is private. */
function contentsOfField(project: Project, read: ts.PropertyAccessExpression): Contents | undefined {
  const isOwn = read.expression.kind === ts.SyntaxKind.ThisKeyword;
  const field = declarationOf((isOwn ? symbolOf : staticSymbolOf)(project, read));
  if (!field || !ts.isPropertyDeclaration(field) || !field.initializer) return undefined;
  if (!hasModifier(field, ts.ModifierFlags.Readonly) || usesOf(project, field).some(isWritten)) return undefined;
  if (isFilledElsewhere(field, field.parent)) return undefined;
  const isFinal = !isOwn || hasModifier(field, ts.ModifierFlags.Private) || ts.isPrivateIdentifier(field.name);
  return contents([field.initializer], isFinal ? 'fixed' : 'doubtful');
}

export const contentsOf: (project: Project, read: ts.Expression) => Contents | undefined = perProject(
  (project, read: ts.Expression) => {
    if (ts.isElementAccessExpression(read)) return contentsOfElement(project, read);
    if (ts.isPropertyAccessExpression(read))
      return contentsAt(project, read.expression, read.name.text) ?? contentsOfField(project, read);
    const variable = ts.isIdentifier(read) ? declarationOf(symbolOf(project, read)) : undefined;
    const found = variable && contentsOfVariable(project, variable);
    return found && !isReassigned(project, variable) ? found : undefined;
  },
  undefined,
);
