// Has the checker fill in the defaults of exported generic types.
import ts from 'typescript';
import { defaultOutputFor, specifierFor } from '../file-names.js';

export interface Instances {
  readonly program: ts.Program;
  /** For each export, a reference to it with no type arguments. */
  readonly references: ReadonlyMap<string, ts.TypeNode>;
}

/** The checker fills in a generic type's defaults only where code refers to it, so the program gets a file that does. */
export function withInstances(program: ts.Program, source: ts.SourceFile, exportNames: readonly string[]): Instances {
  if (exportNames.length === 0) return { program, references: new Map() };
  const options = program.getCompilerOptions();
  const name = defaultOutputFor(source.fileName).replace(/schemas(?=\.\w+$)/, 'enum-discipline');
  const text = `import type * as model from ${JSON.stringify(specifierFor(name, source.fileName, options))};
    export type All = [${exportNames.map(exported => `model.${exported}`).join()}];`;
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    directoryExists: () => true,
    fileExists: file => program.getSourceFile(file) !== undefined || disk.fileExists(file),
    getSourceFile: (file, version) =>
      file === name
        ? ts.createSourceFile(name, text, version, true)
        : (program.getSourceFile(file) ?? disk.getSourceFile(file, version)),
  };
  const rootNames = [...program.getRootFileNames(), name];
  const extended = ts.createProgram({
    rootNames,
    options,
    host,
    projectReferences: program.getProjectReferences() ?? [],
  });
  const all = extended.getSourceFile(name)?.statements.find(ts.isTypeAliasDeclaration)?.type;
  const references = all && ts.isTupleTypeNode(all) ? all.elements : [];
  return { program: extended, references: new Map(references.map((node, index) => [exportNames[index] ?? '', node])) };
}
