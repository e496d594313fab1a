import path from 'node:path';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../syntax/references.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { stronglyConnected } from './strongly-connected.js';

interface Import {
  readonly node: ts.Node;
  readonly file: ts.SourceFile;
}

/** Cycles among the imports that are left at run time. */
export interface ImportCycles {
  isOnCycle(file: ts.SourceFile): boolean;
  shareCycle(first: ts.SourceFile, second: ts.SourceFile): boolean;
}

export const importCyclesOf = oncePerProject((project): ImportCycles => {
  const written = perObject((file: ts.SourceFile) => importsOf(project, file));
  const writtenGroup = stronglyConnected((file: ts.SourceFile) => written(file).map(edge => edge.file));
  // Telling whether an import is erased takes a look at its uses, so that is only done on a cycle of written imports.
  const loaded = perObject((file: ts.SourceFile) =>
    written(file)
      .filter(edge => writtenGroup(edge.file) === writtenGroup(file) && isKept(project, edge.node))
      .map(edge => edge.file),
  );
  const group = stronglyConnected(loaded);
  return {
    isOnCycle: file => loaded(file).some(other => group(other) === group(file)),
    shareCycle: (first, second) => group(first) === group(second),
  };
});

function importsOf(project: Project, file: ts.SourceFile): Import[] {
  if (file.isDeclarationFile) return [];
  const requires = /\brequire\s*\(/.test(file.text)
    ? identifiersIn(file, file, 'require').map(name => name.parent)
    : [];
  return [...file.statements, ...requires].flatMap(node => {
    const imported = fileImportedBy(project, node);
    return (imported ? [imported] : componentsNamedBy(project, node)).map(target => ({ node, file: target }));
  });
}

/** TypeScript does not resolve the import of a Vue or Svelte file, so every file of that name is taken to be meant. */
function componentsNamedBy(project: Project, node: ts.Node): readonly ts.SourceFile[] {
  const specifier = specifierOf(node);
  if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
  return componentsByName(project).get(path.basename(specifier.text)) ?? [];
}

const componentsByName = oncePerProject(project => {
  const byName = new Map<string, ts.SourceFile[]>();
  for (const file of project.program.getSourceFiles().filter(isComponent)) {
    const name = path.basename(file.fileName);
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  return byName;
});

export function isComponent(file: ts.SourceFile): boolean {
  return !/\.(?:[cm]?[jt]sx?|json)$/.test(file.fileName);
}

/** The file that an import, a re-export or a `require` call names. */
export function fileImportedBy(project: Project, node: ts.Node): ts.SourceFile | undefined {
  const specifier = specifierOf(node);
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  const declared = project.checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  if (declared || !specifier.text.startsWith('.')) return declared;
  // The checker does not resolve `require` in TypeScript, or the import of a file that exports nothing.
  const { fileName } = node.getSourceFile();
  const host = {
    fileExists: (name: string) => project.program.getSourceFile(name) !== undefined,
    readFile: () => undefined,
  };
  const { resolvedModule } = ts.resolveModuleName(specifier.text, fileName, project.program.getCompilerOptions(), host);
  return resolvedModule && project.program.getSourceFile(resolvedModule.resolvedFileName);
}

function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (isRequire(node)) return node.arguments[0];
  const reference = ts.isImportEqualsDeclaration(node) ? node.moduleReference : undefined;
  return reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}

/** Whether the compiler's output still loads the module. */
export function isKept(project: Project, node: ts.Node): boolean {
  const clause = ts.isImportDeclaration(node) ? node.importClause : node;
  if (!clause || isRequire(clause)) return true;
  if (/^(?:import\s+|export\s+)?type\s*(?:[{*]|\s[\w$]+\s*(?:=|$))/.test(clause.getText())) return false;
  const options: Readonly<Record<string, unknown>> = project.program.getCompilerOptions();
  const file = node.getSourceFile();
  const keepsAll = options.verbatimModuleSyntax ?? options.preserveValueImports ?? options.importsNotUsedAsValues;
  // A component's template can use what its script seems not to, and decorator metadata turns types into values.
  const hasHiddenUses = isComponent(file) || (options.emitDecoratorMetadata === true && /^\s*@\w/m.test(file.text));
  if (keepsAll || isJavaScript(file)) return true;
  if (ts.isExportDeclaration(clause)) {
    const exported = clause.exportClause;
    if (!exported || !ts.isNamedExports(exported)) return true;
    return exported.elements.some(element => !element.isTypeOnly && isValue(project, element.name));
  }
  const namesFactory = file.fileName.endsWith('.tsx');
  return localNames(clause).some(
    name => isValue(project, name) && (hasHiddenUses || isUsedAsValue(name) || (namesFactory && isJsxFactory(name))),
  );
}

function isJsxFactory(name: ts.Identifier): boolean {
  return /^(?:React|h|jsx|Fragment|createElement)$/.test(name.text);
}

function localNames(clause: ts.Node): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(clause)) return [clause.name];
  if (!ts.isImportClause(clause)) return [];
  const { name, namedBindings } = clause;
  const names = name ? [name] : [];
  if (!namedBindings) return names;
  if (ts.isNamespaceImport(namedBindings)) return [...names, namedBindings.name];
  return [...names, ...namedBindings.elements.filter(element => !element.isTypeOnly).map(element => element.name)];
}

function isValue(project: Project, name: ts.Node): boolean {
  const { checker } = project;
  const alias = checker.getSymbolAtLocation(name);
  const symbol = alias && alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  return !symbol?.declarations || (symbol.flags & ts.SymbolFlags.Value) !== 0;
}

function isUsedAsValue(name: ts.Identifier): boolean {
  const file = name.getSourceFile();
  return identifiersIn(file, file, name.text).some(use => isVariableUse(use) && !isInTypeHeritage(use));
}

function isInTypeHeritage(use: ts.Identifier): boolean {
  let node: ts.Node = use;
  while (ts.isPropertyAccessExpression(node.parent)) node = node.parent;
  const clause = node.parent.parent;
  if (!ts.isHeritageClause(clause)) return false;
  return clause.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(clause.parent);
}
