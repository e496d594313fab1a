// Recognises a linear search of an enum array: `includes`, `indexOf`, and `some` or `find` by equality.
import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { parametersOf } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { identifiersIn, isSameReference, isVariableUse } from '../../syntax/references.js';
import { soleResultOf } from '../../syntax/statements.js';
import { walk } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';
import type { EnumArray } from './enum-arrays.js';

/** A linear search of an enum's array for one thing. */
export interface Search {
  readonly array: EnumArray;
  readonly call: ts.CallExpression;
  readonly method: 'includes' | 'indexOf' | 'some' | 'find';
  /** What the needle is compared with. `entries` is a whole pair. */
  readonly among: EnumArray['listing'];
  readonly needle: ts.Expression;
  readonly predicate?: Predicate;
}

/** A callback that only compares something of its element with the needle. */
export interface Predicate {
  readonly callback: ts.ArrowFunction | ts.FunctionExpression;
  readonly parameter: ts.ParameterDeclaration;
  readonly subject: ts.Expression;
  readonly isStrict: boolean;
}

/** The search that is made of `receiver`, which is the array's call unless a variable stands between. */
export function searchOf(array: EnumArray, receiver: ts.Node = array.call): Search | undefined {
  const { name: method, call } = methodCalledOn(receiver) ?? {};
  const first = call?.arguments[0];
  if (!call || !first) return undefined;
  if (method === 'includes' || method === 'indexOf')
    return { array, call, method, among: array.listing, needle: first };
  const callback = unwrap(first);
  if (method !== 'some' && method !== 'find') return undefined;
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return undefined;
  const [parameter] = parametersOf(callback);
  const test = soleResultOf(callback);
  if (!parameter || parameter.dotDotDotToken || !test || !ts.isBinaryExpression(test)) return undefined;
  const isStrict = test.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken;
  if (!isStrict && test.operatorToken.kind !== ts.SyntaxKind.EqualsEqualsToken) return undefined;
  const isReversed = mentionsParameter(test.right, callback);
  const subject = isReversed ? test.right : test.left;
  const needle = isReversed ? test.left : test.right;
  const among = partReadBy(unwrap(subject), parameter.name, array);
  if (!among || mentionsParameter(needle, callback)) return undefined;
  return { array, call, method, among, needle, predicate: { callback, parameter, subject, isStrict } };
}

function mentionsParameter(node: ts.Node, callback: ts.SignatureDeclaration): boolean {
  const names: string[] = [];
  for (const { name } of parametersOf(callback))
    walk(name, part => (ts.isIdentifier(part) && names.push(part.text)) || true);
  return names.some(name => identifiersIn(node.getSourceFile(), node, name).some(isVariableUse));
}

/** Whether an expression is the key or the value of the member that the callback is looking at. */
function partReadBy(node: ts.Expression, element: ts.BindingName, array: EnumArray): Search['among'] | undefined {
  const isName = (name: ts.Node | undefined, use: ts.Expression): boolean =>
    name !== undefined && ts.isIdentifier(name) && isSameReference(name, use);
  if (isName(element, node)) return array.listing;
  if (ts.isElementAccessExpression(node) && array.argument && isSameReference(node.expression, array.argument)) {
    return partReadBy(unwrap(node.argumentExpression), element, array) === 'keys' ? 'values' : undefined;
  }
  if (array.listing !== 'entries') return undefined;
  const PARTS = ['keys', 'values'] as const;
  if (ts.isArrayBindingPattern(element)) {
    const isPlain = (item: ts.ArrayBindingElement): item is ts.BindingElement =>
      ts.isBindingElement(item) && !item.initializer && !item.dotDotDotToken;
    return PARTS[element.elements.findIndex(item => isPlain(item) && isName(item.name, node))];
  }
  if (!isAccess(node) || !isName(element, node.expression)) return undefined;
  return PARTS[(ts.isElementAccessExpression(node) ? writtenNumber(node.argumentExpression) : undefined) ?? -1];
}

/** The value of a number as it is written, such as `0` or `-1`. */
export function writtenNumber(expression: ts.Expression): number | undefined {
  const node = unwrap(expression);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const isNegated = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  return isNegated && ts.isNumericLiteral(node.operand) ? -Number(node.operand.text) : undefined;
}

/** For each ordering, what it says of two numbers. */
const ORDERINGS = new Map<ts.SyntaxKind, (left: number, right: number) => boolean>([
  [ts.SyntaxKind.LessThanToken, (left, right) => left < right],
  [ts.SyntaxKind.LessThanEqualsToken, (left, right) => left <= right],
  [ts.SyntaxKind.GreaterThanToken, (left, right) => left > right],
  [ts.SyntaxKind.GreaterThanEqualsToken, (left, right) => left >= right],
]);

/** For `indexOf(x) !== -1` and its kin: the whole test, and whether it is true where `x` is found. */
export function presenceTest(call: ts.CallExpression): { test: ts.Node; isPositive: boolean } | undefined {
  let operand: ts.Node = call;
  while (ts.isParenthesizedExpression(operand.parent)) operand = operand.parent;
  const test = operand.parent;
  if (!ts.isBinaryExpression(test)) return undefined;
  const isIndexFirst = test.left === operand;
  const bound = writtenNumber(isIndexFirst ? test.right : test.left);
  const isEqual = equalityOf(test.operatorToken.kind);
  if (isEqual !== undefined) return bound === -1 ? { test, isPositive: !isEqual } : undefined;
  const ordering = ORDERINGS.get(test.operatorToken.kind);
  if (!ordering || bound === undefined) return undefined;
  // An ordering asks for presence if it tells -1 from 0, since every larger index then goes with 0.
  const holdsFor = (index: number): boolean => (isIndexFirst ? ordering(index, bound) : ordering(bound, index));
  return holdsFor(-1) === holdsFor(0) ? undefined : { test, isPositive: holdsFor(0) };
}
