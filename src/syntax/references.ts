import { AccessKind, getAccessKind } from 'ts-api-utils';
import ts from 'typescript';
import { addTo, firstIndexFrom } from './lists.js';
import { isAccess, lastNameOf } from './names.js';
import { perObject } from './node-cache.js';
import { childrenOf, walk } from './walk.js';
import { unwrap, withWrappers } from './wrappers.js';

/* Finds and compares the mentions of a name by their spelling, with no checker. */

const identifiersByText = perObject((region: ts.Node) => {
  const byText = new Map<string, ts.MemberName[]>();
  walk(region, node => {
    const { kind } = node;
    if (kind !== ts.SyntaxKind.Identifier && kind !== ts.SyntaxKind.PrivateIdentifier)
      return kind < ts.SyntaxKind.FirstTypeNode || kind > ts.SyntaxKind.LastTypeNode;
    addTo(byText, (node as ts.MemberName).text, node as ts.MemberName);
    return false;
  });
  return byText;
});

/** The outermost function that is or holds a node, or else its file. */
export function regionOf(start: ts.Node): ts.Node {
  let region: ts.Node | undefined;
  let node = start;
  for (; node.kind !== ts.SyntaxKind.SourceFile; node = node.parent) if (ts.isFunctionLike(node)) region = node;
  return region ?? node;
}

/** Every identifier with this text in a range of a file, outside types and in source order, whatever it refers to. */
export function identifiersIn(
  file: ts.SourceFile,
  range: ts.ReadonlyTextRange | ts.Node,
  text: string,
): ts.MemberName[] {
  // Most questions are about one function, and need no index of the rest.
  const all = identifiersByText('kind' in range ? regionOf(range) : file).get(text) ?? [];
  return all.slice(firstIndexFrom(all, range.pos), firstIndexFrom(all, range.end));
}

/** Whether an identifier is a variable in an expression, and not a declared name, a key or a label. */
export function isVariableUse(identifier: ts.MemberName): identifier is ts.Identifier {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  const { name, propertyName, label } = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  return ts.isIdentifier(identifier) && identifier !== name && identifier !== propertyName && identifier !== label;
}

export function isWritten(reference: ts.Expression): boolean {
  const outer = withWrappers(reference) as ts.Expression;
  return (getAccessKind(outer) & (AccessKind.Write | AccessKind.Delete)) !== 0;
}

/** The node outside which a variable or parameter cannot be named. */
export function scopeOf(declaration: ts.Node): ts.Node {
  const isBlockScoped = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) !== 0;
  const opensScope = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) ||
    ts.isModuleBlock(node) ||
    (isBlockScoped && (ts.isBlock(node) || ts.isCaseBlock(node) || ts.isIterationStatement(node, false)));
  return ts.findAncestor(declaration.parent, opensScope) ?? declaration.getSourceFile();
}

/** What tells two nodes of one kind apart, other than their children. */
function detailOf(node: ts.Node): string | ts.SyntaxKind | undefined {
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return node.operator;
  return (node as { text?: string }).text;
}

/** Whether two nodes are the same code, whatever their white space and comments. */
export function isSameCode(a: ts.Node, b: ts.Node): boolean {
  if (a.kind !== b.kind || detailOf(a) !== detailOf(b)) return false;
  const own = childrenOf(a);
  const others = childrenOf(b);
  return own.length === others.length && own.every((child, index) => isSameCode(child, others[index] ?? b));
}

/** Whether two expressions spell the same variable, property chain or call. */
export function isSameReference(first: ts.Expression, second: ts.Expression): boolean {
  const a = unwrap(first);
  const b = unwrap(second);
  if (ts.isIdentifier(a)) return ts.isIdentifier(b) && a.text === b.text;
  if (isAccess(a) && isAccess(b)) {
    const isSameKey =
      ts.isElementAccessExpression(a) && ts.isElementAccessExpression(b)
        ? isSameReference(a.argumentExpression, b.argumentExpression)
        : lastNameOf(a) === lastNameOf(b);
    return isSameKey && isSameReference(a.expression, b.expression);
  }
  return isSameCode(a, b);
}

/** What a chain of accesses starts from: `a` for `a`, `a.b.c` and `a['b']`. */
export function rootOf(expression: ts.Expression): ts.Identifier | undefined {
  let node = unwrap(expression);
  while (isAccess(node) && lastNameOf(node) !== undefined) node = unwrap(node.expression);
  return ts.isIdentifier(node) ? node : undefined;
}

/** The text of every name under a node. */
export function namesIn(root: ts.Node): Set<string> {
  const names = new Set<string>();
  walk(root, node => !ts.isMemberName(node) || names.add(node.text));
  return names;
}

/** `a.b.c` for that chain of names, however it is spaced or quoted. */
export function dottedNameOf(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  const name = lastNameOf(node);
  if (name === undefined || !isAccess(node)) return name;
  const owner = dottedNameOf(node.expression);
  return owner === undefined ? undefined : `${owner}.${name}`;
}

/** The expressions of a list that are the same chain of names as an earlier one. */
export function repeatedNamesIn(expressions: readonly ts.Expression[]): ts.Expression[] {
  const seen = new Set<string>();
  return expressions.filter(expression => {
    const name = dottedNameOf(expression);
    if (name === undefined) return false;
    const isRepeated = seen.has(name);
    seen.add(name);
    return isRepeated;
  });
}

/** Whether the code under a node has one of these names. A comment or a string does not count. */
export function hasName(root: ts.Node, ...names: string[]): boolean {
  const file = root.getSourceFile();
  return names.some(name => file.text.includes(name) && identifiersIn(file, root, name).length > 0);
}

/** The reverse of `rootOf`: all of `a.b.c` for its `a`, with any wrappers. */
export function endOfAccesses(start: ts.Expression): ts.Expression {
  let node = withWrappers(start);
  while (isAccess(node.parent) && node.parent.expression === node) node = withWrappers(node.parent);
  return node as ts.Expression;
}
