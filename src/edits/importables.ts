// Finds out how a file can import a declaration: under which name, and from which module.
import path from 'node:path';
import ts from 'typescript';
import { packageNameOf, packageRootOf } from '../project/packages.js';
import type { Project } from '../project/project.js';
import { isCommonJs } from '../symbols/erased-imports.js';
import { fileNamed } from '../symbols/import-cycles.js';
import { resolveAlias } from '../symbols/names.js';
import { addTo, closureOf } from '../syntax/lists.js';
import { textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { isVariableUse } from '../syntax/references.js';
import { walk } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import type { Document } from './document.js';

type Importer = Pick<Document, 'project' | 'file'>;

/** A name that a file can get by importing it. */
export interface Importable {
  readonly name: string;
  /** An import that the file already has and that leads to the name, or else the specifier for a new one. */
  readonly from: ts.ImportDeclaration | string;
  /** An import of the same name from a module that passes on only its type. */
  readonly replaces?: ts.ImportSpecifier;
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

export function importsOf(file: ts.SourceFile): ts.ImportDeclaration[] {
  return file.statements.filter(ts.isImportDeclaration);
}

/** What a new import might say to reach a file, best first. */
function specifiersFor({ project, file }: Importer, home: ts.SourceFile): string[] {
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
    .map(({ moduleSpecifier }) => textOfName(moduleSpecifier) ?? '')
    .find(text => text.startsWith('.'));
  const extension = example && /\.[cm]?([jt])sx?$/.exec(example)?.[1];
  let ending = extension || format || !example ? `.${format}js` : '';
  if (extension === 't') ending = `.${format}${syntax}`;
  return [ending, `.${format}js`].map(end => `${stem.startsWith('..') ? '' : './'}${stem}${end}`);
}

function isModuleSyntax(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return true;
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) || ts.isExportAssignment(statement);
}

/** The names that a file uses as a value or a type, in JavaScript's doc comments too. */
const namesUsedIn = perObject((file: ts.SourceFile): ReadonlyMap<string, readonly ts.Identifier[]> => {
  const byText = new Map<string, ts.Identifier[]>();
  const note = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && isVariableUse(node)) addTo(byText, node.text, node);
  };
  walk(file, node => {
    note(node);
    if (isJavaScript(file)) for (const tag of ts.getJSDocTags(node)) walk(tag, note);
  });
  return byText;
});

/** Whether an import of a name would hide a global that the file uses, such as the DOM's `Node` or `Event`. */
function hidesGlobal({ project, file }: Importer, name: string): boolean {
  const { Alias, Namespace, Type, Value } = ts.SymbolFlags;
  const isGlobal = (use: ts.Identifier): boolean => {
    const symbol = project.checker.resolveName(name, use, Value | Type | Namespace | Alias, false);
    return !symbol?.declarations?.some(declaration => declaration.getSourceFile() === file);
  };
  return namesUsedIn(file).get(name)?.some(isGlobal) ?? false;
}

/** Whether the compiler lets a file import a value with an `import` statement. */
function canImport({ project, file }: Importer): boolean {
  if (isJavaScript(file)) return file.statements.some(isModuleSyntax);
  const { verbatimModuleSyntax } = project.program.getCompilerOptions();
  return ts.isExternalModule(file) && !(verbatimModuleSyntax && isCommonJs(project, file));
}

/** How a top-level declaration of another module can be imported, unless that would hide a name that the file uses. */
export function importableFor(document: Importer, declaration: ts.Node): Importable | undefined {
  const { project, file } = document;
  const home = declaration.getSourceFile();
  if (home === file || !canImport(document)) return undefined;
  for (const from of [...importsOf(file), ...specifiersFor(document, home)]) {
    const module = typeof from === 'string' ? fileNamed(project, from, file) : from.moduleSpecifier;
    const name = exportNameOf(project, module, declaration);
    if (name !== undefined) return hidesGlobal(document, name) ? undefined : { name, from };
  }
  return undefined;
}
