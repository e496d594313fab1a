import path from 'node:path';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { packageNameOf, packageRootOf } from '../project/packages.js';
import type { Project } from '../project/project.js';
import { fileNamed } from '../symbols/import-cycles.js';
import { resolveAlias } from '../symbols/names.js';
import { closureOf } from '../syntax/lists.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { indentOf, insertAt, lineEndOf, nodeFor, replace, type Document, type Edit } from './document.js';

/** A name that a file can get by importing it. */
export interface Importable {
  readonly name: string;
  /** An import that the file already has and that leads to the name, or else the specifier for a new one. */
  readonly from: ts.ImportDeclaration | string;
}

/** Whether an import or export on the way to a symbol passes on its type alone. */
export function isTypeOnly({ checker }: Project, symbol: ts.Symbol): boolean {
  const next = (alias: ts.Symbol): ts.Symbol[] =>
    [alias.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(alias) : undefined].flatMap(
      found => found ?? [],
    );
  return closureOf([symbol], next).some(alias => alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration));
}

/** The name under which a module exports a declaration as a value. */
export function exportNameOf(project: Project, module: ts.Node | undefined, declaration: ts.Node): string | undefined {
  const { checker } = project;
  const symbol = module && checker.getSymbolAtLocation(module);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Module)) return undefined;
  const isIt = (exported: ts.Symbol): boolean =>
    resolveAlias(project, exported)?.declarations?.some(found => found === declaration) ?? false;
  // The module's own type leaves out what `export type *` passes on.
  const values = checker.getTypeOfSymbol(symbol);
  return checker
    .getExportsOfModule(symbol)
    .find(
      found => found.name !== 'default' && isIt(found) && !isTypeOnly(project, found) && values.getProperty(found.name),
    )?.name;
}

function importsOf(file: ts.SourceFile): ts.ImportDeclaration[] {
  return file.statements.filter(ts.isImportDeclaration);
}

/** What a new import might say to reach a file, best first. */
function specifiersFor({ project, file }: Document, home: ts.SourceFile): string[] {
  // A linked package has a path outside `node_modules`, and is still imported by its name.
  const homePackage = packageNameOf(project, home.fileName);
  const isForeign = homePackage !== undefined && homePackage !== packageNameOf(project, file.fileName);
  if (homePackage !== undefined && (isForeign || home.fileName.includes('/node_modules/'))) {
    const inside = path.posix.relative(packageRootOf(project, home.fileName) ?? '', home.fileName);
    const stem = inside.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
    return [homePackage, ...[path.posix.basename(stem), stem, `${stem}.js`].map(rest => `${homePackage}/${rest}`)];
  }
  const relative = path.posix.relative(path.posix.dirname(file.fileName), home.fileName);
  const [, stem = relative, format = '', syntax = ''] = /^(.*?)(?:\.d)?\.([cm]?)([jt]sx?)$/.exec(relative) ?? [];
  const example = importsOf(file)
    .map(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1))
    .find(text => text.startsWith('.'));
  const extension = example && /\.[cm]?([jt])sx?$/.exec(example)?.[1];
  const ending = extension === 't' ? `.${format}${syntax}` : extension || format || !example ? `.${format}js` : '';
  return [ending, `.${format}js`].map(end => `${stem.startsWith('..') ? '' : './'}${stem}${end}`);
}

/** Whether the compiler lets a file import a value with an `import` statement. */
function canImport({ project, file }: Document): boolean {
  if (isJavaScript(file)) return file.statements.some(statement => /^(import|export)\b/.test(statement.getText()));
  const { verbatimModuleSyntax, module } = project.program.getCompilerOptions();
  const isCommonJs = module === ts.ModuleKind.CommonJS || file.impliedNodeFormat === ts.ModuleKind.CommonJS;
  return ts.isExternalModule(file) && !(verbatimModuleSyntax && isCommonJs);
}

/** How a top-level declaration of another module can be imported. */
export function importableFor(document: Document, declaration: ts.Node): Importable | undefined {
  const { project, file } = document;
  const home = declaration.getSourceFile();
  if (home === file || !canImport(document)) return undefined;
  for (const from of [...importsOf(file), ...specifiersFor(document, home)]) {
    const module = typeof from === 'string' ? fileNamed(project, from, file) : from.moduleSpecifier;
    const name = exportNameOf(project, module, declaration);
    if (name !== undefined) return { name, from };
  }
  return undefined;
}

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
    if (isWanted(specifier))
      return specifier.importKind === 'type' ? [replace(specifier, text.replace(/^type\s+/, ''))] : [];
    return keyword ? [replace(specifier, `type ${text}`)] : [];
  });
  const removal: Edit[] = keyword ? [{ range: [keyword.range[0] - 1, keyword.range[1]], text: '' }] : [];
  return [...removal, ...retyped, insertAt(last.range[1], added.map(name => `, ${name}`).join(''))];
}

function newImport(document: Document, specifier: string, names: readonly string[]): Edit[] {
  const { file, sourceCode } = document;
  const last = importsOf(file).at(-1);
  const quote = last?.moduleSpecifier.getText().charAt(0) ?? "'";
  const line = `import { ${names.join(', ')} } from ${quote}${specifier}${quote}${!last || last.getText().endsWith(';') ? ';' : ''}`;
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

export function importEdits(document: Document, importables: readonly Importable[]): Edit[] {
  return [...new Set(importables.map(({ from }) => from))].flatMap(from => {
    const names = [...new Set(importables.filter(importable => importable.from === from).map(({ name }) => name))];
    if (typeof from === 'string') return newImport(document, from, names);
    return (
      extendImport(document, nodeFor(document, from), names) ??
      newImport(document, from.moduleSpecifier.getText().slice(1, -1), names)
    );
  });
}
