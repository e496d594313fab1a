// The import graph of the program: which file a specifier names, which files a module loads, and the cycles among them.
import path from 'node:path';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import { packageRootOf } from '../project/packages.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { addTo } from '../syntax/lists.js';
import { textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn } from '../syntax/references.js';
import { isComponent, mayBeKept } from './erased-imports.js';
import { stronglyConnected } from './strongly-connected.js';
import { sourceFilesOf } from './word-index.js';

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
  const written = (file: ts.SourceFile): readonly Import[] => modulesLoadedBy(project, file);
  const writtenGroup = stronglyConnected((file: ts.SourceFile) => written(file).map(edge => edge.file));
  // Telling whether an import is erased takes a look at its uses, so that is only done on a cycle of written imports.
  const loaded = perObject((file: ts.SourceFile) =>
    written(file)
      .filter(edge => writtenGroup(edge.file) === writtenGroup(file) && mayBeKept(project, edge.node))
      .map(edge => edge.file),
  );
  const group = stronglyConnected(loaded);
  return {
    isOnCycle: perObject((file: ts.SourceFile) => loaded(file).some(other => group(other) === group(file))),
    shareCycle: (first, second) => group(first) === group(second),
  };
});

/** The imports, re-exports and `require` calls of a file, erased or not. */
export const modulesLoadedBy = oncePerProject((project, file: ts.SourceFile): readonly Import[] => {
  if (file.isDeclarationFile) return [];
  const requires = file.text.includes('require') ? identifiersIn(file, file, 'require').map(name => name.parent) : [];
  return [...file.statements, ...requires].flatMap(node => {
    const imported = fileImportedBy(project, node);
    return (imported ? [imported] : componentsNamedBy(project, node)).map(target => ({ node, file: target }));
  });
});

/** The files that a module may load at run time, going by its imports. */
export const filesLoadedBy = oncePerProject((project, module: ts.SourceFile): readonly ts.SourceFile[] => {
  const kept = modulesLoadedBy(project, module).filter(({ node }) => mayBeKept(project, node));
  return kept.map(({ file }) => file);
});

/** TypeScript does not resolve the import of a Vue or Svelte file, so every file of that name is taken to be meant. */
function componentsNamedBy(project: Project, node: ts.Node): readonly ts.SourceFile[] {
  const specifier = specifierOf(node);
  if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
  return componentsByName(project).get(path.basename(specifier.text)) ?? [];
}

const componentsByName = oncePerProject(project => {
  const byName = new Map<string, ts.SourceFile[]>();
  for (const file of project.program.getSourceFiles().filter(isComponent)) {
    addTo(byName, path.basename(file.fileName), file);
  }
  return byName;
});

/** The file that an import, a re-export or a `require` call names. */
export function fileImportedBy(project: Project, node: ts.Node): ts.SourceFile | undefined {
  const specifier = specifierOf(node);
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  const declared = project.checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  // The checker does not resolve `require` in TypeScript, or the import of a file that exports nothing.
  return (
    declared ?? (specifier.text.startsWith('.') ? fileNamed(project, specifier.text, node.getSourceFile()) : undefined)
  );
}

/** The file of the program that a specifier would lead to, if `from` imported it. */
export function fileNamed(project: Project, specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
  const { program } = project;
  const host: ts.ModuleResolutionHost = {
    fileExists: name => program.getSourceFile(name) !== undefined || ts.sys.fileExists(name),
    readFile: name => ts.sys.readFile(name),
    getCurrentDirectory: () => program.getCurrentDirectory(),
    realpath: name => ts.sys.realpath?.(name) ?? name,
  };
  const options = program.getCompilerOptions();
  const mode = from.impliedNodeFormat;
  const cache = resolutions(project);
  const { resolvedModule } = ts.resolveModuleName(specifier, from.fileName, options, host, cache, undefined, mode);
  const resolved = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  return resolved ?? (specifier.startsWith('.') ? undefined : fileOfSameImport(project, specifier, from));
}

/** A referenced project may be read from its sources, in place of the output that its name resolves to. */
function fileOfSameImport(project: Project, specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
  const root = packageRootOf(project, from.fileName);
  const imports = importsBySpecifier(project).get(specifier) ?? [];
  const same = imports.find(statement => packageRootOf(project, statement.getSourceFile().fileName) === root);
  return same && fileImportedBy(project, same);
}

const importsBySpecifier = oncePerProject(project => {
  const bySpecifier = new Map<string | undefined, ts.Statement[]>();
  for (const statement of sourceFilesOf(project).flatMap(file => file.statements))
    addTo(bySpecifier, textOfName(specifierOf(statement)), statement);
  return bySpecifier;
});

const resolutions = oncePerProject(({ program }) =>
  ts.createModuleResolutionCache(program.getCurrentDirectory(), name => name, program.getCompilerOptions()),
);

/** What an import, a re-export or a `require` call names. */
export function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (isRequire(node)) return node.arguments[0];
  const reference = ts.isImportEqualsDeclaration(node) ? node.moduleReference : undefined;
  return reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}
