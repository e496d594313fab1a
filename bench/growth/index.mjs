// Shows how the time of the rules grows with ten times the code. See README.md here.
// Usage: npm run bench -- growth [SIZE]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import plugin from '../../dist/entry.js';
import { SHAPES } from './shapes.mjs';

const SIZE = Number(process.argv[2] ?? 50);
const OPTIONS = { strict: true, target: 'es2020', lib: ['es2020'], module: 'preserve', types: [] };

let microseconds = 0;

function timed(run) {
  return (...args) => {
    const before = process.cpuUsage();
    const result = run(...args);
    const { user, system } = process.cpuUsage(before);
    microseconds += user + system;
    return result;
  };
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([k, value]) => [k, change(value)]));

/** The rules with a clock around each of their functions, so that parsing and ESLint's own work are left out. */
const rules = mapValues(plugin.rules, rule => ({
  ...rule,
  create: timed(context => mapValues(rule.create(context), timed)),
}));

function measure(files) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-growth-')));
  try {
    const sources = Object.entries(files).map(([name, text]) => [path.join(cwd, name), text]);
    for (const [name, text] of sources) fs.writeFileSync(name, text);
    const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, cwd);
    const names = sources.map(([name]) => name);
    const program = ts.createProgram(names, options, ts.createCompilerHost(options, true));
    program.getTypeChecker();
    const config = {
      files: ['**/*.ts'],
      plugins: { 'enum-discipline': { rules } },
      languageOptions: { parser, parserOptions: { programs: [program] } },
      rules: plugin.configs.recommended.rules,
    };
    const linter = new Linter({ cwd });
    microseconds = 0;
    const messages = sources.flatMap(([name, text]) => linter.verify(text, config, name));
    const failure = messages.find(({ ruleId }) => !ruleId);
    if (failure || messages.length === 0) throw new Error(failure?.message ?? 'The shape gives no report.');
    return { milliseconds: microseconds / 1000, reports: messages.length };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

console.log(`Node ${process.versions.node}, ${os.cpus()[0]?.model}, load ${os.loadavg()[0].toFixed(1)}\n`);
console.log(
  `| Shape | ${SIZE}, ms | ${SIZE * 10}, ms | Growth | Reports at ${SIZE * 10} |\n| --- | --- | --- | --- | --- |`,
);
for (const [name, filesOf] of Object.entries(SHAPES)) {
  // The first run pays for compiling the plugin's code, which would hide the growth.
  measure(filesOf(SIZE));
  const small = measure(filesOf(SIZE));
  const large = measure(filesOf(SIZE * 10));
  const growth = `${(large.milliseconds / small.milliseconds).toFixed(1)}×`;
  const cells = [name, Math.round(small.milliseconds), Math.round(large.milliseconds), growth, large.reports];
  console.log(`| ${cells.join(' | ')} |`);
}
