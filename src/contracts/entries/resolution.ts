import path from 'node:path';
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import { filesByPackage } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { memberOf, resolveAlias, symbolAtPath, symbolInScope } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { parametersOf, signatureIn } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import type { Entry } from './entries.js';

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

/** The source files and `declare module` blocks in which an entry's names are looked up. */
export const modulesOf = oncePerProject((project, entry: Entry): readonly ts.Node[] => {
  if (entry.package !== undefined) return modulesOfPackage(project, entry.package, entry.platform);
  const file =
    entry.path === undefined
      ? undefined
      : project.program.getSourceFile(path.resolve(project.settings.cwd, entry.path));
  return file ? [file] : [];
});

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

function rootsNamed(project: Project, entry: Entry, name: string): ts.Symbol[] {
  if (entry.from === 'lib') return [symbolInScope(project, name) ?? []].flat();
  const modules = modulesOf(project, entry);
  const exported = modules.flatMap(module => exportNamed(project, module, name) ?? []);
  return [
    ...new Set(exported.length > 0 ? exported : modules.flatMap(module => declaredIn(project, module, name) ?? [])),
  ];
}

/** A property in each object type of a union. The `length` of a string beside them is not the author's. */
function propertiesIn({ checker }: Project, type: ts.Type, name: string): ts.Symbol[] {
  return unionConstituents(type)
    .filter(part => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap(part => checker.getPropertyOfType(part, name) ?? []);
}

function instanceMembers(project: Project, owner: ts.Symbol, name: string): ts.Symbol[] {
  const { checker } = project;
  if (owner.flags & ts.SymbolFlags.Property) return propertiesIn(project, checker.getTypeOfSymbol(owner), name);
  if (!(owner.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) return [];
  // Most members are the owner's own, and can be had without working out its type.
  const own = owner.members?.get(ts.escapeLeadingUnderscores(name));
  return own ? [own] : propertiesIn(project, checker.getDeclaredTypeOfSymbol(owner), name);
}

/** `A.b` is a member of the type `A` or of the value `A`, and `A.prototype.b` only the first. */
function symbolsAtPath(project: Project, owners: readonly ts.Symbol[], names: readonly string[]): readonly ts.Symbol[] {
  const isInstanceOnly = names[0] === 'prototype';
  const [name, ...rest] = isInstanceOnly ? names.slice(1) : names;
  if (name === undefined) return owners;
  const found = owners.flatMap(owner => {
    const ofValue = isInstanceOnly ? undefined : memberOf(project, owner, name);
    const members = new Set([...instanceMembers(project, owner, name), ofValue]);
    return [...members].flatMap(member => (member && !isFromObjectOrFunction(member, owner) ? [member] : []));
  });
  return symbolsAtPath(project, found, rest);
}

/** Every constructor has a `toString`, but `Number.toString` does not mean `Function.toString`. */
function isFromObjectOrFunction(member: ts.Symbol, owner: ts.Symbol): boolean {
  const declarer = member.declarations?.[0]?.parent;
  const name = declarer && ts.isInterfaceDeclaration(declarer) ? declarer.name.text : '';
  return name !== owner.name && /^(Object|(Callable|Newable)?Function)$/.test(name);
}

function declarationsOfSymbol({ checker }: Project, symbol: ts.Symbol, isConstructor: boolean): ts.Node[] {
  const signatures = (kind: ts.SignatureKind): ts.Node[] =>
    checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), kind).flatMap(({ declaration }) => declaration ?? []);
  if (isConstructor) return signatures(ts.SignatureKind.Construct);
  const declarations = symbol.declarations ?? [];
  // `Number(…)` and `Array(…)` are call signatures of a variable's type.
  return symbol.flags & ts.SymbolFlags.Variable
    ? [...declarations, ...signatures(ts.SignatureKind.Call)]
    : [...declarations];
}

function hasParameter(declaration: ts.Node, name: string): boolean {
  const signature = signatureIn(declaration);
  return signature !== undefined && parametersOf(signature).some(parameter => nameOf(parameter) === name);
}

/** The declarations that an entry annotates. Empty if the project does not have them. */
export const declarationsOfEntry = oncePerProject((project, entry: Entry): ReadonlySet<ts.Node> => {
  const isConstructor = entry.name.startsWith('new ');
  const [first = '', ...rest] = entry.name.replace(/^new /, '').split('.');
  const { overload } = entry;
  const declarations = symbolsAtPath(project, rootsNamed(project, entry, first), rest)
    .flatMap(symbol => declarationsOfSymbol(project, symbol, isConstructor))
    .filter(declaration => overload === undefined || hasParameter(declaration, overload))
    // What the user's own code adds to a global interface is not the library's.
    .filter(declaration => entry.from !== 'lib' || isLibraryDeclaration(project, declaration, entry));
  return new Set(declarations);
});

function isLibraryDeclaration(project: Project, declaration: ts.Node, { platform }: Entry): boolean {
  // Other hosts declare a `Response` too, and the catalog knows nothing of their limits.
  return isPlatformDeclaration(project, declaration) || (!platform && declaration.getSourceFile().isDeclarationFile);
}

/** What a name in an entry's tags refers to: one of the module's exports, or else a global. */
export function symbolNamedInEntry(
  project: Project,
  entry: Entry,
  [first = '', ...rest]: readonly string[],
): ts.Symbol | undefined {
  const roots = [...rootsNamed(project, entry, first), symbolInScope(project, first) ?? []].flat();
  return roots.map(root => symbolAtPath(project, root, rest)).find(Boolean) ?? symbolsAtPath(project, roots, rest)[0];
}
