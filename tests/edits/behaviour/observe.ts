import path from 'node:path';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { createProgram, VIRTUAL } from '../../support/program.js';

const COMMON_JS = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

/** What server code gets for the export of a client module: it can be passed on, but not read. */
function refuse() {
  throw new Error('Cannot read a client reference.');
}
const CLIENT_REFERENCE = new Proxy({}, { get: refuse, ownKeys: refuse });

/** Runs a program, or a script twice, and returns what it logs. One that throws gives `undefined`. */
function outputOf(emit, isScript) {
  const output = [];
  const log = (...values) => output.push(inspect(values, { depth: 4 }));
  const needle = at => ['a', 2, 3][at];
  const runText = (code, E) => vm.runInNewContext(`(${code})()`, { log, needle, E, [/\bE\d+/.exec(code)]: E });
  const modules = new Map();
  const mock = { module: specifier => modules.set(specifier, {}) };
  const context = vm.createContext({ log, needle, runText, mock, sendAway: task => runText(String(task)) });
  const load = specifier => {
    if (!modules.has(specifier)) {
      modules.set(specifier, {});
      const code = emit(specifier.replace(/\.js$/, '.ts'));
      const { outputText } = ts.transpileModule(code, { fileName: specifier, compilerOptions: COMMON_JS });
      vm.runInContext(`(exports, require) => {${outputText}\n}`, context)(modules.get(specifier), load);
      if (/^['"]use client/.test(code)) modules.set(specifier, { E: CLIENT_REFERENCE });
    }
    return modules.get(specifier);
  };
  try {
    if (isScript) for (let round = 0; round < 2; round++) vm.runInContext(emit('script.ts'), context);
    else load('./run.js');
  } catch {
    return undefined;
  }
  return output;
}

/** Compiles files as one program. Gives what a user could see of a folder: its output, and the complaints about one file. */
export function observerOf(files, compilerOptions) {
  const program = createProgram(files, compilerOptions);
  const linter = new Linter({ cwd: VIRTUAL });
  const config = [
    ...tseslint.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions: { programs: [program] } } },
  ];
  const sourceOf = name => program.getSourceFile(path.join(VIRTUAL, name));
  const emit = name => {
    if (name.endsWith('.cjs')) return files[name];
    let code = '';
    if (sourceOf(name)) program.emit(sourceOf(name), (file, text) => void (file.endsWith('.js') && (code = text)));
    return code;
  };
  return name => {
    const [folder, file] = [path.dirname(name), sourceOf(name)];
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(compilerOptions.declaration ? program.getDeclarationDiagnostics(file) : []),
    ];
    const reports = linter.verify(files[name], config, file.fileName);
    return {
      output: outputOf(other => emit(path.join(folder, other)), name.endsWith('script.ts')),
      complaints: [...errors.map(({ code }) => `TS${code}`), ...reports.map(({ ruleId }) => ruleId)],
    };
  };
}
