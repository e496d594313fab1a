// Times generated schemas against the same schemas written by hand.
// The two take turns in one process, and each keeps its best round by CPU time, so other load matters little.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import * as byHand from './by-hand.mjs';
import { documentsOf, SAMPLES } from './samples.mjs';

const [ROUNDS, PASSES, ALLOWED] = [60, 50, 1.1];
const dist = path.join(import.meta.dirname, '../../dist');

async function loadGenerated() {
  // Inside the checkout, so that both sides load one copy of Zod.
  const scratch = fs.mkdtempSync(path.join(dist, 'bench-'));
  const [out, outfile] = ['model.schemas.ts', 'bundle.mjs'].map(name => path.join(scratch, name));
  try {
    const model = path.join(import.meta.dirname, 'model.ts');
    execFileSync(process.execPath, [path.join(dist, 'cli/main.js'), 'generate', model, '--out', out]);
    await build({ entryPoints: [out], outfile, bundle: true, format: 'esm', packages: 'external' });
    return await import(pathToFileURL(outfile).href);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function nanosecondsPerParse(schema, documents) {
  const start = process.cpuUsage();
  for (let pass = 0; pass < PASSES; pass++) for (const document of documents) schema.parse(document);
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / (PASSES * documents.length);
}

const generated = await loadGenerated();
console.log(`Node ${process.version}, ${os.cpus()[0]?.model}. CPU time of one parse, best of ${ROUNDS} rounds.\n`);
console.log('| Type | Exercises | By hand | Generated | Ratio |\n| --- | --- | --- | --- | --- |');

for (const [name, { about, spoil }] of Object.entries(SAMPLES)) {
  const schemas = [byHand[name], generated[`${name}Schema`]];
  const documents = documentsOf(name);
  for (const document of documents) assert.deepEqual(schemas[1].parse(document), schemas[0].parse(document));
  for (const schema of schemas) assert.equal(schema.safeParse({ ...documents[0], ...spoil }).success, false);

  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1])
      best[side] = Math.min(best[side], nanosecondsPerParse(schemas[side], documents));
  }
  const ratio = best[1] / best[0];
  console.log(`| ${name} | ${about} | ${best[0].toFixed(0)} ns | ${best[1].toFixed(0)} ns | ${ratio.toFixed(2)} |`);
  if (ratio > ALLOWED) process.exitCode = 1;
}
if (process.exitCode) console.error(`\nA generated schema took over ${ALLOWED} times as long as the one by hand.`);
