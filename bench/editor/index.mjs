// Measures the time that the plugin adds to an edit in the ESLint language server, and the server's memory.
// Usage: npm run bench -- editor [EDITS]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SERVER_PACKAGE, startEditor } from './editor.mjs';
import { EDITED, editedText, MODULES, writeProject } from './project.mjs';

const ROOT = path.join(import.meta.dirname, '../..');
const WARM_UP = 20;
const HEAP_READINGS = 5;
const EDITS = Number(process.argv[2] ?? 500);

if (!(EDITS > 0 && EDITS % HEAP_READINGS === 0)) {
  console.error(`The number of edits must be a positive multiple of ${HEAP_READINGS}, but is ${process.argv[2]}.`);
  process.exit(2);
}

const { packages } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));
const TOOLS = ['eslint', 'typescript', 'typescript-eslint', '@types/node'].map(
  name => `${name}@${packages[`node_modules/${name}`].version}`,
);

function installTools(folder) {
  const npm = (cwd, ...args) => execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd });
  npm(ROOT, 'pack', '--pack-destination', folder);
  const tarball = path.join(folder, fs.readdirSync(folder)[0]);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(folder, 'install', '--prefer-offline', tarball, SERVER_PACKAGE, ...TOOLS);
}

async function startSide(scratch, hasPlugin) {
  const folder = path.join(scratch, hasPlugin ? 'with' : 'without');
  const ours = hasPlugin ? ['enumDiscipline.configs.recommended'] : [];
  const lines = writeProject(folder, ['tseslint.configs.recommendedTypeChecked', ...ours]);
  const editor = await startEditor(scratch, folder);
  editor.open(EDITED);
  return { editor, hasPlugin, lines, times: [], heaps: [] };
}

/** The milliseconds from an edit to its diagnostics. Every other edit makes a mistake, which must be found. */
async function timeEdit({ editor, hasPlugin }, number) {
  const isMistake = number % 2 === 1;
  const text = editedText(isMistake ? 256 + number : number % 256);
  const start = performance.now();
  editor.change(EDITED, text);
  const diagnostics = await editor.diagnostics(EDITED);
  const time = performance.now() - start;
  const [found, expected] = [
    diagnostics.map(({ code }) => code).join(),
    hasPlugin && isMistake ? 'enum-discipline/int-range' : '',
  ];
  if (found !== expected) throw new Error(`Edit ${number} gave ${JSON.stringify(diagnostics)}.`);
  return time;
}

/** The two servers take each edit in turn, and swap places, so that a busy moment of the machine slows both alike. */
async function measure(sides) {
  for (let number = 1; number <= WARM_UP + EDITS; number++) {
    const measured = number - WARM_UP;
    for (const side of number % 4 < 2 ? sides : sides.toReversed()) {
      const time = await timeEdit(side, number);
      if (measured > 0) side.times.push(time);
      if (measured >= 0 && measured % (EDITS / HEAP_READINGS) === 0) side.heaps.push(await side.editor.liveHeap());
    }
  }
}

const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1];

function printTable(title, unit, rows) {
  const cells = [
    [title, 'Without the plugin', 'With it', 'Added'],
    ...rows.map(([name, a, b]) => [name, ...[a, b, b - a].map(figure => `${figure.toFixed(1)} ${unit}`)]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map(row => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map(width => '-'.repeat(width)),
  );
  console.log(
    `\n${cells.map(row => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n')}`,
  );
}

function print(sides) {
  const [{ lines, heaps }] = sides;
  const editedLines = editedText(0).split('\n').length - 1;
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}.`);
  console.log(`${TOOLS.join(', ')}.`);
  console.log(
    `${EDITS} edits to a file of ${editedLines} lines, in a project of ${MODULES + 1} files and ${lines} lines.`,
  );
  printTable('Time for an edit', 'ms', [
    ['Median', ...sides.map(({ times }) => quantile(times, 0.5))],
    ['95th percentile', ...sides.map(({ times }) => quantile(times, 0.95))],
  ]);
  printTable(
    'Live heap after',
    'MB',
    heaps.map((_, index) => [
      `${(index * EDITS) / HEAP_READINGS} edits`,
      ...sides.map(side => side.heaps[index] / 1e6),
    ]),
  );
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-editor-')));
const sides = [];
try {
  installTools(scratch);
  for (const hasPlugin of [false, true]) sides.push(await startSide(scratch, hasPlugin));
  await measure(sides);
  print(sides);
} finally {
  await Promise.all(sides.map(({ editor }) => editor.close()));
  fs.rmSync(scratch, { recursive: true, force: true });
}
