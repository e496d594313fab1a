// The suggestions of `check-result`: call the function that the tag names, or discard the result with `void`.
import ts from 'typescript';
import type { Annotation } from '../../contracts/annotation.js';
import { reading } from '../../contracts/constraints.js';
import { stringsArgument, symbolNamed } from '../../contracts/tag-scope.js';
import { insertAt, nodeFor, replace, type Document, type Edit } from '../../edits/document.js';
import { importableFor, isTypeOnly } from '../../edits/importables.js';
import { importEdits } from '../../edits/imports.js';
import { leavesNameUnused } from '../../edits/proof/leftovers.js';
import { isAboveDeclaration } from '../../edits/proof/readiness.js';
import { calleeOf } from '../../symbols/callees.js';
import { declarationOf, symbolInScope } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import type { Call } from '../../syntax/calls.js';
import { hasModifier } from '../../syntax/declarations.js';
import { isIdentifierText } from '../../syntax/names.js';
import { droppedAt } from '../../syntax/value-paths.js';
import { castType, isWrapper, unwrap, withoutParentheses, withWrappers } from '../../syntax/wrappers.js';
import { takesArguments } from './same-arguments.js';

/** `enforce` for `suggest="#enforce(int)"`, which is how Android writes it. */
export function suggestedName({ project }: Document, tag: Annotation): string | undefined {
  const [written] = reading(() => stringsArgument(project, tag, 'suggest')).meaning ?? [];
  const name = written?.replace(/^[\w$.]*#/, '').replace(/\(.*\)$/, '');
  return name?.split('.').every(isIdentifierText) ? name : undefined;
}

function methodInstead(
  document: Document,
  call: Call,
  old: ts.PropertyAccessExpression,
  name: string,
): Edit[] | undefined {
  const { project } = document;
  const { checker } = project;
  const owner = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(old.expression)));
  const method = owner.getProperty(name);
  const declaration = declarationOf(method);
  const isHidden = declaration && hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
  const isVisible = !isHidden || ts.findAncestor(call, node => node === declaration.parent) !== undefined;
  return isVisible && takesArguments(project, method, call) ? [replace(nodeFor(document, old.name), name)] : undefined;
}

/** The import that makes a name mean this declaration at `place`: none if it does already, `undefined` if none can. */
function importsFor(document: Document, declaration: ts.Declaration, name: string, place: ts.Node): Edit[] | undefined {
  const { project } = document;
  const inScope = declarationOf(symbolInScope(project, name, place));
  if (inScope === declaration) {
    const local = project.checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
    const isTooEarly =
      !ts.isFunctionDeclaration(declaration) &&
      isAboveDeclaration(project, { at: place, target: declaration, binding: declaration });
    return !local || isTypeOnly(project, local) || isTooEarly ? undefined : [];
  }
  const isFree = !inScope || isPlatformDeclaration(project, inScope);
  const importable = isFree ? importableFor(document, declaration) : undefined;
  return importable?.name === name ? importEdits(document, [importable]) : undefined;
}

/** Whether a cast or `satisfies` around a dropped call relies on the type of its result. */
function isResultTyped(call: Call): boolean {
  const dropper = droppedAt(call);
  const isTyping = (node: ts.Node): boolean => castType(node) !== undefined || ts.isSatisfiesExpression(node);
  const isOutside = (node: ts.Node): boolean => node === dropper || ts.isFunctionLike(node) || !ts.isExpression(node);
  return ts.findAncestor(call, node => (isOutside(node) ? 'quit' : isTyping(node))) !== undefined;
}

/** Calls the function that the tag suggests, if this code can reach it. */
export function callInstead(document: Document, call: Call, tag: Annotation, name: string): Edit[] | undefined {
  const { project } = document;
  const callee = calleeOf(project, call);
  if (!callee || callee.forwarding || isResultTyped(call)) return undefined;
  const old = unwrap(callee.expression);
  if (ts.isPropertyAccessExpression(old)) return methodInstead(document, call, old, name);
  const symbol = symbolNamed(project, tag, [name]);
  const declaration = ts.isIdentifier(old) && takesArguments(project, symbol, call) ? declarationOf(symbol) : undefined;
  if (project.program.getCompilerOptions().noUnusedLocals && leavesNameUnused(project, { at: old })) return undefined;
  const imports = declaration && importsFor(document, declaration, name, call);
  return imports && [...imports, replace(nodeFor(document, old), name)];
}

/** Puts `void` before the call, or before the `await` of it, which would otherwise stop waiting. */
export function discard(document: Document, call: Call): Edit[] {
  const dropper = droppedAt(call);
  let outer: ts.Node = call;
  for (
    let node = call.parent;
    node !== dropper && ts.isExpression(node) && !ts.isArrowFunction(node);
    node = node.parent
  ) {
    if (ts.isAwaitExpression(node)) outer = node;
  }
  outer = withoutParentheses(withWrappers(outer));
  const [start, end] = nodeFor(document, outer).range;
  // `void f() as T` would cast `undefined`.
  const isCast = isWrapper(outer) && !ts.isNonNullExpression(outer);
  return isCast ? [insertAt(start, 'void ('), insertAt(end, ')')] : [insertAt(start, 'void ')];
}
