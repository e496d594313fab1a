// Adds a statement to the body of a function, in the layout of the code around it.
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { indentOf, indentUnitOf, insertAt, lineEndOf, type Document, type Edit } from './document.js';

export interface Addition {
  readonly statement: string;
  readonly place: 'first' | 'last';
}

function intoOneLine({ sourceCode }: Document, block: TSESTree.BlockStatement, addition: Addition): Edit {
  const last = addition.place === 'last' ? block.body.at(-1) : undefined;
  if (!last) return insertAt(block.range[0] + 1, ` ${addition.statement}`);
  return insertAt(last.range[1], `${sourceCode.getText(last).endsWith(';') ? '' : ';'} ${addition.statement}`);
}

function intoBlock(document: Document, block: TSESTree.BlockStatement, addition: Addition, outer: string): Edit {
  const { sourceCode } = document;
  const lineEnd = lineEndOf(document);
  const nested = outer + indentUnitOf(document);
  const start = block.range[0] + 1;
  const end = block.range[1] - 1;
  const inside = sourceCode.getTokens(block, { includeComments: true }).slice(1, -1);
  const last = inside.at(-1);
  if (!last) return { range: [start, end], text: lineEnd + nested + addition.statement + lineEnd + outer };
  if (block.loc.start.line === block.loc.end.line) return intoOneLine(document, block, addition);

  const ownLine = inside.find(({ loc }) => loc.start.line > block.loc.start.line);
  const line = lineEnd + (ownLine ? indentOf(document, ownLine) : nested) + addition.statement;
  if (addition.place === 'last') return insertAt(last.range[1], line);
  // A comment that ends the opening line is about that line.
  const [brace] = sourceCode.getFirstTokens(block, 1);
  const trailing = sourceCode
    .getCommentsAfter(brace ?? block)
    .findLast(({ loc }) => loc.start.line === block.loc.start.line);
  return insertAt(trailing?.range[1] ?? start, line);
}

/** Adds a statement to a function's body. `outer` is the indentation of the line on which the function starts. */
export function addStatement(document: Document, body: TSESTree.Node, addition: Addition, outer: string): Edit[] {
  if (body.type === AST_NODE_TYPES.BlockStatement) return [intoBlock(document, body, addition, outer)];
  // The body of `() => (value)` starts at the parenthesis.
  const { sourceCode } = document;
  const arrow = sourceCode.getTokenBefore(body, ({ value }) => value === '=>');
  const opening = (arrow && sourceCode.getTokenAfter(arrow)) ?? body;
  return [
    insertAt(opening.range[0], `{ ${addition.statement} return `),
    insertAt((body.parent ?? body).range[1], '; }'),
  ];
}
