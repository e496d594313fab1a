import ts from 'typescript';
import type { Primitive } from './primitive.js';

/* The values of literals, of literal types, and of built-in constants such as `Math.PI`. */

export function literalValue(node: ts.Node): Primitive | undefined {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  return ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The `0755` of a call such as `parseInt('0755')`, which has no radix and so reads it as decimal. */
export function digitsParsedBy(node: ts.Node): string | undefined {
  const [text, radix] = ts.isCallExpression(node) ? node.arguments : [];
  return text && !radix && ts.isStringLiteralLike(text) && /^\d+$/.test(text.text) ? text.text : undefined;
}

export function valueOfType(type: ts.Type): Primitive | undefined {
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value;
}

function numbersOf(owner: 'Math' | 'Number'): [string, number][] {
  return Object.entries(Object.getOwnPropertyDescriptors(globalThis[owner])).flatMap(([name, { value }]) =>
    typeof value === 'number' && name !== 'length' ? [[`${owner}.${name}`, value]] : [],
  );
}

const BUILT_INS = new Map([['NaN', NaN], ['Infinity', Infinity], ...numbersOf('Math'), ...numbersOf('Number')]);
const LAST_NAMES = new Set([...BUILT_INS.keys()].map(name => name.split('.').at(-1)));

/** `NaN`, `Math.PI` and the like, whose declarations say only `number`. The full name is looked up only if needed. */
export function builtInValue(lastName: string | undefined, globalName: () => string | undefined): number | undefined {
  return LAST_NAMES.has(lastName) ? BUILT_INS.get(globalName() ?? '') : undefined;
}
