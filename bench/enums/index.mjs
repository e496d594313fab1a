// Times programs before and after `eslint --fix`, and weighs the ways to declare an enum. See README.md here.
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { bundleRows } from './bundles.mjs';
import { fixAll } from './fix.mjs';
import { enumOf, programOf, TASKS } from './programs.mjs';

const SIZES = [4, 10, 40];
const NODE_FLAGS = ['--expose-gc', '--single-threaded', '--min-semi-space-size=64', '--max-semi-space-size=64'];

function measure(sources) {
  const compilerOptions = { target: 'es2022', module: 'es2022' };
  const input = JSON.stringify(sources.map(source => ts.transpileModule(source, { compilerOptions }).outputText));
  const script = path.join(import.meta.dirname, 'measure.mjs');
  const results = JSON.parse(execFileSync(process.execPath, [...NODE_FLAGS, script], { input }));
  if (new Set(results.map(result => result.checksum)).size > 1) throw new Error('The variants give different results.');
  return results;
}

function printTable(header, rows) {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

const cases = Object.entries(TASKS).flatMap(([task, forSize]) => SIZES.map(size => ({ task, size, ...forSize(size) })));
const originals = cases.map(({ size, original }) => programOf(size, original));
const fixed = await fixAll(
  cases.map(({ size, isInCycle }, i) => ({ text: originals[i], cyclic: isInCycle && enumOf(size) })),
);

const time = ({ nanoseconds }) => nanoseconds.toFixed(nanoseconds < 100 ? 1 : 0);
const rows = cases.map(({ task, size, byHand }, i) => {
  const handWritten = Object.values(byHand).map(variant => programOf(size, variant));
  const [before, after, ...others] = measure([originals[i], fixed[i], ...handWritten]);
  const [best] = others.toSorted((a, b) => a.nanoseconds - b.nanoseconds);
  const ratio = before.nanoseconds / after.nanoseconds;
  const gain = `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
  const bestForm = Object.keys(byHand)[others.indexOf(best)];
  return [task, size, time(before), time(after), gain, `${time(best)} (${bestForm})`, before.bytes, after.bytes];
});

console.log(`Node ${process.versions.node}, ${os.cpus()[0]?.model}, load ${os.loadavg()[0].toFixed(1)}\n`);
printTable(
  ['Use', 'Members', 'Before, ns', 'After, ns', 'Gain', 'Best by hand, ns', 'Bytes before', 'Bytes after'],
  rows,
);
printTable(['Form', 'Bytes, esbuild alone', 'Bytes, tsc then esbuild', '`erasableSyntaxOnly`'], bundleRows());
