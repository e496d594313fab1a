import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { enumNamedBy, type EnumObject } from '../../symbols/enum-object.js';
import { implementationOf } from '../../symbols/implementations.js';
import { staticSymbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { firstIndexFrom } from '../../syntax/lists.js';
import { isObjectLiteral } from '../../syntax/literals.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { walk } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';

export type Listing = 'values' | 'keys' | 'entries';

/** A call that builds a new array from an enum. */
export interface EnumArray {
  readonly call: ts.CallExpression;
  readonly listing: Listing;
  readonly target: EnumObject;
  /** The enum as this call names it. A hand-written `Color.values()` has none. */
  readonly argument?: ts.Expression;
}

export type DirectArray = Required<EnumArray>;

const DIRECT = /\bObject\s*(?:\??\.\s*(?:values|keys|entries|\/[*/])|\[|\/[*/])/g;
const HAND_WRITTEN = /\(\s*\)(?<=(?:\.(?:values|keys|entries)|\b[A-Z]\w*\s*\.\w+)\(\s*\))/g;
const FOR_IN = /\bfor\s*\([^;)]{0,200}?\sin\b/g;

export function mayBuildArrays(text: string): boolean {
  return text.search(DIRECT) >= 0 || text.search(HAND_WRITTEN) >= 0;
}

export function mayEnumerate(text: string): boolean {
  return text.search(DIRECT) >= 0 || text.search(FOR_IN) >= 0;
}

/** The nodes around each match of a pattern. The rest of the tree is not entered. */
function nodesAround(file: ts.SourceFile, pattern: RegExp): ts.Node[] {
  const marks = Array.from(file.text.matchAll(pattern), ({ index }) => ({ pos: index }));
  const nodes: ts.Node[] = [];
  walk(file, node => (marks[firstIndexFrom(marks, node.pos)]?.pos ?? Infinity) < node.end && nodes.push(node));
  return nodes;
}

function isListing(name: string | undefined): name is Listing {
  return name === 'values' || name === 'keys' || name === 'entries';
}

function directArray(project: Project, call: ts.Node): DirectArray | undefined {
  if (!ts.isCallExpression(call) || call.arguments.length !== 1) return undefined;
  const [callee, argument] = [unwrap(call.expression), call.arguments[0]];
  const listing = lastNameOf(callee);
  if (!argument || !isListing(listing) || !isAccess(callee) || lastNameOf(callee.expression) !== 'Object') {
    return undefined;
  }
  const target = enumNamedBy(project, argument);
  return target && globalNameOf(project, callee) === `Object.${listing}`
    ? { call, listing, target, argument }
    : undefined;
}

export function handWrittenArray(project: Project, call: ts.Node): EnumArray | undefined {
  if (!ts.isCallExpression(call) || call.arguments.length > 0 || !isAccess(call.expression)) return undefined;
  const owner = staticSymbolOf(project, call.expression.expression);
  if (!owner || !mayListAnEnum(owner, lastNameOf(call.expression))) return undefined;
  const implementation = implementationOf(project, call.expression);
  let result = implementation && onlyResultOf(implementation);
  // A function merged into an enum has to filter itself out.
  while (result && ts.isCallExpression(result) && isAccess(result.expression)) {
    if (lastNameOf(result.expression) !== 'filter') break;
    result = unwrap(result.expression.expression);
  }
  const built = result && directArray(project, result);
  return built && { call, listing: built.listing, target: built.target };
}

function mayListAnEnum({ flags, valueDeclaration }: ts.Symbol, method: string | undefined): boolean {
  if (flags & ts.SymbolFlags.RegularEnum) return true;
  if (!isListing(method)) return false;
  if (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.ValueModule)) return true;
  const initializer = valueDeclaration && ts.isVariableDeclaration(valueDeclaration) && valueDeclaration.initializer;
  if (!initializer) return false;
  return isObjectLiteral(initializer);
}

/** The expression that a function returns, if it does nothing else. */
export function onlyResultOf(implementation: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  const { body, asteriskToken } = implementation;
  if (!body || asteriskToken || ts.getCombinedModifierFlags(implementation) & ts.ModifierFlags.Async) return undefined;
  if (!ts.isBlock(body)) return unwrap(body);
  const [only] = body.statements;
  return body.statements.length === 1 && only && ts.isReturnStatement(only) && only.expression
    ? unwrap(only.expression)
    : undefined;
}

/** Each `Object.values`, `keys` or `entries` of an enum in a file, in source order. */
export const directArraysIn = oncePerProject((project, file: ts.SourceFile) =>
  nodesAround(file, DIRECT).flatMap(node => directArray(project, node) ?? []),
);

/** The same, followed by the calls of hand-written methods that only return such an array. */
export const enumArraysIn = oncePerProject((project, file: ts.SourceFile): EnumArray[] => [
  ...directArraysIn(project, file),
  ...nodesAround(file, HAND_WRITTEN).flatMap(node => handWrittenArray(project, node) ?? []),
]);

export function isDirect(array: EnumArray): array is DirectArray {
  return array.argument !== undefined;
}

export function forInLoopsIn(file: ts.SourceFile): ts.ForInStatement[] {
  return nodesAround(file, FOR_IN).filter(ts.isForInStatement);
}
