import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isReassigned } from '../constants/constant.js';
import { isLogical } from '../constants/operators.js';
import { declarationOf } from '../constants/symbols.js';
import type { Project } from '../project/project.js';
import { initializerOf, writtenTypeOf } from '../syntax/declarations.js';
import { unwrap } from '../syntax/wrappers.js';
import { symbolOf, type Callee } from '../values/calls.js';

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

/** For a callee of a union type, the overloads of each part. The checker merges them under the first one's name. */
export function alternativesOf({ checker }: Project, { expression }: Callee): (readonly ts.Signature[])[] {
  const parts = unionConstituents(checker.getNonNullableType(checker.getTypeAtLocation(expression)));
  return parts.length > 1 ? parts.map(part => [...part.getCallSignatures(), ...part.getConstructSignatures()]) : [];
}
