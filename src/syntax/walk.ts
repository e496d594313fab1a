import ts from 'typescript';

/* Walks over a tree, with no recursion. */

const { forEachChild, SyntaxKind } = ts;

/** Visits a node and all below it, parents first. `visit` returns `false` to skip a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => unknown): void {
  // A stack of our own, since a long chain of operators is deeper than the call stack allows.
  const pending: ts.Node[] = [root];
  const push = (child: ts.Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false || node.kind <= SyntaxKind.LastToken) continue;
    const first = pending.length;
    forEachChild(node, push);
    reverseFrom(pending, first);
  }
}

/** Whether a node or any below it passes a test. `enters` says whose children to look at. */
export function someNode(
  root: ts.Node,
  test: (node: ts.Node) => boolean,
  enters: (node: ts.Node) => boolean = () => true,
): boolean {
  let found = false;
  walk(root, node => {
    found ||= test(node);
    return !found && enters(node);
  });
  return found;
}

/** Whether a statement, or one inside it that belongs to the same function, passes a test. */
export function someStatement(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return someNode(root, test, node => !ts.isExpression(node) && !ts.isFunctionLike(node));
}

function reverseFrom(items: unknown[], first: number): void {
  for (let low = first, high = items.length - 1; low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
}

export function contains(outer: ts.ReadonlyTextRange, inner: ts.ReadonlyTextRange): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, child => void children.push(child));
  return children;
}
