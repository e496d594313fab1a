import ts from 'typescript';
import { isAccess, lastNameOf } from './names.js';
import { withWrappers } from './wrappers.js';

/* What the methods of the built-in collections do, by their names. */

/** What the methods of arrays, iterators, sets and maps do. Whether an object is one is the caller's question. */
const METHODS = {
  mutates: 'push pop shift unshift splice sort reverse fill copyWithin add set delete clear',
  resizes: 'push pop shift unshift splice add delete clear',
  /** Its callback takes an element, its index and the collection. */
  visits: 'forEach map flatMap filter find findLast findIndex findLastIndex some every',
  /** Its callback takes what it has made so far, and then the same three. */
  folds: 'reduce reduceRight',
  /** Its callback takes two elements. */
  sorts: 'sort toSorted',
  /** It looks for its first argument. */
  searches: 'includes indexOf lastIndexOf has get delete',
  /** Its result has only the elements that a callback let through. */
  filters: 'filter find findLast takeWhile dropWhile',
  /** Its result is about some of the elements only. */
  selects: 'filter slice splice find findLast findIndex findLastIndex some every includes indexOf',
  /** Its result has all the elements, or their positions. */
  keepsAll: 'sort toSorted reverse toReversed concat values entries keys flat',
  givesCopy: 'slice concat filter flat values sort reverse toSorted toReversed toSpliced with',
  givesElement: 'at find findLast pop shift',
  prints: 'join toString toLocaleString',
};

const NAMES = new Map(Object.entries(METHODS).map(([trait, names]) => [trait, new Set<unknown>(names.split(' '))]));

/** Whether the method of this name does any of these. */
export function methodDoes(name: string | undefined, ...traits: (keyof typeof METHODS)[]): boolean {
  return traits.some(trait => NAMES.get(trait)?.has(name));
}

/** The arguments that a method puts in its collection. */
export function storedBy<Argument>(name: string | undefined, args: readonly Argument[]): readonly Argument[] {
  if (name === 'splice') return args.slice(2);
  if (name === 'fill') return args.slice(0, 1);
  return /^(push|unshift|add)$/.test(name ?? '') ? args : [];
}

/** The list whose elements a loop's variable or a callback's parameter takes in turn. */
export function listBehind(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) ? loop.expression : undefined;
  }
  if (!ts.isParameter(declaration)) return undefined;
  const callback = withWrappers(declaration.parent);
  const call = callback.parent;
  if (!ts.isCallExpression(call) || !isAccess(call.expression) || call.arguments[0] !== callback) return undefined;
  const method = lastNameOf(call.expression);
  if (!methodDoes(method, 'visits', 'folds')) return undefined;
  const position = methodDoes(method, 'folds') ? 1 : 0;
  return declaration.parent.parameters[position] === declaration ? call.expression.expression : undefined;
}
