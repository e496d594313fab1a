// The linted file as ESLint and the compiler see it, and the smallest edits to its text.
import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Project } from '../project/project.js';
import type { CommentSpan } from '../syntax/comments.js';

/**
 * The file being linted, as both tools see it. In a Vue or Svelte component the compiler's positions are not the
 * file's, so every range for a report or an edit comes from ESLint's tree.
 */
export interface Document {
  readonly project: Project;
  readonly file: ts.SourceFile;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly services: Pick<ParserServicesWithTypeInformation, 'tsNodeToESTreeNodeMap'>;
}

export type Edit = TSESLint.RuleFix;

/** ESLint's node for a node of the compiler, or for the nearest one around it. */
export function nodeFor({ services, sourceCode }: Document, node: ts.Node): TSESTree.Node {
  const mapped = ts.findAncestor(node, candidate => services.tsNodeToESTreeNodeMap.has(candidate));
  return mapped && !ts.isSourceFile(mapped) ? services.tsNodeToESTreeNodeMap.get(mapped) : sourceCode.ast;
}

export function replace(node: TSESTree.Node | TSESTree.Token, text: string): Edit {
  return { range: node.range, text };
}

export function insertAt(position: number, text: string): Edit {
  return { range: [position, position], text };
}

export function lineEndOf({ sourceCode }: Document): string {
  return /\r?\n/.exec(sourceCode.text)?.[0] ?? '\n';
}

export function indentOf({ sourceCode }: Document, node: TSESTree.Node | TSESTree.Token): string {
  return /^[ \t]*/.exec(sourceCode.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

/** One level of indentation, as the file's first indented line of code has it. */
export function indentUnitOf({ sourceCode }: Document): string {
  return /^(\t| {2,8})(?![\s*])/m.exec(sourceCode.text)?.[1] ?? '  ';
}

/** Where a node or a stretch of a comment lies. ESLint's tree has no node for either inside JSDoc. */
export function locationOf(document: Document, at: ts.Node | CommentSpan): TSESTree.SourceLocation {
  if ('kind' in at && document.services.tsNodeToESTreeNodeMap.has(at)) return nodeFor(document, at).loc;
  const { sourceCode, file } = document;
  const pos = 'kind' in at ? at.getStart() : at.pos;
  const host = 'kind' in at ? at : at.host;
  const written = file.text.slice(pos, at.end);
  // A script may be shifted against the component around it, by as much as a node near the comment.
  const anchors: ts.Node[] = [];
  for (let node = host; !ts.isSourceFile(node); node = node.parent) anchors.push(node);
  const shifted = [...anchors, ...file.statements.slice(-1)].map(
    anchor => pos + nodeFor(document, anchor).range[1] - anchor.end,
  );
  const start =
    [pos, ...shifted].find(index => index >= 0 && sourceCode.text.startsWith(written, index)) ??
    Math.max(sourceCode.text.indexOf(written), 0);
  const end = Math.min(start + written.length, sourceCode.text.length);
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** Svelte's parser makes a statement of each `{expression}` in the markup. The component uses its value. */
export function isInMarkup(document: Document, node: ts.Node): boolean {
  const ancestors = document.sourceCode.getAncestors(nodeFor(document, node));
  const nearest = ancestors.findLast(({ type }) => /Statement$|^Svelte/.test(type));
  return nearest !== undefined && !nearest.type.endsWith('Statement');
}

/** The node in the linted text. Code that a component's parser made up has none. */
export function writtenNode({ sourceCode, services }: Document, node: ts.Node): TSESTree.Node | undefined {
  if (!services.tsNodeToESTreeNodeMap.has(node)) return undefined;
  const written = services.tsNodeToESTreeNodeMap.get(node);
  const [start, end] = written.range;
  // An `export` keyword belongs to the TypeScript node but may not to the other, so compare from the end.
  const tail = sourceCode.text.slice(Math.max(start, end - 40), end);
  return tail !== '' && node.getSourceFile().text.endsWith(tail, node.end) ? written : undefined;
}
