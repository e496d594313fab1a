import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import { isAssignment, returnedBy } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { isAccess, lastNameOf, textOfName } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { unwrap } from '../../syntax/wrappers.js';
import { holdsNoCode } from '../file-nodes.js';

const { forEachChild, SyntaxKind } = ts;

type Sources = Map<string, ts.Expression[]>;

/** What can pass a function or a generic container on. A number that is passed on loses its constraint. */
const PASSING = new Set([
  SyntaxKind.Identifier,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.ElementAccessExpression,
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.AwaitExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
]);

function add(sources: Sources, name: string | undefined, value: ts.Expression | undefined): void {
  if (name !== undefined && value && PASSING.has(unwrap(value).kind) && !sources.get(name)?.push(value))
    sources.set(name, [value]);
}

const sourcesIn = perObject((file: ts.SourceFile): Sources => {
  const sources: Sources = new Map();
  const visit = (node: ts.Node): void => {
    const { kind } = node;
    if (kind <= SyntaxKind.LastToken || holdsNoCode(node)) return;
    if (kind === SyntaxKind.PropertyAssignment || kind === SyntaxKind.PropertyDeclaration) {
      const { name, initializer } = node as ts.PropertyDeclaration;
      if (!(node as ts.PropertyDeclaration).type) add(sources, textOfName(name), initializer);
    } else if (kind === SyntaxKind.ShorthandPropertyAssignment) {
      const { name } = node as ts.ShorthandPropertyAssignment;
      add(sources, name.text, name);
    } else if (kind === SyntaxKind.MethodDeclaration || kind === SyntaxKind.GetAccessor) {
      const method = node as ts.MethodDeclaration;
      for (const value of method.type ? [] : returnedBy(method)) add(sources, textOfName(method.name), value);
    } else if (isAssignment(node) && isAccess(node.left)) {
      // JavaScript declares by assigning, and TypeScript infers a field from what the constructor assigns to it.
      if (node.flags & ts.NodeFlags.JavaScriptFile || node.left.expression.kind === SyntaxKind.ThisKeyword)
        add(sources, lastNameOf(node.left), node.right);
    }
    forEachChild(node, visit);
  };
  visit(file);
  return sources;
});

/** For each name, what the members of that name that have no written type take theirs from. */
export const inferredMembersOf = oncePerProject(({ program }): ReadonlyMap<string, readonly ts.Expression[][]> => {
  const all = new Map<string, ts.Expression[][]>();
  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile) continue;
    for (const [name, values] of sourcesIn(file)) addTo(all, name, values);
  }
  return all;
});
