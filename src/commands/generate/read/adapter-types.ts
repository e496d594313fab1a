// Says why the functions of a `@JsonAdapter` do not suit the type that it stands on.
import { intersectionConstituents, isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isNullishType } from '../../../symbols/checked-types.js';
import { parametersOf } from '../../../syntax/declarations.js';
import type { Target } from './adapters.js';
import { listIn } from './collections.js';
import { isOptional } from './fields.js';
import { scalarOf } from './matching.js';
import type { Reader } from './reader.js';

const UNTYPED = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

function resultOf({ project }: Reader, signature: ts.Signature): ts.Type {
  const result = signature.getReturnType();
  return project.checker.getAwaitedType(result) ?? result;
}

function textOf({ project }: Reader, parts: readonly ts.Type[]): string {
  const ordered = [...parts.filter(part => !isNullishType(part)), ...parts.filter(isNullishType)];
  const texts = ordered.map(part => project.checker.typeToString(part));
  return `\`${texts.slice(0, 5).join(' | ')}${texts.length > 5 ? ' | ...' : ''}\``;
}

function needsMoreArguments({ declaration }: ts.Signature): boolean {
  const second = declaration && !ts.isJSDocSignature(declaration) ? parametersOf(declaration)[1] : undefined;
  if (!second || second.flags & ts.NodeFlags.JavaScriptFile) return false;
  return !second.questionToken && !second.initializer && !second.dotDotDotToken;
}

function isGeneric({ project }: Reader, type: ts.Type): boolean {
  const given = isTypeReference(type) ? project.checker.getTypeArguments(type) : [];
  const count = isTypeReference(type) ? (type.target.typeParameters?.length ?? 0) : 0;
  return (type.flags & ts.TypeFlags.Instantiable) !== 0 || given.slice(0, count).some(it => it.isTypeParameter());
}

/** Whether one type can stand for another, apart from type arguments that are still open. */
function suits(reader: Reader, source: ts.Type, target: ts.Type): boolean {
  const { checker } = reader.project;
  if (checker.isTypeAssignableTo(source, target)) return true;
  if (!isGeneric(reader, source) && !isGeneric(reader, target)) return false;
  if (source.flags & ts.TypeFlags.Instantiable) return true;
  const names = new Set(source.getProperties().map(({ escapedName }) => escapedName));
  return target.getProperties().every(property => isOptional(property) || names.has(property.escapedName));
}

/** Whether two types can share a value, as `string` and a string enum do. */
function overlap(reader: Reader, a: ts.Type, b: ts.Type): boolean {
  const { checker } = reader.project;
  const elementsOf = (type: ts.Type): ts.Type | undefined => listIn(reader, type)?.getNumberIndexType();
  const inA = elementsOf(a);
  const inB = elementsOf(b);
  if (suits(reader, a, b) || suits(reader, b, a)) return true;
  if (inA && inB && inA !== a && inB !== b) {
    const widen = (type: ts.Type): ts.Type[] => unionConstituents(type).map(part => scalarOf(part) ?? part);
    return widen(inA).some(x => widen(inB).some(y => suits(reader, x, y) || suits(reader, y, x)));
  }
  const bareA = scalarOf(a);
  const bareB = scalarOf(b);
  if (!bareA || !bareB) return false;
  return checker.isTypeAssignableTo(bareA, bareB) || checker.isTypeAssignableTo(bareB, bareA);
}

/** Whether the compiler will see by itself that an adapter's result has the type. */
export function isPlainFit(reader: Reader, signatures: readonly ts.Signature[], parts: readonly ts.Type[]): boolean {
  const [only, other] = signatures;
  if (!only || other || only.typeParameters || parts.some(part => isGeneric(reader, part))) return false;
  const results = unionConstituents(resultOf(reader, only));
  return results.every(result => parts.some(part => reader.project.checker.isTypeAssignableTo(result, part)));
}

/** A result that is checked at run time needs only to overlap with the type. Any other must be of it. */
export function misfitOfDecoder(
  reader: Reader,
  signatures: readonly ts.Signature[],
  { parts, output }: Target,
): string | undefined {
  if (signatures.every(needsMoreArguments)) return 'needs more than one argument';
  // Whether a value has a brand is the adapter's to say.
  const cores = parts.map(part => {
    const pieces = intersectionConstituents(part);
    return scalarOf(part) ?? (pieces.length > 1 ? listIn(reader, part) : undefined) ?? part;
  });
  const objects = parts.filter(part => !scalarOf(part));
  const isOfType = (result: ts.Type): boolean => {
    if (cores.some(core => suits(reader, result, core))) return true;
    // `{ kind: 'a' | 'b' }` is of the type `{ kind: 'a' } | { kind: 'b' }`, and of neither member.
    return objects.filter(part => suits(reader, part, result)).length > 1 && !(result.flags & UNTYPED);
  };
  const fits = (signature: ts.Signature): boolean => {
    const results = unionConstituents(resultOf(reader, signature));
    if (!output) return results.every(isOfType);
    return results.some(result => parts.some(part => overlap(reader, result, part)));
  };
  const last = signatures.at(-1);
  if (!last || signatures.some(fits)) return undefined;
  const result = resultOf(reader, last);
  const elements = parts.flatMap(part => listIn(reader, part)?.getNumberIndexType() ?? []);
  const isForElements = elements.some(element => suits(reader, result, element));
  const advice = isForElements ? '. To adapt each element, put the tag on an alias of their type' : '';
  return `returns ${textOf(reader, [result])} and not ${textOf(reader, parts)}${advice}`;
}

/** The function may take less than the whole type, since what it throws becomes an issue. */
export function misfitOfEncoder(
  reader: Reader,
  signatures: readonly ts.Signature[],
  { parts }: Target,
): string | undefined {
  if (signatures.every(needsMoreArguments)) return 'needs more than one argument';
  const [first] = signatures.length === 1 && !signatures[0]?.typeParameters ? (signatures[0]?.parameters ?? []) : [];
  const declaration = first?.valueDeclaration;
  if (!first || !declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return undefined;
  const type = reader.project.checker.getTypeOfSymbol(first);
  const takesAny = unionConstituents(type).some(taken => parts.some(part => overlap(reader, part, taken)));
  return takesAny ? undefined : `takes ${textOf(reader, [type])} and not ${textOf(reader, parts)}`;
}
