// Runs a command and reads its CPU time and peak memory, for the benchmarks that compare one with `tsc`.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const COMPILER = path.join(import.meta.dirname, '../../node_modules/typescript/lib/tsc.js');
// A deprecated option would stop `tsc` before it checks anything.
export const TSC = [COMPILER, '--noEmit', '--ignoreDeprecations', '6.0'];

export function runMeasured(cwd, args) {
  const probe = ['--require', path.join(import.meta.dirname, 'usage-probe.cjs')];
  const options = { cwd, stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr, output } = spawnSync(process.execPath, [...probe, ...args], options);
  return { ...JSON.parse(output[3]), status, stdout, stderr };
}
