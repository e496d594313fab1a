import ts from 'typescript';
import { declarationOf } from '../constants/symbols.js';
import { nodesOf } from '../flow/file-nodes.js';
import { mayNameRequirement } from '../flow/shortcuts.js';
import { perProject, type Project } from '../project/project.js';
import { signatureIn } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { isVariableUse } from '../syntax/references.js';
import { withWrappers } from '../syntax/wrappers.js';
import { chosenSignatureOf, forwardingOf, isCall, symbolOf, writtenCalleeOf, type Call } from '../values/calls.js';

/** A mention of a declaration in running code. An import, an export and a type are none. */
export interface Use {
  /** The name, where a report goes. */
  readonly name: ts.Node;
  readonly declaration: ts.Node;
  /** False for a function or class that is only passed around here, and runs somewhere else. */
  readonly runs: boolean;
  readonly call: Call | undefined;
  /** What a call runs, which for a class, or a variable that holds a function, is not `declaration`. */
  readonly signature: ts.Node | undefined;
}

function callOf(reference: ts.Node): Call | undefined {
  const callee = withWrappers(reference);
  const { parent } = callee;
  if (isCall(parent)) return writtenCalleeOf(parent) === callee ? parent : undefined;
  const outer = isAccess(parent) && parent.expression === callee ? parent.parent : undefined;
  return outer && isCall(outer) && writtenCalleeOf(outer) === parent && forwardingOf(outer) ? outer : undefined;
}

function useAt(project: Project, reference: ts.Expression, name: ts.Node): Use | undefined {
  const symbol = symbolOf(project, reference);
  const call = callOf(reference);
  const isWrite = ts.isBinaryExpression(reference.parent) && reference.parent.left === reference;
  const named = symbol?.declarations?.find(isWrite ? ts.isSetAccessor : ts.isGetAccessor) ?? declarationOf(symbol);
  if (!named) return undefined;
  const isCode = (signatureIn(named) !== undefined && !ts.isAccessor(named)) || ts.isClassLike(named);
  const isRendered = ts.isJsxOpeningLikeElement(reference.parent) || ts.isDecorator(reference.parent);
  // One overload may ask for more than the others.
  const signature = call && chosenSignatureOf(project, call)?.declaration;
  const isOwn = signature && (symbol?.declarations?.some(found => found === signature) ?? false);
  return {
    name,
    declaration: isOwn ? signature : named,
    runs: !isCode || call !== undefined || isRendered,
    call,
    signature,
  };
}

function isInRunningCode(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  const clause = ts.findAncestor(
    parent,
    node =>
      ts.isHeritageClause(node) ||
      (!ts.isPropertyAccessExpression(node) && !ts.isExpressionWithTypeArguments(node) && 'quit'),
  );
  const isImplemented =
    clause !== undefined && ts.isHeritageClause(clause) && clause.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    isVariableUse(identifier) &&
    !isImplemented &&
    !ts.isExportAssignment(parent) &&
    !ts.isJsxClosingElement(parent) &&
    !ts.isQualifiedName(parent)
  );
}

/** The uses in a file of what may carry a requirement. */
export const usesIn = perProject((project, file: ts.SourceFile): readonly Use[] => {
  const identifiers = nodesOf(file, ts.SyntaxKind.Identifier).filter(
    node => isInRunningCode(node) && mayNameRequirement(project, node),
  );
  const accesses = nodesOf(file, ts.SyntaxKind.PropertyAccessExpression, ts.SyntaxKind.ElementAccessExpression).filter(
    node => lastNameOf(node) !== undefined && mayNameRequirement(project, node),
  );
  const bindings = nodesOf(file, ts.SyntaxKind.BindingElement).filter(node => mayNameRequirement(project, node));
  return [
    ...identifiers.flatMap(node => useAt(project, node, node) ?? []),
    ...accesses.flatMap(
      node => useAt(project, node, ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression) ?? [],
    ),
    ...bindings.flatMap(node => destructuredUse(project, node) ?? []),
  ];
}, []);

function destructuredUse({ checker }: Project, element: ts.BindingElement): Use | undefined {
  const key = keyOfBinding(element);
  const owner = key === undefined ? undefined : checker.getTypeAtLocation(element.parent);
  // `const { a } = await import('./a.js')` is an import.
  const declaration =
    owner && !((owner.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Module)
      ? declarationOf(owner.getProperty(key ?? ''))
      : undefined;
  return (
    declaration && {
      name: element.propertyName ?? element.name,
      declaration,
      runs: !signatureIn(declaration),
      call: undefined,
      signature: undefined,
    }
  );
}
