// How many enums `enum-discipline convert` converts, and its CPU time and peak memory against `tsc --noEmit`.
// Usage: npm run bench -- convert [xterm|rxjs|FOLDER ...] [--rounds N], where FOLDER has a tsconfig.json. It is not changed.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGES, stagePackage } from '../lint/packages.mjs';
import { runMeasured, TSC } from '../check/usage.mjs';
import { CONVERT } from './stage.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function compare(name, folder) {
  // The two take turns, so that a slow spell hits them alike.
  const rounds = Array.from({ length: Number(values.rounds) }, () => ({
    convert: runMeasured(folder, [...CONVERT, '--format', 'json']),
    tsc: runMeasured(folder, TSC),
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
