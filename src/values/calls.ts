import ts from 'typescript';
import { declarationOf, resolveAlias, symbolOfIdentifier } from '../constants/symbols.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';

const { SyntaxKind } = ts;

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** `call` for `f.call(…)` and `apply` for `f.apply(…)`, going by the name alone. */
export function forwardingOf(call: Call): 'call' | 'apply' | undefined {
  const name =
    call.kind === SyntaxKind.CallExpression && isAccess(unwrap(call.expression))
      ? lastNameOf(call.expression)
      : undefined;
  return name === 'call' || name === 'apply' ? name : undefined;
}

export function writtenCalleeOf(call: Call): ts.Expression {
  return call.kind === SyntaxKind.TaggedTemplateExpression ? call.tag : call.expression;
}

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
  const isConstruct = ts.isNewExpression(call) || expression.kind === SyntaxKind.SuperKeyword;
  const overloadsOf = (of: ts.Expression): readonly ts.Signature[] => {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(of)));
    return checker.getSignaturesOfType(type, isConstruct ? ts.SignatureKind.Construct : ts.SignatureKind.Call);
  };
  const [forwarding, access] = [forwardingOf(call), unwrap(expression)];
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

/** The symbol that a variable or a property access refers to. For an access, this asks for the object's type. */
export function symbolOf(project: Project, expression: ts.Expression): ts.Symbol | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return symbolOfIdentifier(project, inner);
  if (!isAccess(inner)) return undefined;
  return resolveAlias(
    project,
    project.checker.getSymbolAtLocation(ts.isPropertyAccessExpression(inner) ? inner.name : inner.argumentExpression),
  );
}

/** The variable or property that holds the function, whose comment may carry tags that its type does not. */
export function calleeDeclarationOf(project: Project, call: Call): ts.Declaration | undefined {
  const callee = calleeOf(project, call);
  const declaration = callee && declarationOf(symbolOf(project, callee.expression));
  return declaration && !ts.isFunctionLike(declaration) && !ts.isClassLike(declaration) ? declaration : undefined;
}
