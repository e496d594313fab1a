import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { problemOfDiagnostic, Refusal } from './problem.js';

/** "No inputs were found" and "The 'files' list is empty". The command brings its own. */
const NO_INPUTS = new Set([18002, 18003]);

function parseConfig(file: string): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error) };
  const config = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
  errors.push(...(config ? ts.getConfigFileParsingDiagnostics(config) : []).filter(({ code }) => !NO_INPUTS.has(code)));
  if (!config || errors.length > 0) throw new Refusal(errors.map(error => problemOfDiagnostic(error, file)));
  return config;
}

/** A `tsconfig.json` may only list other projects, as Vite's does. Then the one that has the file counts. */
function projectWith(source: string, file: string, seen: Set<string>): ts.ParsedCommandLine | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const config = parseConfig(file);
  if (config.fileNames.some(name => path.resolve(name) === source)) return config;
  for (const reference of config.projectReferences ?? []) {
    const found = projectWith(source, ts.resolveProjectReferencePath(reference), seen);
    if (found) return found;
  }
  return undefined;
}

function nearestConfig(directory: string): string | undefined {
  const found = ['tsconfig.json', 'jsconfig.json'].map(name => path.join(directory, name)).find(fs.existsSync);
  const parent = path.dirname(directory);
  return found ?? (parent === directory ? undefined : nearestConfig(parent));
}

function namedConfig(project: string): string {
  const file = ts.sys.directoryExists(project) ? path.join(project, 'tsconfig.json') : project;
  if (!ts.sys.fileExists(file)) throw new Refusal([{ file, text: 'There is no such file.' }]);
  return file;
}

const WITHOUT_CONFIG: ts.ParsedCommandLine = {
  options: {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
  },
  fileNames: [],
  errors: [],
};

/** The configuration to read a file under: that of `--project`, or else the nearest. */
export function configFor(source: string, project: string | undefined): ts.ParsedCommandLine {
  const file = project === undefined ? nearestConfig(path.dirname(source)) : namedConfig(project);
  return file === undefined ? WITHOUT_CONFIG : (projectWith(source, file, new Set()) ?? parseConfig(file));
}

/** Equal for the configurations whose files can share a program. */
export function identityOf({ options }: ts.ParsedCommandLine): unknown {
  return options.configFilePath;
}

export function createProgram(
  { options: given, fileNames }: ts.ParsedCommandLine,
  sources: readonly string[],
): ts.Program {
  // Without `strictNullChecks`, the checker drops `null` from every type, and the schemas would refuse it.
  const options = { ...given, strictNullChecks: true, allowJs: true, noEmit: true };
  return ts.createProgram([...fileNames, ...sources], options, ts.createCompilerHost(options, true));
}
