import ts from 'typescript';
import type { Annotation } from '../../contracts/annotation.js';
import { reading } from '../../contracts/constraints.js';
import { stringsArgument, symbolNamed } from '../../contracts/tag-scope.js';
import { insertAt, nodeFor, replace, type Document, type Edit } from '../../edits/document.js';
import { importableFor } from '../../edits/importables.js';
import { importEdits } from '../../edits/imports.js';
import { leavesNameUnused } from '../../edits/proof/leftovers.js';
import type { Project } from '../../project/project.js';
import { calleeOf } from '../../symbols/callees.js';
import { declarationOf, symbolInScope } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import type { Call } from '../../syntax/calls.js';
import { hasModifier } from '../../syntax/declarations.js';
import { isIdentifierText } from '../../syntax/names.js';
import { droppedAt } from '../../syntax/value-paths.js';
import { isWrapper, unwrap, withoutParentheses, withWrappers } from '../../syntax/wrappers.js';

/** `enforce` for `suggest="#enforce(int)"`, which is how Android writes it. */
export function suggestedName({ project }: Document, tag: Annotation): string | undefined {
  const [written] = reading(() => stringsArgument(project, tag, 'suggest')).meaning ?? [];
  const name = written?.replace(/^[\w$.]*#/, '').replace(/\(.*\)$/, '');
  return name?.split('.').every(isIdentifierText) ? name : undefined;
}

/** Whether a function can be called with the arguments of `call`. */
function takesArguments({ checker }: Project, symbol: ts.Symbol | undefined, call: Call): boolean {
  const signatures = symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  if (!ts.isCallExpression(call)) return signatures.length > 0 && !ts.isNewExpression(call);
  return signatures.some(signature => {
    const parameters = signature.parameters.map(declarationOf).filter(node => node && ts.isParameter(node));
    const declared = parameters as ts.ParameterDeclaration[];
    const required = declared.filter(node => !node.dotDotDotToken && !checker.isOptionalParameter(node)).length;
    const given = call.arguments.length;
    const fits = (argument: ts.Expression, index: number): boolean => {
      const [parameter, written] = [signature.parameters[index], declared[index]];
      if (!parameter || written?.dotDotDotToken) return declared.some(ts.isRestParameter);
      const wanted = checker.getTypeOfSymbol(parameter);
      return checker.isTypeAssignableTo(
        checker.getTypeAtLocation(argument),
        checker.getBaseConstraintOfType(wanted) ?? wanted,
      );
    };
    return given >= required && call.arguments.every(fits);
  });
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
function importsFor(document: Document, declaration: ts.Node, name: string, place: ts.Node): Edit[] | undefined {
  const inScope = declarationOf(symbolInScope(document.project, name, place));
  if (inScope === declaration) return [];
  const isFree = !inScope || isPlatformDeclaration(document.project, inScope);
  const importable = isFree ? importableFor(document, declaration) : undefined;
  return importable?.name === name ? importEdits(document, [importable]) : undefined;
}

/** Calls the function that the tag suggests, if this code can reach it. */
export function callInstead(document: Document, call: Call, tag: Annotation, name: string): Edit[] | undefined {
  const { project } = document;
  const callee = calleeOf(project, call);
  if (!callee || callee.forwarding) return undefined;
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
