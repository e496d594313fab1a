// How many enums `enum-discipline convert` converts, and its CPU time and peak memory against `tsc --noEmit`.
// Usage: npm run bench -- convert [xterm|rxjs|FOLDER ...] [--rounds N], where FOLDER has a tsconfig.json. It is not changed.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGES, stagePackage } from '../lint/packages.mjs';
import { CONVERT } from './stage.mjs';

const ROOT = path.join(import.meta.dirname, '../..');
// A deprecated option would stop `tsc` before it checks anything.
const TSC = [path.join(ROOT, 'node_modules/typescript/lib/tsc.js'), '--noEmit', '--ignoreDeprecations', '6.0'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function run(cwd, args) {
  const probe = ['--require', path.join(ROOT, 'bench/check/usage-probe.cjs')];
  const options = { cwd, stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr, output } = spawnSync(process.execPath, [...probe, ...args], options);
  return { ...JSON.parse(output[3]), status, stdout, stderr };
}

function compare(name, folder) {
  // The two take turns, so that a slow spell hits them alike.
  const rounds = Array.from({ length: Number(values.rounds) }, () => ({
    convert: run(folder, [...CONVERT, '--format', 'json']),
    tsc: run(folder, TSC),
  }));
  const { status, stdout, stderr } = rounds[0].convert;
  if (status !== 0) throw new Error(stderr);
  const { converted, left, casts } = JSON.parse(stdout);
  const figures = (key, digits, unit) => {
    const own = median(rounds.map(({ convert }) => convert[key]));
    const yardstick = median(rounds.map(({ tsc }) => tsc[key]));
    return [`${own.toFixed(digits)} ${unit}`, (own / yardstick).toFixed(2)];
  };
  const share = `${converted.length} of ${converted.length + left.length}`;
  const cells = [name, share, casts.length, ...figures('seconds', 1, 's'), ...figures('megabytes', 0, 'MB')];
  console.log(`| ${cells.join(' | ')} |`);
}

console.log('| Code | Converted | Casts | CPU | Times `tsc` | Peak | Times `tsc` |');
for (const name of positionals.length > 0 ? positionals : ['xterm']) {
  compare(path.basename(name), Object.hasOwn(PACKAGES, name) ? stagePackage(name) : path.resolve(name));
}
