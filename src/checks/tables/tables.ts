/* Reads a list, a set, an object or a map that is written out: which elements or keys it has. */
import ts from 'typescript';
import { constantOf, evaluate, type Constant } from '../../constants/constant.js';
import { wordsOf } from '../../constants/enumerations.js';
import type { Member } from '../../contracts/model.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { hasModifier } from '../../syntax/declarations.js';
import { isAccess, nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { unwrap } from '../../syntax/wrappers.js';
import { fateOfKeys } from '../../values/storage/changes.js';
import { definitionOf } from '../../values/storage/sources.js';
import { tableIn } from '../../values/storage/tables.js';

export interface Key {
  /** As an object would store it. Missing for a constant whose value is lost. */
  readonly text: string | undefined;
  readonly constant: Constant | undefined;
}

export interface Table {
  readonly kind: 'list' | 'set' | 'object' | 'map';
  readonly literal: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;
  /** The elements of a list or a set, or the keys of an object or a map. `undefined` stands for one that is not known. */
  readonly keys: readonly (Key | undefined)[];
  /** False if a spread of something unknown may add any number of them. */
  readonly isCounted: boolean;
}

export function keyOf(project: Project, expression: ts.Expression): Key | undefined {
  const constant = constantOf(project, expression);
  const value = constant?.value ?? evaluate(project, expression);
  const isLost = constant?.root.getSourceFile().isDeclarationFile === true;
  return value !== undefined || isLost ? { text: value?.toString(), constant } : undefined;
}

function keyOfPart(
  project: Project,
  part: ts.Expression | ts.ObjectLiteralElementLike,
  isPair: boolean,
): Key | undefined {
  if (ts.isObjectLiteralElementLike(part)) {
    if (part.name && ts.isComputedPropertyName(part.name)) return keyOf(project, part.name.expression);
    return { text: nameOf(part), constant: undefined };
  }
  if (!isPair) return keyOf(project, part);
  const pair = unwrap(part);
  return ts.isArrayLiteralExpression(pair) && pair.elements[0] ? keyOf(project, pair.elements[0]) : undefined;
}

function tableOfLiteral(project: Project, kind: Table['kind'], literal: Table['literal']): Table {
  const parts: readonly (ts.Expression | ts.ObjectLiteralElementLike)[] = ts.isArrayLiteralExpression(literal)
    ? literal.elements
    : literal.properties;
  let isCounted = true;
  const keys = parts.flatMap(part => {
    if (!ts.isSpreadElement(part) && !ts.isSpreadAssignment(part)) return [keyOfPart(project, part, kind === 'map')];
    const spread = constantTableAt(project, part.expression);
    const isAlike = spread && (spread.kind === kind || (isList(spread) && isList({ kind })));
    isCounted &&= isAlike === true && spread.isCounted;
    return isAlike ? spread.keys : [undefined];
  });
  return { kind, literal, keys, isCounted };
}

export function isList({ kind }: Pick<Table, 'kind'>): boolean {
  return kind === 'list' || kind === 'set';
}

/** The table that an expression writes out. A cast does not hide it, since a cast adds no key. */
export const tableWrittenAs: (project: Project, expression: ts.Expression) => Table | undefined = perProject(
  (project, expression: ts.Expression) => {
    const node = unwrap(expression);
    const literal = tableIn(node);
    if (literal) return tableOfLiteral(project, ts.isArrayLiteralExpression(literal) ? 'list' : 'object', literal);
    const entries = ts.isNewExpression(node) && node.arguments?.[0] && tableIn(unwrap(node.arguments[0]));
    if (!entries || !ts.isArrayLiteralExpression(entries)) return undefined;
    const maker = globalNameOf(project, node.expression);
    if (maker === 'Set') return tableOfLiteral(project, 'set', entries);
    return maker === 'Map' ? tableOfLiteral(project, 'map', entries) : undefined;
  },
  undefined,
);

/** The constant, or the `readonly` field that no subclass can replace, that an expression names. */
export function holderNamedBy(project: Project, expression: ts.Expression): ts.Declaration | undefined {
  const node = unwrap(expression);
  const isField = isAccess(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  const holder = declarationOf(isField ? symbolOf(project, node) : staticSymbolOf(project, node));
  if (!holder || ts.isVariableDeclaration(holder)) return holder;
  if (!ts.isPropertyDeclaration(holder) || !hasModifier(holder, ts.ModifierFlags.Readonly)) return undefined;
  return !isField || hasModifier(holder, ts.ModifierFlags.Private) || ts.isPrivateIdentifier(holder.name)
    ? holder
    : undefined;
}

/** The table that a constant starts as. */
export function tableHeldBy(project: Project, holder: ts.Declaration): Table | undefined {
  const definition = definitionOf(project, holder);
  return definition && tableWrittenAs(project, definition);
}

/** The table that an expression names or writes out, if nothing adds to it. */
function constantTableAt(project: Project, expression: ts.Expression): Table | undefined {
  const holder = holderNamedBy(project, expression);
  if (!holder) return tableWrittenAs(project, expression);
  const table = tableHeldBy(project, holder);
  return table && fateOfKeys(project, holder) === 'unchanged' ? table : undefined;
}

const marksOf = perObject(({ keys }: Table) => new Set(keys.flatMap(key => [key?.text, key?.constant?.root])));

/** Whether a table has a member, or another of the same value, among its elements or keys. */
export function hasMember(table: Table, { value, constant }: Pick<Member, 'value' | 'constant'>): boolean {
  const marks = marksOf(table);
  return (value !== undefined && marks.has(String(value))) || (constant !== undefined && marks.has(constant.root));
}

/** Whether a list has an element at the index that a member is. */
export function reaches({ keys }: Table, { value }: Pick<Member, 'value'>): boolean {
  return typeof value !== 'number' || (value >= 0 && value < keys.length);
}

/** A last member such as `Format.COUNT` says how many others there are, and is no value to look up. */
export function withoutCount(members: readonly Member[]): readonly Member[] {
  const words = wordsOf(members.at(-1)?.path?.at(-1) ?? '');
  const isCount = members.at(-1)?.value === distinct(members).length - 1 && words.some(word => COUNTS.has(word));
  return isCount ? members.slice(0, -1) : members;
}

const COUNTS = new Set(['count', 'num', 'total', 'length']);

/** One of each value, since an entry serves all members that have its value. */
export function distinct(members: readonly Member[]): Member[] {
  const byValue = new Map<unknown, Member>();
  for (const member of members) if (!byValue.has(member.value ?? member)) byValue.set(member.value ?? member, member);
  return [...byValue.values()];
}
