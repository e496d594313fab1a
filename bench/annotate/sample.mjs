// Draws 100 proposals with a fixed seed, and looks up the declarations of places.txt.
// Usage: node bench/annotate/sample.mjs NAME.json..., each the output of `annotate --format json` in the project NAME.
import fs from 'node:fs';
import path from 'node:path';
import { picker, shuffled } from './random.mjs';

const SAMPLE_SIZE = 100;

const proposals = process.argv.slice(2).flatMap(file => {
  const project = path.basename(file, '.json');
  return JSON.parse(fs.readFileSync(file, 'utf8')).proposals.map(proposal => ({ ...proposal, project }));
});
for (const { project, file, line, kind, subject, tags } of [...shuffled(proposals, picker())].slice(0, SAMPLE_SIZE))
  console.log(`${project}/${file}:${line} ${kind} ${subject} ${tags}`);

const places = fs
  .readFileSync(path.join(import.meta.dirname, 'places.txt'), 'utf8')
  .trim()
  .split('\n');
const typedefs = proposals.filter(({ tags }) => /^@\w+Def /.test(tags));
const keys = typedefs.map(({ project, file, subject }) => `${project} ${file} ${subject} `);
const missed = places.filter(place => !keys.some(key => place.startsWith(key)));
console.log(
  `\nOf ${proposals.length} proposals. ${places.length - missed.length} of ${places.length} places got a typedef.`,
);
console.log(`Missed:\n${missed.join('\n')}`);
