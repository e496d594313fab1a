// Times the command against ts-to-zod on the types of GitHub's webhooks.
// The two take turns, and each keeps its median CPU time, so other load matters little.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SCRATCH } from '../lint/folders.mjs';

const ROUNDS = 5;
const PACKAGES = ['@octokit/webhooks-types@7.6.1', 'ts-to-zod@5.1.0', 'zod@4.6.7'];
const folder = path.join(SCRATCH, 'webhooks');
const inFolder = name => path.join(folder, name);

function stage() {
  fs.mkdirSync(folder, { recursive: true });
  if (!fs.existsSync(inFolder('node_modules/ts-to-zod')))
    execFileSync('npm', ['install', '--prefix', folder, '--ignore-scripts', ...PACKAGES]);
  fs.copyFileSync(inFolder('node_modules/@octokit/webhooks-types/schema.d.ts'), inFolder('model.ts'));
  const compilerOptions = { strict: true, module: 'preserve', target: 'es2022', lib: ['es2022'], types: [] };
  fs.writeFileSync(inFolder('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['model.ts'] }));
}

// By default ts-to-zod also compiles what it wrote, which this command does not.
const COMMANDS = {
  'enum-discipline': [
    path.join(import.meta.dirname, '../../dist/cli/main.js'),
    'generate',
    'model.ts',
    '--out',
    'out.ts',
  ],
  'ts-to-zod --skipValidation': [inFolder('node_modules/ts-to-zod/bin/run'), 'model.ts', 'out.ts', '--skipValidation'],
};

function measure(args) {
  fs.rmSync(inFolder('out.ts'), { force: true });
  const probe = ['--require', path.join(import.meta.dirname, 'cpu-probe.cjs')];
  const output = execFileSync(process.execPath, [...probe, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const schemas = fs.readFileSync(inFolder('out.ts'), 'utf8').match(/^export const /gm).length;
  return { seconds: Number(output.split('\n').at(-1)), schemas };
}

stage();
const rounds = Array.from({ length: ROUNDS }, () => Object.values(COMMANDS).map(measure));
const medians = Object.keys(COMMANDS).map((name, side) => ({
  name,
  ...rounds.map(round => round[side]).sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1],
}));
console.log(`\n${PACKAGES.join(', ')}. CPU time of one run, median of ${ROUNDS}.\n`);
console.log('| Command | Schemas | CPU time |\n| --- | --- | --- |');
for (const { name, schemas, seconds } of medians) console.log(`| ${name} | ${schemas} | ${seconds.toFixed(2)} s |`);
if (medians[0].seconds > medians[1].seconds) {
  console.error('\nThe command took longer than ts-to-zod.');
  process.exitCode = 1;
}
