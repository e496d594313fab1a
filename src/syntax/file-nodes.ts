import ts from 'typescript';
import { perObject } from './node-cache.js';

/* Lists the nodes of a file by their kind, in one walk that all rules share. */

const { forEachChild, SyntaxKind } = ts;

/** The nodes that some rule looks at, by their kind. */
export interface NodesByKind {
  [ts.SyntaxKind.ArrayLiteralExpression]: ts.ArrayLiteralExpression;
  [ts.SyntaxKind.ArrowFunction]: ts.ArrowFunction;
  [ts.SyntaxKind.AsExpression]: ts.AsExpression;
  [ts.SyntaxKind.BinaryExpression]: ts.BinaryExpression;
  [ts.SyntaxKind.BindingElement]: ts.BindingElement;
  [ts.SyntaxKind.CallExpression]: ts.CallExpression;
  [ts.SyntaxKind.CaseClause]: ts.CaseClause;
  [ts.SyntaxKind.ClassDeclaration]: ts.ClassDeclaration;
  [ts.SyntaxKind.ClassExpression]: ts.ClassExpression;
  [ts.SyntaxKind.ConditionalExpression]: ts.ConditionalExpression;
  [ts.SyntaxKind.DoStatement]: ts.DoStatement;
  [ts.SyntaxKind.ElementAccessExpression]: ts.ElementAccessExpression;
  [ts.SyntaxKind.EnumDeclaration]: ts.EnumDeclaration;
  [ts.SyntaxKind.ForInStatement]: ts.ForInStatement;
  [ts.SyntaxKind.ForOfStatement]: ts.ForOfStatement;
  [ts.SyntaxKind.ForStatement]: ts.ForStatement;
  [ts.SyntaxKind.GetAccessor]: ts.GetAccessorDeclaration;
  [ts.SyntaxKind.IfStatement]: ts.IfStatement;
  [ts.SyntaxKind.JsxAttribute]: ts.JsxAttribute;
  [ts.SyntaxKind.JsxElement]: ts.JsxElement;
  [ts.SyntaxKind.JsxFragment]: ts.JsxFragment;
  [ts.SyntaxKind.JsxSpreadAttribute]: ts.JsxSpreadAttribute;
  [ts.SyntaxKind.MethodDeclaration]: ts.MethodDeclaration;
  [ts.SyntaxKind.MethodSignature]: ts.MethodSignature;
  [ts.SyntaxKind.ModuleBlock]: ts.ModuleBlock;
  [ts.SyntaxKind.NewExpression]: ts.NewExpression;
  [ts.SyntaxKind.ObjectLiteralExpression]: ts.ObjectLiteralExpression;
  [ts.SyntaxKind.Parameter]: ts.ParameterDeclaration;
  [ts.SyntaxKind.ParenthesizedExpression]: ts.ParenthesizedExpression;
  [ts.SyntaxKind.PostfixUnaryExpression]: ts.PostfixUnaryExpression;
  [ts.SyntaxKind.PrefixUnaryExpression]: ts.PrefixUnaryExpression;
  [ts.SyntaxKind.PropertyAccessExpression]: ts.PropertyAccessExpression;
  [ts.SyntaxKind.PropertyAssignment]: ts.PropertyAssignment;
  [ts.SyntaxKind.PropertyDeclaration]: ts.PropertyDeclaration;
  [ts.SyntaxKind.PropertySignature]: ts.PropertySignature;
  [ts.SyntaxKind.ReturnStatement]: ts.ReturnStatement;
  [ts.SyntaxKind.SatisfiesExpression]: ts.SatisfiesExpression;
  [ts.SyntaxKind.SetAccessor]: ts.SetAccessorDeclaration;
  [ts.SyntaxKind.ShorthandPropertyAssignment]: ts.ShorthandPropertyAssignment;
  [ts.SyntaxKind.SpreadAssignment]: ts.SpreadAssignment;
  [ts.SyntaxKind.SpreadElement]: ts.SpreadElement;
  [ts.SyntaxKind.SwitchStatement]: ts.SwitchStatement;
  [ts.SyntaxKind.TaggedTemplateExpression]: ts.TaggedTemplateExpression;
  [ts.SyntaxKind.TemplateExpression]: ts.TemplateExpression;
  [ts.SyntaxKind.TypeAssertionExpression]: ts.TypeAssertion;
  [ts.SyntaxKind.TypeQuery]: ts.TypeQueryNode;
  [ts.SyntaxKind.VariableDeclaration]: ts.VariableDeclaration;
  [ts.SyntaxKind.YieldExpression]: ts.YieldExpression;
  [ts.SyntaxKind.WhileStatement]: ts.WhileStatement;
}

export function holdsNoCode({ kind }: ts.Node): boolean {
  return (
    (kind >= SyntaxKind.FirstTypeNode && kind <= SyntaxKind.LastTypeNode) ||
    kind === SyntaxKind.InterfaceDeclaration ||
    kind === SyntaxKind.TypeAliasDeclaration ||
    kind === SyntaxKind.ImportDeclaration ||
    kind === SyntaxKind.ExportDeclaration
  );
}

/** Past this depth the walk starts anew, since a long chain of operators is deeper than the call stack allows. */
const MAX_DEPTH = 500;

// This is the one piece of code that sees every node, so it recurses directly.
const listsOf = perObject((file: ts.SourceFile) => {
  const lists: (ts.Node[] | undefined)[] = new Array<undefined>(SyntaxKind.Count);
  const pending: ts.Node[] = [file];
  let depth = 0;
  const visitType = (node: ts.Node): void => {
    const { kind } = node;
    if (kind === SyntaxKind.PropertySignature || kind === SyntaxKind.MethodSignature || kind === SyntaxKind.TypeQuery)
      (lists[kind] ??= []).push(node);
    if (kind === SyntaxKind.TypeReference) (node as ts.TypeReferenceNode).typeArguments?.forEach(visitType);
    else if (kind > SyntaxKind.LastToken) forEachChild(node, visitType);
  };
  const visit = (node: ts.Node): void => {
    const { kind } = node;
    if (kind <= SyntaxKind.LastToken) return;
    if (holdsNoCode(node)) {
      if (kind !== SyntaxKind.ImportDeclaration) visitType(node);
    } else if (depth === MAX_DEPTH) pending.push(node);
    else {
      (lists[kind] ??= []).push(node);
      depth++;
      // Accesses are the commonest nodes, and their names need no look.
      if (kind === SyntaxKind.PropertyAccessExpression) visit((node as ts.PropertyAccessExpression).expression);
      else forEachChild(node, visit);
      depth--;
    }
  };
  for (const node of pending) visit(node);
  return lists;
});

const NONE: readonly ts.Node[] = [];

/** The nodes of some kinds in a file, outer ones first. Inside types, only members and `typeof` count. All rules share the one walk behind this. */
export function nodesOf<Kind extends keyof NodesByKind>(
  file: ts.SourceFile,
  ...kinds: Kind[]
): readonly NodesByKind[Kind][] {
  const lists = listsOf(file);
  let nodes = NONE;
  for (const kind of kinds) {
    const list = lists[kind];
    if (list) nodes = nodes.length > 0 ? nodes.concat(list) : list;
  }
  return nodes as NodesByKind[Kind][];
}
