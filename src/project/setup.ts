// Says whether the rules can use the program that the host's parser made, and what a component needs if they cannot.
import path from 'node:path';
import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';

const NO_TYPES =
  'this is no TypeScript or JavaScript file, and its parser gave no type information. For a component, use ESLint with ' +
  "the framework's parser and `parserOptions.projectService: true`. Otherwise turn the rules off for such files";

const NATIVE_BACKEND =
  "they cannot read a component on typescript-eslint's tsgo backend. Set `projectService: true` in place of " +
  '`EXPERIMENTAL_backend`';

/** Each loaded copy of TypeScript has its own class of source files. */
const OWN_SOURCE_FILE: unknown = Object.getPrototypeOf(ts.createSourceFile('probe.ts', '', ts.ScriptTarget.Latest));

/** A program does not say which compiler made it, but its standard library lies in that compiler's package. */
function compilerOf(program: ts.Program): { version: string; folder: string } | undefined {
  const library = program.getSourceFiles().find(file => program.isSourceFileDefaultLibrary(file));
  if (!library) return undefined;
  const folder = path.resolve(library.fileName, '../..');
  const manifest = ts.readConfigFile(path.join(folder, 'package.json'), file => ts.sys.readFile(file));
  const { name, version } = (manifest.config ?? {}) as { name?: string; version?: string };
  return name === 'typescript' && version !== undefined ? { version, folder } : undefined;
}

/** Kinds and flags are numbered anew in each minor version, so the rules would recognise nothing of another's trees. */
const compilerProblem = perObject((program: ts.Program): string | undefined => {
  // The backend can be chosen by an option or by the environment. Its programs have a getter that throws for `emit`.
  if (Object.getOwnPropertyDescriptor(program, 'emit')?.get) return NATIVE_BACKEND;
  const [file] = program.getSourceFiles();
  if (!file || Object.getPrototypeOf(file) === OWN_SOURCE_FILE) return undefined;
  const other = compilerOf(program);
  if (other ? other.version.startsWith(`${ts.versionMajorMinor}.`) : ts.isSourceFile(file)) return undefined;
  const theirs = other ? `TypeScript ${other.version} in ${other.folder}` : 'another version of TypeScript';
  const folder = path.resolve(ts.getDefaultLibFilePath({}), '../..');
  return (
    `the parser uses ${theirs}, and the plugin uses ${ts.version} in ${folder}. ` +
    'Make both load one copy: `npm ls typescript` or `pnpm why typescript` shows what asks for each'
  );
});

/** Why the rules cannot run on what the parser gave them, and what to do. */
export function setupProblem(program: ts.Program | null | undefined): string | undefined {
  return program ? compilerProblem(program) : NO_TYPES;
}
