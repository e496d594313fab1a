// Follows a written type to its branches, through aliases and type arguments.
import ts from 'typescript';
import { readWrittenMarker, takesBaseType } from '../../../contracts/markers.js';
import { markerNameOf } from '../../../contracts/marks.js';
import {
  bindingsFor,
  expandOnce,
  namesType,
  typeArgumentsOf,
  type Alias,
  type Expansion,
  type ScopedType,
} from '../../../symbols/written-types.js';
import { writtenTypeOf } from '../../../syntax/declarations.js';
import { nameOf } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import { namesIn } from '../../../syntax/references.js';
import { createMemory, step } from './allowance.js';
import { constrained, layered, UNWRITTEN, type Alternative, type Bound } from './alternative.js';
import { ofIndexedAccess, ofMapped } from './computed-types.js';
import { ofConditional } from './conditionals.js';
import { intersect } from './intersections.js';
import { idOf, isInLibrary, type Reader } from './reader.js';
import { ofAwaited, ofTypeQuery } from './signatures.js';
import { withTagsOf } from './tags.js';

const namesInType = perObject((type: ts.TypeNode): ReadonlySet<string | undefined> => namesIn(type));

function follow(reader: Reader, written: ScopedType): readonly Alternative[] {
  const alternatives = expand(reader, written);
  const [only] = alternatives;
  if (!only || alternatives.length > 1) return alternatives;
  return [{ ...only, types: [...only.types, reader.project.checker.getTypeFromTypeNode(written.node)] }];
}

const remember = createMemory<readonly Alternative[]>();

/** Whether syntax names a type parameter, so that the checker's type for it is not that of this instance. */
export function isOpen({ node, bindings }: ScopedType): boolean {
  return bindings !== undefined && [...bindings.keys()].some(parameter => namesInType(node).has(nameOf(parameter)));
}

/** Syntax that names no type parameter means the same in every instance, and so is followed once. */
export function alternativesOf(reader: Reader, written: ScopedType): readonly Alternative[] {
  const { node } = written;
  return step(reader, node, () =>
    isOpen(written) ? follow(reader, written) : remember(reader, node, 'closed', () => follow(reader, { node })),
  );
}

/** What a type parameter stands for is followed once, however often it is used. */
export function alternativesOfBound(reader: Reader, bound: Bound): readonly Alternative[] {
  return bound.alternatives ?? remember(reader, bound, 'bound', () => alternativesOf(reader, bound));
}

export function asHead(written: ScopedType): Alternative[] {
  return [{ ...UNWRITTEN, heads: [written] }];
}

function expand(reader: Reader, written: ScopedType): readonly Alternative[] {
  const { node, bindings } = written;
  const of = (part: ts.TypeNode): readonly Alternative[] => alternativesOf(reader, { node: part, bindings });
  const expansion = expandOnce(reader.project, written);
  if (namesType(node)) return ofReference(reader, written, expansion);
  if (expansion.next) return alternativesOf(reader, expansion.next);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(of);
  if (ts.isIntersectionTypeNode(node))
    return intersect(reader, node.types.filter(part => !isEmptyLiteral(part)).map(of));
  if (ts.isIndexedAccessTypeNode(node)) return ofIndexedAccess(reader, written, node);
  if (ts.isConditionalTypeNode(node)) return ofConditional(reader, written, node);
  if (ts.isTypeQueryNode(node)) return ofTypeQuery(reader, written, node);
  return ts.isMappedTypeNode(node) ? ofMapped(reader, written, node) : asHead(written);
}

/** The `{}` of `T & {}`, which only takes `null` and `undefined` away. */
function isEmptyLiteral(node: ts.TypeNode): boolean {
  return ts.isTypeLiteralNode(node) && node.members.length === 0;
}

/** What a type parameter stands for, if the syntax is one. */
export function boundBy({ project }: Reader, written: ScopedType): Bound | undefined {
  const { symbol, alias, next } = written.bindings ? expandOnce(project, written) : {};
  return symbol && !alias ? next : undefined;
}

/** A parameter that is only passed on keeps its meaning, so that a recursive generic type meets itself again. */
function argumentsOf(reader: Reader, reference: ScopedType): ScopedType[] {
  return typeArgumentsOf(reference).map(argument => boundBy(reader, argument) ?? argument);
}

/** The bindings that a reference gives to all the declarations of what it names. */
export function bindingsOf(reader: Reader, reference: ScopedType, symbol: ts.Symbol): ScopedType['bindings'] {
  const given = argumentsOf(reader, reference);
  const bindings = new Map(
    symbol.declarations?.flatMap(declaration => [...(bindingsFor(declaration as Alias, given) ?? [])]),
  );
  return bindings.size > 0 ? bindings : undefined;
}

function ofReference(reader: Reader, written: ScopedType, { symbol, alias, next }: Expansion): readonly Alternative[] {
  if (next && !alias) return alternativesOfBound(reader, next);
  const marker = markerNameOf(symbol);
  if (marker !== undefined) return ofMarker(reader, written, marker);
  if (!symbol || !alias) return asHead(typeArgumentsOf(written).length > 0 ? written : { node: written.node });
  const [awaited] = symbol.name === 'Awaited' && isInLibrary(reader, alias) ? argumentsOf(reader, written) : [];
  if (awaited) return ofAwaited(reader, alternativesOfBound(reader, awaited));
  const bindings = bindingsOf(reader, written, symbol);
  const alternatives = alternativesOfAlias(reader, alias, bindings);
  return bindings ? alternatives : layered(alternatives, { kind: 'alias', symbol });
}

function ofMarker(reader: Reader, written: ScopedType, marker: string): readonly Alternative[] {
  const given = argumentsOf(reader, written);
  const { meaning } = readWrittenMarker(reader.project, marker, given);
  const base = takesBaseType(marker) && given[0] ? alternativesOf(reader, given[0]) : asHead(written);
  const marked = base.map(alternative => ({ ...alternative, types: [], marked: meaning !== undefined }));
  return constrained(marked, meaning ? [meaning] : []);
}

export function alternativesOfAlias(
  reader: Reader,
  alias: Alias,
  bindings?: ScopedType['bindings'],
): readonly Alternative[] {
  const listed = ts.isJSDocTypedefTag(alias) ? alias.typeExpression : undefined;
  const node = writtenTypeOf(alias) ?? listed;
  const given = [...(bindings?.values() ?? [])].map(bound => idOf(reader, bound)).join();
  return remember(reader, alias, given, () =>
    withTagsOf(reader, alias, node ? alternativesOf(reader, { node, bindings }) : [UNWRITTEN]),
  );
}
