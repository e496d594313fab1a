// What `annotate` gains: mistakes are seeded at random uses of the places that it tags, in the code with and without the tags.
// Usage: npm run bench -- annotate [three|xterm|FOLDER ...], where a folder has a tsconfig.json. It is copied first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { SCRATCH } from '../lint/folders.mjs';
import { PACKAGES, stagePackage } from '../lint/packages.mjs';
import { mistakeFor, STRANGERS } from './mistakes.mjs';
import { picker, shuffled } from './random.mjs';
import { nodesIn, usesOf } from './uses.mjs';

const SEEDS_OF_A_KIND = 50;
const SAMPLE_SIZE = 100;
const COMMAND = path.join(import.meta.dirname, '../../dist/cli/main.js');

function command(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=8192', COMMAND, ...args, '-f', 'json'],
    options,
  );
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

function drawSeeds(folder, proposals) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(folder, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options, ts.createCompilerHost(config.options, true));
  const [pick, seeds] = [picker(), []];
  for (const use of shuffled(usesOf(program, folder, proposals), pick)) {
    const overlaps = seeds.some(
      ({ file, node }) => file === use.file && node.pos < use.node.end && use.node.pos < node.end,
    );
    const mistake = !overlaps && mistakeFor(program.getTypeChecker(), use, pick);
    if (mistake && seeds.filter(({ kind }) => kind === mistake.kind).length < SEEDS_OF_A_KIND)
      seeds.push({ ...use, ...mistake, name: path.relative(folder, use.file.fileName) });
  }
  return seeds;
}

/** Writes the seeds into a folder, and gives those on which the rules report. */
function caughtIn(folder, seeds) {
  const names = [...new Set(seeds.map(({ name }) => name))];
  const starts = new Map();
  for (const name of names) {
    const text = ts.sys.readFile(path.join(folder, name));
    const nodes = nodesIn(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
    let [seeded, end] = ['', 0];
    for (const seed of seeds.filter(found => found.name === name).sort((a, b) => a.index - b.index)) {
      seeded += text.slice(end, nodes[seed.index].getStart());
      const lines = seeded.split('\n');
      starts.set(`${name}:${lines.length}:${lines.at(-1).length + 1}`, seed);
      [seeded, end] = [seeded + seed.text, nodes[seed.index].end];
    }
    fs.writeFileSync(path.join(folder, name), seeded + text.slice(end) + STRANGERS);
  }
  const reports = (names.length > 0 ? command(folder, 'check', ...names) : []).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column }) => starts.get(`${path.relative(folder, filePath)}:${line}:${column}`)),
  );
  return new Set(reports);
}

function measure(choice) {
  const source = Object.hasOwn(PACKAGES, choice) ? stagePackage(choice) : path.resolve(choice);
  const copyOf = (from, version) => {
    const folder = path.join(SCRATCH, `${path.basename(choice)}-${version}`);
    fs.rmSync(folder, { recursive: true, force: true });
    fs.cpSync(from, folder, { recursive: true });
    return folder;
  };
  const tagged = copyOf(source, 'tagged');
  const output = command(tagged, 'annotate', '--write');
  fs.writeFileSync(`${tagged}.json`, JSON.stringify(output));
  const seeds = drawSeeds(tagged, output.proposals);
  const caught = [source, tagged].map(folder => caughtIn(copyOf(folder, 'seeded'), seeds));
  for (const kind of ['wrong constant', 'out of range']) {
    const own = seeds.filter(seed => seed.kind === kind);
    const counts = caught.map(found => own.filter(seed => found.has(seed)).length);
    console.log(`| ${[path.basename(choice), output.proposals.length, kind, own.length, ...counts].join(' | ')} |`);
  }
  const missed = seeds
    .filter(seed => !caught[1].has(seed))
    .map(({ name, text, proposal }) => `${name}: ${text} for ${proposal.subject}`);
  return { missed, proposals: output.proposals.map(found => ({ ...found, file: path.join(tagged, found.file) })) };
}

console.log('| Code | Proposals | Mistake | Seeded | Caught before | Caught after |');
const results = (process.argv.length > 2 ? process.argv.slice(2) : ['three', 'xterm']).map(measure);
const missed = results.flatMap(result => result.missed);
if (missed.length > 0) console.log(`\nMissed after:\n${missed.join('\n')}`);

const proposals = results.flatMap(result => result.proposals);
const sample = [...shuffled(proposals, picker())].slice(0, SAMPLE_SIZE);
const sampleFile = path.join(SCRATCH, 'annotate-sample.json');
fs.writeFileSync(sampleFile, JSON.stringify(sample, undefined, 2));
console.log(`\n${sample.length} of the ${proposals.length} proposals, to read against the code: ${sampleFile}`);
