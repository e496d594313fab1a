// Finds and reads `tsconfig.json` and `jsconfig.json`, and says which one lists a file.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';
import { foldersUpFrom } from './folders.js';
import { problemOfDiagnostic } from './problem.js';
import { Refusal } from './refusal.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** "No inputs were found" and "The 'files' list is empty". The command brings its own. */
const NO_INPUTS = new Set([18002, 18003]);

/** Reads as much as it can. Whatever is wrong with the file is in `errors`. */
export function readConfig(file: string): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error) };
  const config = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
  if (!config) return { options: { configFilePath: file }, fileNames: [], errors };
  return { ...config, errors: ts.getConfigFileParsingDiagnostics(config).filter(({ code }) => !NO_INPUTS.has(code)) };
}

function parseConfig(file: string): ts.ParsedCommandLine {
  const config = readConfig(file);
  if (config.errors.length > 0) throw new Refusal(config.errors.map(error => problemOfDiagnostic(error, file)));
  return config;
}

export const filesOf = perObject(
  ({ fileNames }: ts.ParsedCommandLine) => new Set(fileNames.map(name => path.resolve(name))),
);

/** A `tsconfig.json` may only list other projects, as Vite's does. Then the one that has the file counts. */
export function projectWith(
  source: string,
  file: string,
  read: (file: string) => ts.ParsedCommandLine,
  seen = new Set<string>(),
): ts.ParsedCommandLine | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const config = read(file);
  if (filesOf(config).has(source)) return config;
  for (const reference of config.projectReferences ?? []) {
    const found = projectWith(source, path.resolve(ts.resolveProjectReferencePath(reference)), read, seen);
    if (found) return found;
  }
  return undefined;
}

/** The configurations in a folder and above it, the nearest first. */
export function configsAbove(directory: string): string[] {
  return foldersUpFrom(directory).flatMap(folder =>
    CONFIG_NAMES.map(name => path.join(folder, name)).filter(fs.existsSync),
  );
}

export function namedConfig(project: string): string {
  const file = ts.sys.directoryExists(project) ? path.join(project, 'tsconfig.json') : project;
  if (!ts.sys.fileExists(file)) throw new Refusal([{ file, text: 'There is no such file.' }]);
  return file;
}

export const WITHOUT_CONFIG: ts.ParsedCommandLine = {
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
  const file = project === undefined ? configsAbove(path.dirname(source))[0] : namedConfig(project);
  return file === undefined ? WITHOUT_CONFIG : (projectWith(source, file, parseConfig) ?? parseConfig(file));
}

/** Equal for the configurations whose files can share a program. */
export function identityOf({ options }: ts.ParsedCommandLine): unknown {
  return options.configFilePath;
}
