import ts from 'typescript';

const { forEachChild, SyntaxKind } = ts;

/** The nodes that some rule looks at, by their kind. */
interface NodesByKind {
  [ts.SyntaxKind.ArrowFunction]: ts.ArrowFunction;
  [ts.SyntaxKind.BinaryExpression]: ts.BinaryExpression;
  [ts.SyntaxKind.BindingElement]: ts.BindingElement;
  [ts.SyntaxKind.CallExpression]: ts.CallExpression;
  [ts.SyntaxKind.ClassDeclaration]: ts.ClassDeclaration;
  [ts.SyntaxKind.ClassExpression]: ts.ClassExpression;
  [ts.SyntaxKind.ElementAccessExpression]: ts.ElementAccessExpression;
  [ts.SyntaxKind.ForOfStatement]: ts.ForOfStatement;
  [ts.SyntaxKind.JsxAttribute]: ts.JsxAttribute;
  [ts.SyntaxKind.NewExpression]: ts.NewExpression;
  [ts.SyntaxKind.Parameter]: ts.ParameterDeclaration;
  [ts.SyntaxKind.PropertyAccessExpression]: ts.PropertyAccessExpression;
  [ts.SyntaxKind.PropertyAssignment]: ts.PropertyAssignment;
  [ts.SyntaxKind.PropertyDeclaration]: ts.PropertyDeclaration;
  [ts.SyntaxKind.ReturnStatement]: ts.ReturnStatement;
  [ts.SyntaxKind.SatisfiesExpression]: ts.SatisfiesExpression;
  [ts.SyntaxKind.ShorthandPropertyAssignment]: ts.ShorthandPropertyAssignment;
  [ts.SyntaxKind.SpreadElement]: ts.SpreadElement;
  [ts.SyntaxKind.SwitchStatement]: ts.SwitchStatement;
  [ts.SyntaxKind.TaggedTemplateExpression]: ts.TaggedTemplateExpression;
  [ts.SyntaxKind.VariableDeclaration]: ts.VariableDeclaration;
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

type Lists = Map<ts.SyntaxKind, ts.Node[]>;

// The rules lint one file after the other, so only the latest file's lists are worth their memory.
let latest = new WeakMap<ts.SourceFile, Lists>();

function listsOf(file: ts.SourceFile): Lists {
  const known = latest.get(file);
  if (known) return known;
  const lists: Lists = new Map();
  // This is the one piece of code that sees every node, so it recurses directly. The parser has been as deep.
  const visit = (node: ts.Node): void => {
    const { kind } = node;
    if (kind <= SyntaxKind.LastToken || holdsNoCode(node)) return;
    const list = lists.get(kind);
    if (list) list.push(node);
    else lists.set(kind, [node]);
    forEachChild(node, visit);
  };
  visit(file);
  latest = new WeakMap([[file, lists]]);
  return lists;
}

/** The nodes of some kinds in a file's run-time code, outer ones first. All rules share the one walk behind this. */
export function nodesOf<Kind extends keyof NodesByKind>(
  file: ts.SourceFile,
  ...kinds: Kind[]
): readonly NodesByKind[Kind][] {
  const lists = listsOf(file);
  let nodes: readonly ts.Node[] = [];
  for (const kind of kinds) {
    const list = lists.get(kind);
    if (list) nodes = nodes.length > 0 ? nodes.concat(list) : list;
  }
  return nodes as NodesByKind[Kind][];
}
