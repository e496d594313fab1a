import path from 'node:path';
import ts from 'typescript';

export const ROOT = path.join(import.meta.dirname, '../..');

/** Where in-memory files seem to be. It is inside the checkout, so `lit`, `zod` and `@types/node` resolve. */
export const VIRTUAL = path.join(ROOT, 'tests/fixtures/virtual');

const DEFAULTS = {
  strict: true,
  target: 'es2023',
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'preserve',
  lib: ['es2023', 'esnext.iterator'],
  types: [],
  allowJs: true,
  skipLibCheck: true,
  paths: { 'eslint-plugin-enum-discipline/types': [path.join(ROOT, 'src/types.ts')] },
};

/** True in the `oldest` project, which runs on TypeScript 5.0. */
export const IS_OLDEST = ts.versionMajorMinor === '5.0';

/** The nearest options that TypeScript 5.0 knows. */
function forOldest(options, files) {
  // Its `bundler` does not resolve `require`, and its `node10` does not read `exports`.
  const moduleResolution = Object.values(files).some(text => text.includes('require(')) ? 'node10' : 'bundler';
  const lib = options.lib.filter(name => !/^esnext\./.test(name)).map(name => name.replace(/^es202[4-9]$/, 'esnext'));
  return {
    ...options,
    lib,
    ...(options.target === 'es2023' && { target: 'es2022' }),
    ...(options.module === 'preserve' && { module: 'esnext', moduleResolution, esModuleInterop: true }),
  };
}

// Parsing the standard library is most of the cost of a small program.
const filesOnDisk = new Map();

/** Builds a program from `{ 'name.ts': text }`. `compilerOptions` is written as in a `tsconfig.json`. */
export function createProgram(files, compilerOptions = {}) {
  const written = { ...DEFAULTS, ...compilerOptions };
  const { options } = ts.convertCompilerOptionsFromJson(IS_OLDEST ? forOldest(written, files) : written, VIRTUAL);
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.join(VIRTUAL, name), text]));
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: () => VIRTUAL,
    fileExists: name => texts.has(name) || disk.fileExists(name),
    directoryExists: name =>
      [...texts.keys()].some(file => file.startsWith(`${name}/`)) || ts.sys.directoryExists(name),
    readFile: name => texts.get(name) ?? disk.readFile(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name).replace(/^\uFEFF/, ''), version, true);
      if (!filesOnDisk.has(name)) filesOnDisk.set(name, disk.getSourceFile(name, version));
      return filesOnDisk.get(name);
    },
  };
  return ts.createProgram(
    [...texts.keys()].filter(name => /\.[cm]?[jt]sx?$/.test(name)),
    options,
    host,
  );
}

/** The type errors in the given files, as `name.ts: TS2322 message`. */
export function typeErrors(files, compilerOptions = {}) {
  return typeErrorsIn(createProgram(files, compilerOptions), files);
}

/** `typeErrors`, for a program that is built already. */
export function typeErrorsIn(program, files) {
  return Object.keys(files).flatMap(name => {
    const file = program.getSourceFile(path.join(VIRTUAL, name));
    if (!file) return [];
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      error => `${name}: TS${error.code} ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    );
  });
}
