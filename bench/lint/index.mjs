// What the rules cost in a lint run: on four published packages, and on a generated project full of annotations.
// Usage: npm run bench -- lint [rxjs|xterm|effect|three|annotated ...], where `xterm+marker` adds one annotated file.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { writeAnnotatedProject } from './annotated-project.mjs';
import { PACKAGES, stagePackage } from './packages.mjs';

const ROUNDS = 3;

function run(folder, setup) {
  const script = path.join(import.meta.dirname, 'measure.mjs');
  return JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=8192', script, folder, setup]));
}

/** For each set-up, the median of every figure. The set-ups take turns, so that a slow spell hits them alike. */
function measure(folder, setups) {
  const rounds = Array.from({ length: ROUNDS }, () => setups.map(setup => run(folder, setup)));
  const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];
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

const chosen =
  process.argv.length > 2
    ? process.argv.slice(2)
    : [...Object.keys(PACKAGES), 'rxjs+marker', 'xterm+marker', 'annotated'];
console.log('| Code | Files | Added | Our rules | Yardstick | Our peak | Its peak | Reports |');
for (const name of chosen) {
  if (name !== 'annotated') comparison(name, stagePackage(name));
  else for (const modules of [100, 1000]) comparison(`generated, ${modules} modules`, writeAnnotatedProject(modules));
}
