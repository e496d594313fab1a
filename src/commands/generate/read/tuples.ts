// Finds what is written for the items of a tuple, and matches them with a pattern.
import ts from 'typescript';
import { isRestElement } from '../../../syntax/type-nodes.js';
import { createMemory } from './allowance.js';
import { UNWRITTEN, type Alternative, type Head } from './alternative.js';
import { inside } from './contents.js';
import type { Reader } from './reader.js';
import { alternativesOf } from './syntax.js';
import { withTagsOf } from './tags.js';

interface Items {
  readonly items: readonly (readonly Alternative[])[];
  /** True if the tuple has exactly that many. */
  readonly isFixed: boolean;
}

function isOptional(element: ts.TypeNode): boolean {
  return ts.isOptionalTypeNode(element) || (ts.isNamedTupleMember(element) && element.questionToken !== undefined);
}

function typeOf(element: ts.TypeNode): ts.TypeNode {
  return ts.isRestTypeNode(element) || ts.isNamedTupleMember(element) ? element.type : element;
}

const remember = createMemory<Items>();

/** In the checker's positions: a spread tuple is flattened, and a spread array takes one. */
export function itemsOf(reader: Reader, head: Head): Items | undefined {
  const { node, bindings, items } = head;
  if (items) return { items, isFixed: !head.isOpenEnded };
  return ts.isTupleTypeNode(node)
    ? remember(reader, head, undefined, () => followItems(reader, node, bindings))
    : undefined;
}

function followItems(reader: Reader, node: ts.TupleTypeNode, bindings: Head['bindings']): Items {
  const runs = node.elements.map((element): Items => {
    const alternatives = alternativesOf(reader, { node: typeOf(element), bindings });
    const tagged = ts.isNamedTupleMember(element) ? withTagsOf(reader, element, alternatives) : alternatives;
    if (!isRestElement(element)) return { items: [tagged], isFixed: !isOptional(element) };
    const [head] = alternatives[0]?.heads ?? [];
    const spread = head && itemsOf(reader, head);
    if (spread) return { ...spread, isFixed: spread.isFixed && alternatives.length === 1 };
    return { items: [alternatives.flatMap(list => inside(reader, list, undefined))], isFixed: false };
  });
  return { items: runs.flatMap(run => run.items), isFixed: runs.every(run => run.isFixed) };
}

export interface TupleMatch {
  /** `undefined` where it depends on more than the length. */
  readonly passes: boolean | undefined;
  /** Each element of the pattern, and what stands there. */
  readonly parts: readonly (readonly [ts.TypeNode, readonly Alternative[]])[];
}

/** Sets a tuple of known length against a pattern such as `[infer First, ...infer Rest]`, so that a fold over it ends. */
export function matchTuple(
  reader: Reader,
  pattern: ts.TypeNode,
  checked: readonly Alternative[],
): TupleMatch | undefined {
  const [head, ...others] = checked.length === 1 ? (checked[0]?.heads ?? []) : [];
  if (!head || others.length > 0 || !ts.isTupleTypeNode(pattern) || pattern.elements.some(isOptional)) return undefined;
  const { items = [], isFixed = false } = itemsOf(reader, head) ?? {};
  const { elements } = pattern;
  const rests = elements.filter(isRestElement).map(typeOf);
  if (!isFixed || rests.length > 1 || !rests.every(rest => ts.isInferTypeNode(rest) || ts.isArrayTypeNode(rest)))
    return undefined;

  const rest = elements.findIndex(isRestElement);
  const surplus = items.length - elements.length;
  if (rest < 0 ? surplus !== 0 : surplus < -1) return { passes: false, parts: [] };
  const at = (index: number): readonly Alternative[] =>
    index === rest
      ? [{ ...UNWRITTEN, heads: [{ ...head, items: items.slice(rest, rest + surplus + 1) }] }]
      : (items[index > rest ? index + surplus : index] ?? []);
  const takesAll = elements.map(typeOf).every(node => ts.isInferTypeNode(node) && !node.typeParameter.constraint);
  return { passes: takesAll || undefined, parts: elements.map((element, index) => [typeOf(element), at(index)]) };
}
