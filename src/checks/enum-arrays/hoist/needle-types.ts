// Tells whether the searched value (the "needle") is known to be typed in a lookup as it is in the search.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { localSymbolOf, symbolOf } from '../../../symbols/names.js';
import { isReassigned } from '../../../symbols/references.js';
import { enclosingFunction, isAmbient, isConstBinding, writtenTypeOf } from '../../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../../syntax/names.js';
import { identifiersIn, isSameReference, isVariableUse, isWritten } from '../../../syntax/references.js';
import { contains, someNode } from '../../../syntax/walk.js';
import { withoutParentheses } from '../../../syntax/wrappers.js';
import type { Search } from '../searches.js';

/** The loops around a node in its own function, innermost first. */
function loopsAround(start: ts.Node): ts.Node[] {
  const loops: ts.Node[] = [];
  for (let node = start; !ts.isFunctionLike(node) && !ts.isSourceFile(node); node = node.parent)
    if (ts.isIterationStatement(node, false)) loops.push(node);
  return loops;
}

function someValueIn(needle: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return someNode(needle, test, node => !ts.isTypeNode(node));
}

/**
 * Whether the needle may be typed otherwise once it has left the callback of `some` or `find`. Inside a callback, the
 * compiler takes each variable to be assigned, and forgets how a property or a `let` was narrowed outside.
 */
export function dependsOnCallback(project: Project, search: Search): boolean {
  return someValueIn(search.needle, node => {
    if (isAccess(node)) return mayBeNarrowed(project, search, node);
    if (!ts.isIdentifier(node) || !isVariableUse(node)) return false;
    const declaration = localSymbolOf(project, node)?.valueDeclaration;
    if (!declaration || !ts.hasOnlyExpressionInitializer(declaration)) return false;
    if (mayBeUnassigned(declaration, search.call)) return true;
    const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    const keepsNarrowing = isConstBinding(root) || (ts.isParameter(root) && !isReassigned(project, declaration));
    const isOfSameFunction = enclosingFunction(declaration) === enclosingFunction(search.call);
    // Of a constant, only the declaration can narrow differently: `const a: A | null = null`, in an outer function.
    return !(keepsNarrowing && (isOfSameFunction || !writtenTypeOf(root))) && mayBeNarrowed(project, search, node);
  });
}

function mayBeUnassigned(declaration: ts.HasExpressionInitializer, call: ts.Node): boolean {
  if (declaration.getSourceFile() !== call.getSourceFile() || isAmbient(declaration)) return false;
  if (declaration.pos > call.pos && enclosingFunction(declaration) === enclosingFunction(call)) return true;
  const isStatement = ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent);
  return isStatement && !declaration.initializer;
}

/** Whether code around the search may narrow a reference in the needle, in a way that could fail to compile. */
function mayBeNarrowed(project: Project, { call, needle }: Search, reference: ts.Expression): boolean {
  const isUnion = unionConstituents(project.checker.getTypeAtLocation(reference)).length > 1;
  const loop = loopsAround(call).at(-1);
  const mentions = mentionsOf(reference, call, loop ?? call);
  // The whole needle is only passed on, so a narrower type does no harm, unless it is computed from the result.
  if (reference === withoutParentheses(needle))
    return isUnion && loop !== undefined && mentions.some(mention => contains(loop, mention) && isWritten(mention));
  // An assignment or an initialiser narrows only a union, and so does a test of a property.
  const isDeclared = (name: ts.Node): boolean =>
    ts.hasOnlyExpressionInitializer(name.parent) && name.parent.name === name;
  const narrowsOnlyUnions = (mention: ts.Expression): boolean =>
    isDeclared(mention) || isWritten(mention) || isAccess(mention.parent);
  return mentions.some(mention => {
    if (isDeclared(mention) && (ts.isParameter(mention.parent) || isAmbient(mention))) return false;
    return isUnion || !narrowsOnlyUnions(mention);
  });
}

/** The places outside a call that spell a reference, from the start of their function to the end of `last`. */
function mentionsOf(reference: ts.Expression, call: ts.Node, last: ts.Node): ts.Expression[] {
  const file = call.getSourceFile();
  const range = { pos: (enclosingFunction(call) ?? file).pos, end: last.end };
  // `list[i]` has no name of its own, so every mention of `list` stands for it.
  const named = isAccess(reference) && !ts.isPropertyAccessExpression(reference) ? reference.expression : reference;
  return identifiersIn(file, range, lastNameOf(named) ?? '')
    .map(name => (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name))
    .filter(mention => !contains(call, mention) && isSameReference(mention, named));
}

/**
 * The declaration whose type could depend on itself once it is given `lookup.get(needle) ?? -1`. Where a plain call
 * is all that a variable is given, the compiler takes its type without a look at the arguments. With `??` it looks.
 */
export function circularHolderOf(project: Project, { call, needle }: Search): ts.HasExpressionInitializer | undefined {
  let value: ts.Node = call;
  while (ts.isParenthesizedExpression(value.parent)) value = value.parent;
  const taker = value.parent;
  const isDeclaration = ts.isVariableDeclaration(taker) || ts.isPropertyDeclaration(taker) || ts.isParameter(taker);
  if (!isDeclaration || writtenTypeOf(taker)) return undefined;
  const [loop, outerLoop] = loopsAround(call);
  const isIndependent = (name: ts.MemberName): boolean => {
    const declaration = symbolOf(
      project,
      isVariableUse(name) ? name : (name.parent as ts.Expression),
    )?.valueDeclaration;
    if (!declaration) return false;
    // In a loop, any narrowing may rest on the last pass. Only the loop's own variable starts afresh.
    if (loop && isVariableUse(name))
      return !outerLoop && ts.isForOfStatement(loop) && contains(loop.initializer, declaration);
    return ts.isParameter(declaration) || writtenTypeOf(declaration) !== undefined;
  };
  const mayDepend = someValueIn(needle, node => {
    if (node.kind === ts.SyntaxKind.ThisKeyword) return loop !== undefined;
    return ts.isMemberName(node) && !isIndependent(node);
  });
  return mayDepend ? taker : undefined;
}
