// The branches of a written type, which carry the tags that the checker does not know.
import ts from 'typescript';
import type { Constraint } from '../../../contracts/model.js';
import type { ScopedType } from '../../../symbols/written-types.js';
import type { SchemaTag } from '../shape.js';

export type Limit = Constraint | SchemaTag;

export interface Head extends ScopedType {
  /** For what `...infer Rest` takes of a tuple, which no syntax spells out. */
  readonly items?: readonly (readonly Alternative[])[];
  /** Set where the items are parameters, of which some are optional or a rest. */
  readonly isOpenEnded?: boolean;
  /** For a method, which has no syntax for its type as a whole. */
  readonly signature?: ts.SignatureDeclaration;
}

/** What an alternative was reached through: an alias that may have a schema, or a declaration that converts. */
export type Layer =
  | { readonly kind: 'alias'; readonly symbol: ts.Symbol }
  | { readonly kind: 'conversion'; readonly declaration: ts.Node };

/**
 * One branch of a type as it is written. The checker says which values a type holds, but it erases aliases of `number`
 * and knows no tags, so the syntax is followed beside it. Alternatives only ever add to what the checker says.
 */
export interface Alternative {
  /** The syntax that it comes down to: several for an intersection, none where only the checker knows. */
  readonly heads: readonly Head[];
  /** Innermost first. */
  readonly constraints: readonly Limit[];
  /** Outermost first. */
  readonly layers: readonly Layer[];
  /** The checker's types for the syntax on the way here, which tell it from a similar branch. */
  readonly types: readonly ts.Type[];
  /** Whether a marker was read from the syntax, which knows more about it than the checker does. */
  readonly marked: boolean;
  /** Set on the branches of a conditional type whose test could not be decided. */
  readonly guessed?: true | undefined;
  /** For a part of a type that the syntax could not be followed to, that type. */
  readonly lost?: readonly Alternative[] | undefined;
}

export const UNWRITTEN: Alternative = { heads: [], constraints: [], layers: [], types: [], marked: false };

/** A property's name, a tuple's position, or `undefined` for any element of an array or value of a record. */
export type Key = string | number | undefined;

/** What a type parameter stands for. That of a mapped type stands for one key, and that of `infer` for no syntax. */
export interface Bound extends ScopedType {
  readonly mapped?: { readonly key: Key };
  readonly alternatives?: readonly Alternative[];
}

export function bind({ bindings }: ScopedType, parameter: ts.Node, bound: Bound): ScopedType['bindings'] {
  return new Map(bindings).set(parameter, bound);
}

export function conversionsOf({ layers }: Alternative): Extract<Layer, { kind: 'conversion' }>[] {
  return layers.filter(layer => layer.kind === 'conversion');
}

/** With more constraints, the schema of an alias on the way no longer says it all. */
export function constrained(
  alternatives: readonly Alternative[],
  constraints: readonly Limit[],
): readonly Alternative[] {
  if (constraints.length === 0) return alternatives;
  return alternatives.map(alternative => ({
    ...alternative,
    constraints: [...new Set([...alternative.constraints, ...constraints])],
    layers: conversionsOf(alternative),
  }));
}

export function layered(alternatives: readonly Alternative[], layer: Layer): readonly Alternative[] {
  return alternatives.map(alternative => ({ ...alternative, layers: [layer, ...alternative.layers] }));
}

export function isNever({ heads }: Alternative): boolean {
  return heads.length === 1 && heads[0]?.node.kind === ts.SyntaxKind.NeverKeyword;
}

/** What all the alternatives say, for where they cannot be told apart. */
export function commonTo(alternatives: readonly Alternative[]): Alternative {
  const [first = UNWRITTEN, ...others] = alternatives.filter(alternative => !isNever(alternative));
  const constraints = first.constraints.filter(one => others.every(other => other.constraints.includes(one)));
  return { ...UNWRITTEN, constraints, lost: first.lost ?? others.find(other => other.lost)?.lost };
}
