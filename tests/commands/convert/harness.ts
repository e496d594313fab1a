import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { mapValues, project } from '../annotate/harness.js';

const OPTIONS = { strict: true, module: 'commonjs', target: 'es2022', lib: ['es2022'], types: [], skipLibCheck: true };

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

/** A project in which every file may call `print`. */
export function open(files, options = {}) {
  return project({
    'tsconfig.json': tsconfig(options),
    'print.d.ts': 'declare function print(...values: unknown[]): void;\n',
    ...files,
  });
}

const libraries = new Map();

/** Compiles a project as `tsc` would, with no help from the command, and runs its `main.ts` if it has one. */
export function compileAndRun(cwd) {
  const config = JSON.parse(fs.readFileSync(path.join(cwd, 'tsconfig.json'), 'utf8'));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, cwd);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, format) => {
    if (name.startsWith(cwd.replaceAll('\\', '/'))) return read(name, format);
    if (!libraries.has(name)) libraries.set(name, read(name, format));
    return libraries.get(name);
  };
  const program = ts.createProgram(fileNames, options, host);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  const scripts = new Map();
  program.emit(undefined, (name, text) => scripts.set(path.resolve(name), text));

  const printed = [];
  const print = (...values) => printed.push(JSON.stringify(values));
  const reflect = {
    metadata: (key, value) => () =>
      void print(
        key,
        [value].flat().map(type => type?.name),
      ),
  };
  const modules = new Map();
  const load = file => {
    if (modules.has(file)) return modules.get(file);
    modules.set(file, {});
    const require = name => load(path.resolve(path.dirname(file), `${name}.js`));
    new Function('exports', 'require', 'print', 'Reflect', scripts.get(file))(
      modules.get(file),
      require,
      print,
      reflect,
    );
    return modules.get(file);
  };
  if (scripts.has(path.join(cwd, 'main.js'))) load(path.join(cwd, 'main.js'));
  return { errors, printed };
}

/** Converts a project that compiles. It must still compile, print the same, and have no more reports. */
export async function convertSafely(files, options = {}, ...args) {
  const opened = open(files, options);
  const reports = async () =>
    (await opened.json('check')).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  const before = compileAndRun(opened.cwd);
  expect(before.errors).toEqual([]);
  const known = await reports();
  const listing = await opened.json('convert', '--write', ...args);
  expect(compileAndRun(opened.cwd)).toEqual(before);
  expect(known).toEqual(expect.arrayContaining(await reports()));
  return { ...opened, listing, printed: before.printed };
}

/** `«old→new»` marks a replacement, and `«new»` an insertion. */
const MARK = /«(?:([^»→]*)→)?([^»]*)»/g;

/** Converts every enum, with exactly the marked edits in each file that has a mark. A second run changes nothing. */
export async function expectEdits(files, options = {}) {
  const converted = await convertSafely(
    mapValues(files, text => text.replace(MARK, '$1')),
    options,
  );
  expect(converted.listing.left).toEqual([]);
  for (const [name, text] of Object.entries(files))
    if (text.includes('«')) expect(converted.read(name)).toBe(text.replace(MARK, '$2'));
  expect(await converted.json('convert')).toMatchObject({ diff: '', converted: [] });
  return converted;
}

/** `Name: reason @ file:line` for each reason of each enum that is left. */
export const leftIn = ({ left }) =>
  left.flatMap(({ name, reasons }) =>
    reasons.map(
      ({ reason, lines }) => `${name}: ${reason} @ ${lines.map(({ file, line }) => `${file}:${line}`).join(' ')}`,
    ),
  );
