// Multiplies out the branches of an intersection.
import ts from 'typescript';
import { MAX_BRANCHES, noteLostTags } from './allowance.js';
import { commonTo, conversionsOf, type Alternative, type Head } from './alternative.js';
import type { Reader } from './reader.js';

type Alternatives = readonly Alternative[];

function saysNothing({ node }: Head): boolean {
  return node.kind === ts.SyntaxKind.UnknownKeyword || node.kind === ts.SyntaxKind.AnyKeyword;
}

function both(a: Alternative, b: Alternative): Alternative {
  return {
    heads: [...new Set([...a.heads, ...b.heads])].filter(head => !saysNothing(head)),
    constraints: [...new Set([...a.constraints, ...b.constraints])],
    layers: conversionsOf(conversionsOf(a).length > 0 ? a : b),
    types: [],
    marked: a.marked || b.marked,
    guessed: a.guessed ?? b.guessed,
    lost: a.lost ?? b.lost,
  };
}

/** A branch that both have takes in its products with the others. Without that, a recursive type grows at each turn. */
function product(reader: Reader, left: Alternatives, right: Alternatives): Alternatives {
  const isPlain = (it: Alternative): boolean => it.heads.length > 0 && conversionsOf(it).length === 0;
  const byHeads = new Map(right.filter(isPlain).map(it => [it.heads, it.constraints]));
  const shared = left.filter(it => isPlain(it) && byHeads.get(it.heads) === it.constraints);
  const taken = new Map(shared.map(it => [it.heads, it.constraints]));
  const isUnshared = (it: Alternative): boolean => !isPlain(it) || taken.get(it.heads) !== it.constraints;
  const as = left.filter(isUnshared);
  const bs = right.filter(isUnshared);
  if (as.length * bs.length <= Math.max(MAX_BRANCHES, as.length, bs.length))
    return [...shared, ...as.flatMap(a => bs.map(b => both(a, b)))];
  noteLostTags(reader, as[0]?.heads[0]?.node);
  return [...shared, both(commonTo(as), commonTo(bs))];
}

/** The branches of an intersection. An operand with none says nothing. */
export function intersect(reader: Reader, operands: readonly Alternatives[]): Alternatives {
  const [first = [], ...others] = operands.filter(operand => operand.length > 0);
  return others.reduce((all, operand) => product(reader, all, operand), first);
}
