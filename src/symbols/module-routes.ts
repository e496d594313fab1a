// Finds the modules that an imported name passes through, and tells whether their exports are set once, while they load.
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isAssignment } from '../syntax/declarations.js';
import { isExported } from '../syntax/exports.js';
import { addTo, closureOf } from '../syntax/lists.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isVariableUse, isWritten } from '../syntax/references.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { importedNamesOf } from './erased-imports.js';
import { modulesLoadedBy } from './import-cycles.js';

type Importers = ReadonlyMap<ts.SourceFile, readonly ts.SourceFile[]>;

/** `export … from`, or an import whose name the file exports. */
function isReexport(node: ts.Node): boolean {
  return ts.isExportDeclaration(node) || importedNamesOf(node).some(name => isExported(name.parent));
}

/** For each module that `start` leads to through the loads that `follows` accepts, the modules that load it. */
function importersFrom(project: Project, start: ts.SourceFile, follows: (load: ts.Node) => boolean): Importers {
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  closureOf([start], importer => {
    const loads = modulesLoadedBy(project, importer).filter(({ node }) => follows(node));
    for (const { file } of loads) addTo(importers, file, importer);
    return loads.map(({ file }) => file);
  });
  return importers;
}

const reexportersFrom = oncePerProject((project, start: ts.SourceFile) => importersFrom(project, start, isReexport));
const allImportersFrom = oncePerProject((project, start: ts.SourceFile) => importersFrom(project, start, () => true));

/**
 * The modules from the one that an import names to the one that declares the name, both included. Where re-exports do
 * not lead there, as after `export const Alias = Color`, every module on any path of imports counts.
 */
export function modulesBetween(project: Project, imported: ts.SourceFile, home: ts.SourceFile): ts.SourceFile[] {
  if (imported === home) return [home];
  const reexporters = reexportersFrom(project, imported);
  const importers = reexporters.has(home) ? reexporters : allImportersFrom(project, imported);
  return closureOf([home, imported], module => (module === imported ? [] : (importers.get(module) ?? [])));
}

/** `exports` or `module.exports`, for the identifier in either. */
function exportsObjectAt(name: ts.MemberName): ts.Expression | undefined {
  const { parent } = name;
  if (isVariableUse(name)) return name;
  return isAccess(parent) && lastNameOf(parent.expression) === 'module' ? parent : undefined;
}

/** Whether a use of the exports object reads a member, or is the target of an assignment at the top level. */
function isStaticUse(object: ts.Expression): boolean {
  const member = isAccess(object.parent) && object.parent.expression === object ? object.parent : undefined;
  if (member && !isWritten(member)) return true;
  let outer = (member ?? object).parent;
  if (!isAssignment(outer)) return false;
  while (isAssignment(outer.parent)) outer = outer.parent;
  return ts.isExpressionStatement(outer.parent) && ts.isSourceFile(outer.parent.parent);
}

/** Whether a module has all its exports once it has loaded. A CommonJS module can set one at any time. */
export const hasStaticExports = perObject((module: ts.SourceFile): boolean => {
  if (!isJavaScript(module) || !module.text.includes('exports')) return true;
  const objects = identifiersIn(module, module, 'exports').flatMap(name => exportsObjectAt(name) ?? []);
  return objects.every(isStaticUse);
});
