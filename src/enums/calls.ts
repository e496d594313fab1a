import ts from 'typescript';
import type { Project } from '../project/project.js';
import { symbolOf } from '../symbols/names.js';
import { isPlatformSymbol } from '../symbols/origins.js';
import { isAmbient } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';

/** The expression that has this one's value as its own, such as the `?:` around a branch. */
export function carrierOf(node: ts.Node): ts.Node | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (outer !== node) return outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : parent;
  if (ts.isAwaitExpression(parent)) return parent;
  if (!ts.isBinaryExpression(parent)) return undefined;
  const { kind } = parent.operatorToken;
  if (kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken) return parent;
  const yieldsRight = kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.CommaToken;
  return yieldsRight && parent.right === node ? parent : undefined;
}

export function outermostCarrier(node: ts.Node): ts.Node {
  let outer = node;
  for (let next = carrierOf(outer); next; next = carrierOf(outer)) outer = next;
  return outer;
}

/** Array methods whose callback takes an element, its index and the array. */
export const VISITING_METHODS: ReadonlySet<string> = new Set(
  'forEach map flatMap filter find findLast findIndex findLastIndex some every'.split(' '),
);

const OTHER_REPEATING_METHODS = new Set(['reduce', 'reduceRight', 'sort', 'toSorted']);
const REPEATING_SECOND_ARGUMENT = new Set(['from', 'fromAsync', 'groupBy']);
const TIMERS = new Set(['requestAnimationFrame', 'setInterval']);

/** Whether the call runs this argument again and again. */
export function repeatsArgument(project: Project, call: ts.CallExpression, argument: ts.Node): boolean {
  const name = lastNameOf(call.expression) ?? '';
  if (call.arguments[1] === argument)
    return REPEATING_SECOND_ARGUMENT.has(name) && isPlatformSymbol(project, symbolOf(project, call.expression));
  if (call.arguments[0] !== argument) return false;
  const isMethod = isAccess(unwrap(call.expression));
  if (TIMERS.has(name) && !isMethod) {
    // A project without the platform's types leaves the global undeclared, or declares it itself.
    return (symbolOf(project, call.expression)?.declarations ?? []).every(isAmbient);
  }
  const repeats = TIMERS.has(name) || VISITING_METHODS.has(name) || OTHER_REPEATING_METHODS.has(name);
  return repeats && isMethod && isPlatformSymbol(project, symbolOf(project, call.expression));
}
