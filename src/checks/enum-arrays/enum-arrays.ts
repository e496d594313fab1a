// Finds the calls that build a new array from an enum: `Object.values`, `keys`, `entries` and hand-written ones.
import ts from 'typescript';
import { foundAt, oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { enumNamedBy, type EnumObject } from '../../symbols/enum-object.js';
import { implementationOf } from '../../symbols/implementations.js';
import { staticSymbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isObjectLiteral } from '../../syntax/literals.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { soleResultOf } from '../../syntax/statements.js';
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

function isListing(name: string | undefined): name is Listing {
  return name === 'values' || name === 'keys' || name === 'entries';
}

function directArray(project: Project, call: ts.Node): DirectArray | undefined {
  if (!ts.isCallExpression(call) || call.arguments.length !== 1) return undefined;
  const callee = unwrap(call.expression);
  const argument = call.arguments[0];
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
  const isListed =
    isListing(lastNameOf(call.expression)) || /^[A-Z]/.test(lastNameOf(call.expression.expression) ?? '');
  const owner = isListed ? staticSymbolOf(project, call.expression.expression) : undefined;
  if (!owner || !mayListAnEnum(owner, lastNameOf(call.expression))) return undefined;
  const implementation = implementationOf(project, call.expression);
  let result = implementation && soleResultOf(implementation);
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

/** Each `Object.values`, `keys` or `entries` of an enum in a file, in source order. */
export const directArraysIn = oncePerProject((project, file: ts.SourceFile) =>
  foundAt(directArray, project, nodesOf(file, ts.SyntaxKind.CallExpression)),
);

/** The same, followed by the calls of hand-written methods that only return such an array. */
export const enumArraysIn = oncePerProject((project, file: ts.SourceFile): EnumArray[] => [
  ...directArraysIn(project, file),
  ...foundAt(handWrittenArray, project, nodesOf(file, ts.SyntaxKind.CallExpression)),
]);

export function isDirect(array: EnumArray): array is DirectArray {
  return array.argument !== undefined;
}
