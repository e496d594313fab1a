// What the rules cost in a lint run: on four published packages, and on a generated project full of annotations.
// Usage: npm run bench -- lint [load|rxjs|xterm|effect|three|annotated ...] [--rounds N], where `xterm+converted` has
// its enums converted, and `xterm+tags` has tags on its much-used declarations.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { stageConverted } from '../convert/stage.mjs';
import { writeAnnotatedProject } from './annotated-project.mjs';
import { PACKAGES, stagePackage } from './packages.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const ROUNDS = Number(values.rounds);
const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

function run(folder, setup) {
  const script = path.join(import.meta.dirname, 'measure.mjs');
  return JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=8192', script, folder, setup]));
}

/** For each set-up, the median of every figure. The set-ups take turns, so that a slow spell hits them alike. */
function measure(folder, setups) {
  const rounds = Array.from({ length: ROUNDS }, () => setups.map(setup => run(folder, setup)));
  return setups.map((_, index) =>
    Object.fromEntries(Object.keys(rounds[0][index]).map(key => [key, median(rounds.map(round => round[index][key]))])),
  );
}

function comparison(name, folder) {
  const [alone, yardstick, together] = measure(folder, ['alone', 'yardstick', 'together']);
  const cells = [
    name,
    alone.files,
    `${((100 * together.ruleTime) / together.otherTime).toFixed(1)}%`,
    `${alone.ruleTime.toFixed(0)} ms`,
    `${yardstick.ruleTime.toFixed(0)} ms`,
    `${alone.megabytes.toFixed(0)} MB`,
    `${yardstick.megabytes.toFixed(0)} MB`,
    alone.reports,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

/** The time to load the plugin, once ESLint has loaded the parser, and TypeScript with it. */
function loadTime() {
  const script = `require('typescript-eslint'); const start = performance.now(); require('./dist/entry.js');
    console.log(performance.now() - start);`;
  const cwd = path.join(import.meta.dirname, '../..');
  return median(Array.from({ length: 5 }, () => Number(execFileSync(process.execPath, ['--eval', script], { cwd }))));
}

const chosen =
  positionals.length > 0 ? positionals : ['load', ...Object.keys(PACKAGES), 'xterm+converted', 'annotated'];
if (chosen.includes('load')) console.log(`Loading the plugin takes ${loadTime().toFixed(0)} ms.\n`);
console.log('| Code | Files | Added | Our rules | Yardstick | Our peak | Its peak | Reports |');
for (const name of chosen.filter(name => name !== 'load')) {
  if (name.endsWith('+converted')) comparison(name, stageConverted(name.replace('+converted', '')));
  else if (name !== 'annotated') comparison(name, stagePackage(name));
  else for (const modules of [100, 1000]) comparison(`generated, ${modules} modules`, writeAnnotatedProject(modules));
}
