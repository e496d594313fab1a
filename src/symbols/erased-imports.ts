// Tells whether an import is left in the compiler's output, or is erased because only types come from it.
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { isAmbient } from '../syntax/declarations.js';
import { isAccess } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../syntax/references.js';
import { someNode } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { staticSymbolOf } from './names.js';
import { usesOf } from './references.js';

/** Whether a file is no plain TypeScript or JavaScript, as a Vue, Svelte or Astro file is not. */
export function isComponent(file: ts.SourceFile): boolean {
  return !/\.(?:[cm]?[jt]sx?|json)$/.test(file.fileName);
}

/** Whether the compiler turns a file's imports into `require` calls. */
export function isCommonJs({ program }: Project, file: ts.SourceFile): boolean {
  if (/\.[cm][jt]s$/.test(file.fileName)) return /\.c[jt]s$/.test(file.fileName);
  const { module = ts.ModuleKind.ESNext } = program.getCompilerOptions();
  const followsPackage = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return followsPackage ? file.impliedNodeFormat === ts.ModuleKind.CommonJS : module === ts.ModuleKind.CommonJS;
}

function isTypeOnlyClause(clause: ts.Node): boolean {
  return 'isTypeOnly' in clause && clause.isTypeOnly === true;
}

const hasDecorators = perObject(
  (file: ts.SourceFile): boolean => file.text.includes('@') && someNode(file, ts.isDecorator),
);

/** Whether the compiler's output may still load the module. */
export function mayBeKept(project: Project, node: ts.Node): boolean {
  const clause = ts.isImportDeclaration(node) ? node.importClause : node;
  if (!clause || isRequire(clause)) return true;
  if (isTypeOnlyClause(clause)) return false;
  const options: Readonly<Record<string, unknown>> = project.program.getCompilerOptions();
  const file = node.getSourceFile();
  const keepsAll = options.verbatimModuleSyntax ?? options.preserveValueImports ?? options.importsNotUsedAsValues;
  // A component's template can use what its script seems not to, and decorator metadata turns types into values.
  const hasHiddenUses = isComponent(file) || (options.emitDecoratorMetadata === true && hasDecorators(file));
  if (keepsAll || isJavaScript(file)) return true;
  if (ts.isExportDeclaration(clause)) {
    const exported = clause.exportClause;
    if (!exported || !ts.isNamedExports(exported)) return true;
    return exported.elements.some(element => !element.isTypeOnly && isValue(project, element.name));
  }
  const namesFactory = file.fileName.endsWith('.tsx');
  return importedNamesOf(node).some(
    name => isValue(project, name) && (hasHiddenUses || isUsedAsValue(name) || (namesFactory && isJsxFactory(name))),
  );
}

/** Whether the compiler's output certainly loads the module. */
export const isCertainlyKept = oncePerProject((project, node: ts.ImportDeclaration | ts.ImportEqualsDeclaration) => {
  const clause = ts.isImportDeclaration(node) ? node.importClause : node;
  if (!clause || isTypeOnlyClause(clause)) return !clause;
  if (project.program.getCompilerOptions().verbatimModuleSyntax || isJavaScript(node)) return true;
  return importedNamesOf(node).some(name => isValue(project, name) && isReadAtRunTime(project, name.parent));
});

/** Whether a use of an imported name is left in the output. A `const enum` is not: its values are written in place. */
export const isReadAtRunTime = oncePerProject((project, binding: ts.Node): boolean => {
  const isInlined = (use: ts.Expression): boolean =>
    ((staticSymbolOf(project, use)?.flags ?? 0) & ts.SymbolFlags.ConstEnum) !== 0 ||
    (isAccess(use.parent) && use.parent.expression === use && isInlined(use.parent));
  const isInType = (use: ts.Node): boolean =>
    isInTypeHeritage(use) || isAmbient(use) || ts.findAncestor(use, ts.isTypeElement) !== undefined;
  return usesOf(project, binding).some(use => !isInType(use) && !isInlined(use));
});

function isJsxFactory(name: ts.Identifier): boolean {
  return /^(?:React|h|jsx|Fragment|createElement)$/.test(name.text);
}

/** The names that an import declares, without those that are marked `type` one by one. */
export function importedNamesOf(node: ts.Node): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(node)) return [node.name];
  if (!ts.isImportDeclaration(node) || !node.importClause) return [];
  const { name, namedBindings } = node.importClause;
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

function isInTypeHeritage(use: ts.Node): boolean {
  let node = use;
  while (ts.isPropertyAccessExpression(node.parent)) node = node.parent;
  const clause = node.parent.parent;
  if (!ts.isHeritageClause(clause)) return false;
  return clause.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(clause.parent);
}
