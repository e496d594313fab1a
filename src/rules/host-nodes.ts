// Finds the host's node for a node of the compiler by its range, where no parser has made a map of the two trees.
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Document } from '../edits/document.js';
import { addTo } from '../syntax/lists.js';
import { perObject } from '../syntax/node-cache.js';

type SourceCode = Document['sourceCode'];
type NodeMap = Document['services']['tsNodeToESTreeNodeMap'];

/** The host's nodes by where they start, the outermost first. */
type Index = ReadonlyMap<number, readonly TSESTree.Node[]>;

function indexOf({ ast, visitorKeys }: SourceCode): Index {
  const index = new Map<number, TSESTree.Node[]>();
  const pending: TSESTree.Node[] = [ast];
  for (const node of pending) {
    if (node !== ast) addTo(index, node.range[0], node);
    // A hole in an array is `null`.
    const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [fields[key]].flat()) {
        if (child) pending.push(child);
      }
    }
  }
  return index;
}

/** In `export class A {}`, the compiler's class includes the keyword, and the host's is inside an export. */
function withoutExport(found: TSESTree.Node, node: ts.Node): TSESTree.Node {
  const isExport =
    found.type === AST_NODE_TYPES.ExportNamedDeclaration || found.type === AST_NODE_TYPES.ExportDefaultDeclaration;
  return isExport && !ts.isExportAssignment(node) ? (found.declaration ?? found) : found;
}

/** The host's node for `a` in `a: number` or `a?` includes the type and the question mark. */
function typedBinding(candidates: readonly TSESTree.Node[], node: ts.Node): TSESTree.Node | undefined {
  if (!ts.isIdentifier(node) && !ts.isObjectBindingPattern(node) && !ts.isArrayBindingPattern(node)) return undefined;
  return candidates.findLast(({ type }) => /^(?:Identifier|ObjectPattern|ArrayPattern)$/.test(type));
}

function find(index: Index, node: ts.Node): TSESTree.Node | undefined {
  if (node.flags & ts.NodeFlags.JSDoc || node.pos < 0) return undefined;
  // The host's tree has no node for parentheses or for the brackets of a computed name.
  if (ts.isParenthesizedExpression(node) || ts.isComputedPropertyName(node)) return find(index, node.expression);
  if (ts.isParenthesizedTypeNode(node)) return find(index, node.type);

  const candidates = index.get(node.getStart()) ?? [];
  const sameRange = candidates.filter(({ range }) => range[1] === node.end);
  // `f()` may be a statement and a call, and `a` a property and its value, all with one range.
  const found =
    ts.isExpression(node) && !ts.isHeritageClause(node.parent)
      ? sameRange.findLast(({ type }) => type !== AST_NODE_TYPES.TemplateElement)
      : sameRange.at(0);
  if (found) return withoutExport(found, node);
  // Hosts differ in whether a class or a parameter starts at its decorators.
  const decorator = ts.canHaveDecorators(node) ? ts.getDecorators(node)?.at(0) : undefined;
  return decorator ? find(index, decorator)?.parent : typedBinding(candidates, node);
}

/** A map like the one from typescript-eslint's parser. The host's tree is read only once a rule has a finding. */
export function nodeMapByRange(sourceCode: SourceCode, file: ts.SourceFile): NodeMap {
  let index: Index | undefined;
  const get = perObject((node: ts.Node) => {
    if (node === file) return sourceCode.ast;
    if (node.getSourceFile() !== file) return undefined;
    index ??= indexOf(sourceCode);
    return find(index, node);
  });
  // As with the parser's map, the type of `get` holds only for the nodes that it has.
  return { has: node => get(node as ts.Node) !== undefined, get: get as NodeMap['get'] };
}
