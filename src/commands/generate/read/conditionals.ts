// Follows a conditional type: decides its test where that is possible, and binds what `infer` finds.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { innerType, namesType, symbolOfReference, type ScopedType } from '../../../symbols/written-types.js';
import { perObject } from '../../../syntax/node-cache.js';
import { walk } from '../../../syntax/walk.js';
import { Exhausted, MAX_BRANCHES } from './allowance.js';
import { bind, UNWRITTEN, type Alternative, type Key } from './alternative.js';
import { distribute, holdsKey, keysOf } from './computed-types.js';
import { inside } from './contents.js';
import type { Reader } from './reader.js';
import { partsOfSignature } from './signatures.js';
import { alternativesOf, asHead, bindingsOf, boundBy, isOpen } from './syntax.js';
import { matchTuple, type TupleMatch } from './tuples.js';

type Alternatives = readonly Alternative[];
type Bindings = ScopedType['bindings'];

const infersIn = perObject((pattern: ts.TypeNode): readonly ts.InferTypeNode[] => {
  const found: ts.InferTypeNode[] = [];
  walk(pattern, node => {
    if (ts.isInferTypeNode(node)) found.push(node);
  });
  return found;
});

function bare(node: ts.TypeNode): ts.TypeNode {
  const inner = innerType(node);
  return inner ? bare(inner) : node;
}

/** The parts of a pattern, each with what stands there in the checked type. */
function partsOfPattern(reader: Reader, node: ts.TypeNode, checked: Alternatives): TupleMatch['parts'] {
  const at = (key: Key): Alternatives => checked.flatMap(owner => inside(reader, owner, key));
  if (ts.isArrayTypeNode(node)) return [[node.elementType, at(undefined)]];
  if (ts.isTupleTypeNode(node))
    return matchTuple(reader, node, checked)?.parts ?? node.elements.map((element, index) => [element, at(index)]);
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) return partsOfSignature(reader, node, checked);
  if (ts.isTypeLiteralNode(node)) {
    const properties = node.members.filter(ts.isPropertySignature);
    return properties.flatMap(({ name, type }) => (type && 'text' in name ? [[type, at(name.text)]] : []));
  }
  const symbol = namesType(node) ? symbolOfReference(reader.project, node) : undefined;
  if (!namesType(node) || !symbol) return [];
  if (/^(Readonly)?Array$/.test(symbol.name)) return (node.typeArguments ?? []).map(part => [part, at(undefined)]);
  const same = checked
    .flatMap(({ heads }) => heads)
    .filter(head => namesType(head.node) && symbolOfReference(reader.project, head.node) === symbol);
  const given = same.map(head => [...(bindingsOf(reader, head, symbol)?.values() ?? [])]);
  return (node.typeArguments ?? []).map((part, index) => [
    part,
    given.flatMap(bounds => (bounds[index] ? alternativesOf(reader, bounds[index]) : [])),
  ]);
}

/** What each `infer` of a pattern finds in the checked type. */
function inferred(reader: Reader, pattern: ts.TypeNode, checked: Alternatives): [ts.Node, Alternatives][] {
  const node = bare(pattern);
  if (ts.isInferTypeNode(node)) return [[node, checked]];
  if (infersIn(node).length === 0) return [];
  return partsOfPattern(reader, node, checked).flatMap(([part, found]) => inferred(reader, part, found));
}

/** Where the syntax does not show what an `infer` finds, that stands for something lost. */
function withInferred(reader: Reader, test: ScopedType, checked: Alternatives): Bindings {
  const found = new Map(inferred(reader, test.node, checked));
  let { bindings } = test;
  for (const node of infersIn(test.node)) {
    const known = found.get(node) ?? [];
    // What is cut out of a string is a literal, and has no tags to lose.
    const unknown = ts.isTemplateLiteralTypeSpan(node.parent) ? asHead({ node }) : [{ ...UNWRITTEN, lost: checked }];
    const alternatives = known.length > 0 ? known : unknown;
    bindings = bind({ node, bindings }, node.typeParameter, { node, alternatives });
  }
  return bindings;
}

/** The checker's type for some syntax in this instance, where that needs no type to be instantiated. */
function exactTypeOf(reader: Reader, written: ScopedType): ts.Type | undefined {
  const { checker } = reader.project;
  const node = bare(written.node);
  const scoped = { ...written, node };
  const bound = boundBy(reader, scoped);
  if (bound?.mapped) return undefined;
  if (bound?.alternatives) {
    const [head, other] = bound.alternatives.length === 1 ? (bound.alternatives[0]?.heads ?? []) : [];
    return head && !other && !head.items && !head.signature ? exactTypeOf(reader, head) : undefined;
  }
  if (bound) return exactTypeOf(reader, bound);
  if (!isOpen(scoped)) return infersIn(node).length > 0 ? undefined : checker.getTypeFromTypeNode(node);
  if (!ts.isIndexedAccessTypeNode(node)) return undefined;
  const owner = exactTypeOf(reader, { ...written, node: node.objectType });
  const [key, other] = owner ? keysOf(reader, { ...written, node: node.indexType }) : [];
  const property = key !== undefined && other === undefined ? owner?.getProperty(String(key)) : undefined;
  return property && checker.getTypeOfSymbol(property);
}

/** Whether a type is assignable to the one that it is tested for. `undefined` if that is so of only some members. */
function isAssignable(reader: Reader, source: ScopedType, test: ScopedType): boolean | undefined {
  const { checker } = reader.project;
  const target = exactTypeOf(reader, test);
  const type = target && exactTypeOf(reader, source);
  if (!target || !type) return undefined;
  const parts = unionConstituents(type);
  if ([...parts, target].some(({ flags }) => flags & ts.TypeFlags.Instantiable) || type.flags & ts.TypeFlags.Any)
    return undefined;
  if (checker.isTypeAssignableTo(type, target)) return true;
  const isDistributed = boundBy(reader, source) !== undefined;
  return isDistributed && parts.some(part => checker.isTypeAssignableTo(part, target)) ? undefined : false;
}

function decide(reader: Reader, source: ScopedType, test: ScopedType, checked: Alternatives): boolean | undefined {
  const [key, ...others] = keysOf(reader, source);
  const bySyntax =
    key === undefined || others.length > 0
      ? matchTuple(reader, bare(test.node), checked)?.passes
      : holdsKey(reader, test, key);
  return bySyntax ?? isAssignable(reader, source, test);
}

/** Follows both branches where the test cannot be decided. The checker's type then picks among them. */
export function ofConditional(
  reader: Reader,
  written: ScopedType,
  { checkType, extendsType, trueType, falseType }: ts.ConditionalTypeNode,
): Alternatives {
  const branches = (checked: Alternatives, bindings: Bindings): Alternatives => {
    const test = { node: extendsType, bindings };
    const passes = decide(reader, { node: checkType, bindings }, test, checked);
    const ifFalse = (): Alternatives => alternativesOf(reader, { node: falseType, bindings });
    if (passes === false) return ifFalse();
    const ifTrue = alternativesOf(reader, { node: trueType, bindings: withInferred(reader, test, checked) });
    if (passes) return ifTrue;
    return [...ifTrue, ...ifFalse()].map(branch => (branch.guessed ? branch : { ...branch, guessed: true }));
  };
  const source = { ...written, node: checkType };
  const all =
    distribute(reader, source, (branch, bindings) => branches([branch], bindings)) ??
    branches(alternativesOf(reader, source), written.bindings);
  if (all.length > MAX_BRANCHES) throw new Exhausted();
  return all;
}
