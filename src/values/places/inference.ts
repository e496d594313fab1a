/* Which type parameters a written type depends on, and from which argument of a call the checker infers each. */
import ts from 'typescript';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import {
  aliasOf,
  expandType,
  innerType,
  symbolOfReference,
  type Alias,
  type ScopedType,
} from '../../symbols/written-types.js';
import { parameterAt, writtenTypeOf, type Signature } from '../../syntax/declarations.js';
import { isNullishNode } from '../../syntax/type-nodes.js';
import { someNode, walk } from '../../syntax/walk.js';

/** Whether a type only chooses among others: the `K` of `Settings[K]`, or the test of a conditional type. */
function onlyChooses(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIndexedAccessTypeNode(parent)) return parent.indexType === node;
  if (!ts.isConditionalTypeNode(parent) || node === parent.trueType || node === parent.falseType) return false;
  return !someNode(parent.extendsType, ts.isInferTypeNode);
}

/** For each type parameter of an alias, whether its argument can become a part of the result. */
const carriedBy: (project: Project, alias: Alias) => readonly boolean[] = perProject((project, alias: Alias) => {
  const carried = typeParametersIn(project, writtenTypeOf(alias));
  const isIntrinsic = writtenTypeOf(alias)?.kind === ts.SyntaxKind.IntrinsicKeyword;
  return ts.getEffectiveTypeParameterDeclarations(alias).map(parameter => isIntrinsic || carried.includes(parameter));
}, []);

function isDroppedArgument(project: Project, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isTypeReferenceNode(parent) || !parent.typeArguments) return false;
  const alias = aliasOf(symbolOfReference(project, parent));
  return alias !== undefined && carriedBy(project, alias)[parent.typeArguments.indexOf(node as ts.TypeNode)] === false;
}

/** The type parameters whose arguments can become a part of a written type. `skip` leaves out a part of the syntax. */
export function typeParametersIn(
  project: Project,
  type: ts.Node | undefined,
  skip?: (node: ts.Node) => boolean,
): ts.Node[] {
  const found: ts.Node[] = [];
  if (!type) return found;
  walk(type, node => {
    if (skip?.(node) || (node !== type && (onlyChooses(node) || isDroppedArgument(project, node)))) return false;
    const symbol = ts.isTypeReferenceNode(node) ? symbolOfReference(project, node) : undefined;
    if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) found.push(...(symbol.declarations ?? []));
    return true;
  });
  return found;
}

const TRANSPARENT = new Set(['Awaited', 'NonNullable', 'Readonly', 'Promise', 'PromiseLike']);

/** Whether a type is a type parameter's value itself (`T`, `T | undefined`, `Promise<T>`, `T[K]`), and not a holder of it. */
export function isBare(project: Project, type: ts.TypeNode): boolean {
  const inner = ts.isIndexedAccessTypeNode(type) ? type.objectType : innerType(type);
  if (inner) return isBare(project, inner);
  if (ts.isUnionTypeNode(type)) return type.types.every(part => isNullishNode(part) || isBare(project, part));
  if (!ts.isTypeReferenceNode(type)) return false;
  const symbol = symbolOfReference(project, type);
  const argument = type.typeArguments?.[0];
  if (!argument) return ((symbol?.flags ?? 0) & ts.SymbolFlags.TypeParameter) !== 0;
  return TRANSPARENT.has(symbol?.name ?? '') && isPlatformSymbol(project, symbol) && isBare(project, argument);
}

/** The type parameters that take their values from an argument of this type. For a callback, those of its result. */
function inferredFrom(project: Project, type: ScopedType): ts.Node[] {
  const { node, bindings } = expandType(project, type);
  const isGivenToCallback = (part: ts.Node): boolean => ts.isParameter(part) && part.parent === node;
  const isNoSource = (part: ts.Node): boolean => isGivenToCallback(part) || ts.isIndexedAccessTypeNode(part);
  return typeParametersIn(project, node, isNoSource).flatMap(parameter => {
    const argument = bindings?.get(parameter);
    return argument ? inferredFrom(project, argument) : [parameter];
  });
}

export interface Source {
  readonly argument: ts.Expression;
  /** The written type of the parameter that takes it. */
  readonly type: ts.TypeNode;
}

/** The one argument from which a call's type parameter is inferred, if there is only one. */
export function soleSourceOf(
  project: Project,
  call: ts.CallExpression,
  signature: Signature,
  typeParameter: ts.Node,
): Source | undefined {
  const sources = call.arguments.flatMap((argument, index) => {
    const parameter = parameterAt(signature, index);
    const type = parameter && writtenTypeOf(parameter);
    return type && inferredFrom(project, { node: type }).includes(typeParameter) ? [{ argument, type }] : [];
  });
  return sources.length === 1 ? sources[0] : undefined;
}
