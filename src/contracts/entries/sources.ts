import path from 'node:path';
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import { filesByPackage } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { memberOf, resolveAlias, symbolInScope } from '../../symbols/names.js';
import type { Entry } from './entries.js';

/* Finds the modules of an entry's package or file, and the first part of its name in them. */

const ambientModules = oncePerProject(
  ({ checker }) => new Map(checker.getAmbientModules().map(module => [module.name, module])),
);

function modulesOfPackage(project: Project, specifier: string, platform: boolean): ts.Node[] {
  const bare = specifier.replace(/^node:/, '');
  const ambient = [bare, `node:${bare}`].flatMap(name => ambientModules(project).get(`"${name}"`)?.declarations ?? []);
  if (ambient.length > 0) return ambient;
  const name = /^(@[^/]+\/)?[^/]+/.exec(bare)?.[0];
  const installed = filesByPackage(project, 'installed').get(name) ?? [];
  if (platform) return installed;
  return [...resolvedFile(project, specifier), ...installed, ...(filesByPackage(project, 'linked').get(name) ?? [])];
}

/** What an import of the specifier leads to, which `paths` may have a say in. */
function resolvedFile({ program, settings }: Project, specifier: string): ts.SourceFile[] {
  const importer = path.join(settings.cwd, 'index.ts');
  const resolved = ts.resolveModuleName(specifier, importer, program.getCompilerOptions(), ts.sys).resolvedModule;
  const file = resolved && program.getSourceFile(resolved.resolvedFileName);
  return file ? [file] : [];
}

/** Entries of one source share its modules and the names found in them, so that a large package is searched once for each. */
interface Source {
  readonly modules: readonly ts.Node[];
  readonly roots: Map<string, readonly ts.Symbol[]>;
}

const sourcesOf = oncePerProject(() => new Map<string, Source>());

function findModules(project: Project, entry: Entry): readonly ts.Node[] {
  if (entry.package !== undefined) return modulesOfPackage(project, entry.package, entry.platform);
  const file =
    entry.path === undefined
      ? undefined
      : project.program.getSourceFile(path.resolve(project.settings.cwd, entry.path));
  return file ? [file] : [];
}

function sourceOf(project: Project, entry: Entry): Source {
  const key = [entry.platform, entry.package, entry.path].join();
  const source = sourcesOf(project).get(key) ?? { modules: findModules(project, entry), roots: new Map() };
  sourcesOf(project).set(key, source);
  return source;
}

/** The source files and `declare module` blocks in which an entry's names are looked up. */
export function modulesOf(project: Project, entry: Entry): readonly ts.Node[] {
  return sourceOf(project, entry).modules;
}

function moduleSymbol({ checker }: Project, module: ts.Node): ts.Symbol | undefined {
  return checker.getSymbolAtLocation(ts.isModuleDeclaration(module) ? module.name : module);
}

function exportNamed(project: Project, module: ts.Node, name: string): ts.Symbol | undefined {
  const symbol = moduleSymbol(project, module);
  if (!symbol) return undefined;
  const direct = resolveAlias(project, project.checker.tryGetMemberInModuleExports(name, symbol));
  const assigned = direct ? undefined : resolveAlias(project, symbol.exports?.get(ts.InternalSymbolName.ExportEquals));
  return direct ?? (assigned && memberOf(project, assigned, name));
}

function declaredIn(project: Project, module: ts.Node, name: string): ts.Symbol | undefined {
  const symbol = symbolInScope(project, name, module);
  return symbol?.declarations?.some(declaration => declaration.getSourceFile() === module.getSourceFile())
    ? symbol
    : undefined;
}

function findRoots(project: Project, modules: readonly ts.Node[], name: string): ts.Symbol[] {
  const exported = modules.flatMap(module => exportNamed(project, module, name) ?? []);
  return [
    ...new Set(exported.length > 0 ? exported : modules.flatMap(module => declaredIn(project, module, name) ?? [])),
  ];
}

/** What the first part of an entry's name may be: an export of its package or file, or else a declaration in it. */
export function rootsNamed(project: Project, entry: Entry, name: string): readonly ts.Symbol[] {
  if (entry.from === 'lib') return [symbolInScope(project, name) ?? []].flat();
  const { modules, roots } = sourceOf(project, entry);
  const found = roots.get(name) ?? findRoots(project, modules, name);
  roots.set(name, found);
  return found;
}
