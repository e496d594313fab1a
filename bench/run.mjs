// Runs the named benchmarks, or all of them. Each is a folder here with an `index.mjs`.
// Usage: npm run bench -- [NAME [ARGUMENT...]]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const entryOf = name => path.join(import.meta.dirname, name, 'index.mjs');
const known = fs.readdirSync(import.meta.dirname).filter(name => fs.existsSync(entryOf(name)));
const [chosen, ...args] = process.argv.slice(2);

if (chosen && !known.includes(chosen)) {
  console.error(`No benchmark is named ${chosen}. There are: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of chosen ? [chosen] : known) {
  console.log(`\n# ${name}\n`);
  if (spawnSync(process.execPath, [entryOf(name), ...args], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
