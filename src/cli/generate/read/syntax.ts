import ts from 'typescript';
import { markerNameOf, readWrittenMarker, takesBaseType } from '../../../contracts/markers.js';
import {
  expandOnce,
  isReference,
  typeArgumentsOf,
  type Alias,
  type Expansion,
  type Reference,
  type ScopedType,
} from '../../../symbols/written-types.js';
import { writtenTypeOf } from '../../../syntax/declarations.js';
import { constrained, intersect, layered, UNWRITTEN, type Alternative, type Bound } from './alternative.js';
import { ofConditional, ofIndexedAccess, ofMapped } from './computed-types.js';
import type { Reader } from './reader.js';
import { withTagsOf } from './tags.js';

/** Both branches of a recursive conditional type are followed, so one written type gets a fixed allowance. */
const [MAX_DEPTH, MAX_STEPS] = [200, 50_000];
let [depth, steps] = [0, 0];

export function alternativesOf(reader: Reader, written: ScopedType): readonly Alternative[] {
  if (depth === 0) steps = 0;
  if (depth >= MAX_DEPTH || steps++ >= MAX_STEPS) return [UNWRITTEN];
  depth++;
  try {
    const alternatives = expand(reader, written);
    const [only] = alternatives;
    if (!only || alternatives.length > 1) return alternatives;
    return [{ ...only, types: [...only.types, reader.project.checker.getTypeFromTypeNode(written.node)] }];
  } finally {
    depth--;
  }
}

export function asHead(written: ScopedType): Alternative[] {
  return [{ ...UNWRITTEN, heads: [written] }];
}

function expand(reader: Reader, written: ScopedType): readonly Alternative[] {
  const { node, bindings } = written;
  const of = (part: ts.TypeNode): readonly Alternative[] => alternativesOf(reader, { node: part, bindings });
  const expansion = expandOnce(reader.project, written);
  if (isNamed(node)) return ofReference(reader, written, expansion);
  if (expansion.next) return alternativesOf(reader, expansion.next);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(of);
  if (ts.isIntersectionTypeNode(node)) return intersect(node.types.filter(part => !isEmptyLiteral(part)).map(of));
  if (ts.isIndexedAccessTypeNode(node)) return ofIndexedAccess(reader, written, node);
  if (ts.isConditionalTypeNode(node)) return ofConditional(reader, written, node);
  return ts.isMappedTypeNode(node) ? ofMapped(reader, written, node) : asHead(written);
}

/** The `{}` of `T & {}`, which only takes `null` and `undefined` away. */
function isEmptyLiteral(node: ts.TypeNode): boolean {
  return ts.isTypeLiteralNode(node) && node.members.length === 0;
}

export function isNamed(node: ts.Node): node is Reference {
  return isReference(node) || ts.isExpressionWithTypeArguments(node);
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

/** What the type parameters of an alias, interface or class stand for in a reference to it. */
export function bindingsOf(reader: Reader, reference: ScopedType, symbol: ts.Symbol): ScopedType['bindings'] {
  const given = argumentsOf(reader, reference);
  const bindings = new Map<ts.Node, ScopedType>();
  for (const declaration of symbol.declarations ?? []) {
    ts.getEffectiveTypeParameterDeclarations(declaration as Alias).forEach((parameter, index) => {
      const bound = given[index] ?? (parameter.default && { node: parameter.default, bindings: new Map(bindings) });
      if (bound) bindings.set(parameter, bound);
    });
  }
  return bindings.size > 0 ? bindings : undefined;
}

function ofReference(reader: Reader, written: ScopedType, { symbol, alias, next }: Expansion): readonly Alternative[] {
  const bound: Bound | undefined = alias ? undefined : next;
  if (bound) return bound.alternatives ?? alternativesOf(reader, bound);
  const marker = markerNameOf(symbol);
  if (marker !== undefined) return ofMarker(reader, written, marker);
  if (!symbol || !alias) return asHead(typeArgumentsOf(written).length > 0 ? written : { node: written.node });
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
  return withTagsOf(reader, alias, node ? alternativesOf(reader, { node, bindings }) : [UNWRITTEN]);
}
