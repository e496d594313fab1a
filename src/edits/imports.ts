// Writes the edits that import names: into an import that the file has, or as a new one.
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { addTo } from '../syntax/lists.js';
import { indentOf, insertAt, lineEndOf, nodeFor, replace, type Document, type Edit } from './document.js';
import { importsOf, type Importable } from './importables.js';

function extendImport(document: Document, node: TSESTree.Node, names: readonly string[]): Edit[] | undefined {
  if (node.type !== AST_NODE_TYPES.ImportDeclaration) return undefined;
  const last = node.specifiers.at(-1);
  if (last?.type !== AST_NODE_TYPES.ImportSpecifier) return undefined;
  const named = node.specifiers.filter(specifier => specifier.type === AST_NODE_TYPES.ImportSpecifier);
  const isWanted = (specifier: TSESTree.ImportSpecifier): boolean => names.includes(specifier.local.name);
  const added = names.filter(name => !named.some(({ local }) => local.name === name));
  if (node.importKind === 'type' && !named.some(isWanted)) return undefined;

  // A name that was imported as a type becomes a value, and the others stay types.
  const keyword = node.importKind === 'type' ? document.sourceCode.getFirstToken(node, 1) : null;
  const retyped = named.flatMap(specifier => {
    const text = document.sourceCode.getText(specifier);
    const withoutKeyword = document.sourceCode.text.slice(specifier.imported.range[0], specifier.range[1]);
    if (isWanted(specifier)) return specifier.importKind === 'type' ? [replace(specifier, withoutKeyword)] : [];
    return keyword ? [replace(specifier, `type ${text}`)] : [];
  });
  const removal: Edit[] = keyword ? [{ range: [node.range[0] + 'import'.length, keyword.range[1]], text: '' }] : [];
  return [...removal, ...retyped, insertAt(last.range[1], added.map(name => `, ${name}`).join(''))];
}

/** An import with the quotes and the semicolon of the file's last one. */
function importLine(file: ts.SourceFile, specifier: string, names: readonly string[]): string {
  const last = importsOf(file).at(-1);
  const quote = last?.moduleSpecifier.getText().charAt(0) ?? "'";
  return `import { ${names.join(', ')} } from ${quote}${specifier}${quote}${!last || last.getText().endsWith(';') ? ';' : ''}`;
}

function newImport(document: Document, specifier: string, names: readonly string[]): Edit[] {
  const { file, sourceCode } = document;
  const last = importsOf(file).at(-1);
  const line = importLine(file, specifier, names);
  const anchor =
    last ??
    file.statements.find(
      statement => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
    );
  if (!anchor) return [];
  const node = nodeFor(document, anchor);
  const lineBreak = `${lineEndOf(document)}${indentOf(document, node)}`;
  if (last) return [insertAt(node.range[1], `${lineBreak}${line}`)];
  const comment = sourceCode.getCommentsBefore(node).at(-1);
  const isDocumented = comment?.value.startsWith('*') === true && comment.loc.end.line + 1 >= node.loc.start.line;
  return [insertAt((isDocumented ? comment : node).range[0], `${line}${lineBreak}`)];
}

/** Takes a name out of its import, and imports it from another module straight after. */
function movedImport(document: Document, old: ts.ImportSpecifier, specifier: string): Edit[] {
  const { sourceCode } = document;
  const node = nodeFor(document, old);
  const statement = nodeFor(document, old.parent.parent.parent);
  const line = importLine(document.file, specifier, [old.name.text]);
  if (old.parent.elements.length === 1 && !old.parent.parent.name) return [replace(statement, line)];
  const comma = sourceCode.getTokenAfter(node);
  const end = comma?.value === ',' ? sourceCode.getTokenAfter(comma, { includeComments: true })?.range[0] : undefined;
  const previous = end === undefined && old !== old.parent.elements[0] ? sourceCode.getTokenBefore(node) : undefined;
  return [
    { range: [(previous ?? node).range[0], end ?? node.range[1]], text: '' },
    insertAt(statement.range[1], lineEndOf(document) + indentOf(document, statement) + line),
  ];
}

export function importEdits(document: Document, importables: readonly Importable[]): Edit[] {
  const groups = new Map<Importable['from'] | ts.ImportSpecifier, Importable[]>();
  for (const importable of importables) addTo(groups, importable.replaces ?? importable.from, importable);
  return [...groups.values()].flatMap(group => {
    const [{ from, replaces }] = group as [Importable];
    const names = [...new Set(group.map(({ name }) => name))];
    const specifier = typeof from === 'string' ? from : from.moduleSpecifier.getText().slice(1, -1);
    if (replaces) return movedImport(document, replaces, specifier);
    const extended = typeof from === 'string' ? undefined : extendImport(document, nodeFor(document, from), names);
    return extended ?? newImport(document, specifier, names);
  });
}
