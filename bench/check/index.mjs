// The CPU time and the peak memory of `enum-discipline check`, against `tsc --noEmit` on the same files.
// Usage: npm run bench -- check [rxjs|xterm|effect|three|FOLDER ...] [--rounds N], where FOLDER has a tsconfig.json and `src`.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGES, stagePackage } from '../lint/packages.mjs';
import { runMeasured, TSC } from './usage.mjs';

const ROOT = path.join(import.meta.dirname, '../..');
const CHECK = [path.join(ROOT, 'dist/cli/main.js'), 'check', 'src'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const run = (cwd, args) => runMeasured(cwd, ['--max-old-space-size=8192', ...args]);

function compare(name, folder) {
  // The two take turns, so that a slow spell hits them alike.
  const rounds = Array.from({ length: Number(values.rounds) }, () => ({
    check: run(folder, CHECK),
    tsc: run(folder, TSC),
  }));
  const { stderr } = rounds[0].check;
  const files = /^Checked (\d+)/m.exec(stderr)?.[1];
  if (files === undefined) throw new Error(stderr);
  const figure = (tool, key) => median(rounds.map(round => round[tool][key]));
  const cells = [
    name,
    files,
    `${figure('check', 'seconds').toFixed(1)} s`,
    `${figure('tsc', 'seconds').toFixed(1)} s`,
    (figure('check', 'seconds') / figure('tsc', 'seconds')).toFixed(2),
    `${figure('check', 'megabytes').toFixed(0)} MB`,
    `${figure('tsc', 'megabytes').toFixed(0)} MB`,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

console.log('| Code | Files | `check` | `tsc` | Ratio | Peak of `check` | Peak of `tsc` |');
for (const name of positionals.length > 0 ? positionals : Object.keys(PACKAGES)) {
  const isPackage = Object.hasOwn(PACKAGES, name.split('+')[0]);
  compare(path.basename(name), isPackage ? stagePackage(name) : path.resolve(name));
}
