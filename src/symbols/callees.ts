// Tells what a call runs: its callee, the overloads of that, and the one that is chosen.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { forwardingOf, writtenCalleeOf, type Call } from '../syntax/calls.js';
import { initializerOf, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess } from '../syntax/names.js';
import { isLogical } from '../syntax/truth-tests.js';
import { unwrap } from '../syntax/wrappers.js';
import { declarationOf, symbolOf } from './names.js';
import { isReassigned } from './references.js';

export interface Callee {
  /** What is called: `f` in `f(…)`, and in `f.call(…)`. */
  readonly expression: ts.Expression;
  readonly forwarding: 'call' | 'apply' | undefined;
  readonly overloads: readonly ts.Signature[];
}

/** Asks only for the callee's type. Choosing among its overloads checks every argument, and costs far more. */
export const calleeOf = oncePerProject((project, call: Call): Callee | undefined => {
  const { checker } = project;
  const expression = writtenCalleeOf(call);
  const isConstruct = ts.isNewExpression(call) || expression.kind === ts.SyntaxKind.SuperKeyword;
  const overloadsOf = (of: ts.Expression): readonly ts.Signature[] => {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(of)));
    return checker.getSignaturesOfType(type, isConstruct ? ts.SignatureKind.Construct : ts.SignatureKind.Call);
  };
  const forwarding = forwardingOf(call);
  const access = unwrap(expression);
  if (forwarding && isAccess(access)) {
    const overloads = overloadsOf(access.expression);
    if (overloads.length > 0) return { expression: access.expression, forwarding, overloads };
  }
  return { expression, forwarding: undefined, overloads: overloadsOf(expression) };
});

/** The overload that a call uses. Its types are not instantiated, unless it had to be chosen among several. */
export function chosenSignatureOf(project: Project, call: Call): ts.Signature | undefined {
  const { overloads = [], forwarding } = calleeOf(project, call) ?? {};
  if (overloads.length <= 1) return overloads[0];
  return forwarding ? undefined : project.checker.getResolvedSignature(call);
}

/** For a callee of a union type, the overloads of each part. The checker merges them under the first one's name. */
export function alternativesOf({ checker }: Project, { expression }: Callee): (readonly ts.Signature[])[] {
  const parts = unionConstituents(checker.getNonNullableType(checker.getTypeAtLocation(expression)));
  return parts.length > 1 ? parts.map(part => [...part.getCallSignatures(), ...part.getConstructSignatures()]) : [];
}

/** The variables and properties through which a function is reached, nearest first: `b`, then `a`, after `const b = a`. */
export function holdersOf(project: Project, callee: ts.Expression): ts.Declaration[] {
  const holders = new Set<ts.Declaration>();
  for (let source: ts.Expression | undefined = callee; source;) {
    const holder = declarationOf(symbolOf(project, source));
    if (!holder || ts.isFunctionLike(holder) || ts.isClassLike(holder) || holders.has(holder)) break;
    holders.add(holder);
    source = writtenTypeOf(holder) || !ts.isVariableDeclaration(holder) ? undefined : initializerOf(holder);
  }
  return [...holders];
}

function isChoice(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return ts.isConditionalExpression(node) || (ts.isBinaryExpression(node) && isLogical(node.operatorToken.kind));
}

/**
 * Whether a callee may be another function than its type says. The checker gives `a ? f : g` the type of one of them,
 * and a variable or parameter the type of its first value.
 */
export function mayBeAnother(project: Project, callee: ts.Expression, holders: readonly ts.Declaration[]): boolean {
  const mayChange = (holder: ts.Declaration): boolean => {
    const value = writtenTypeOf(holder) ? undefined : initializerOf(holder);
    if (!value) return false;
    return (
      isChoice(value) || ts.isParameter(holder) || (ts.isVariableDeclaration(holder) && isReassigned(project, holder))
    );
  };
  return isChoice(callee) || holders.some(mayChange);
}

/** Whether awaiting a value of this type gives nothing to use. */
export function isEmptyResult({ checker }: Project, type: ts.Type): boolean {
  const awaited = checker.getAwaitedType(type) ?? type;
  return unionConstituents(awaited).every(({ flags }) => flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never));
}
