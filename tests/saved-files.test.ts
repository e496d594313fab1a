import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import plugin from '../src/index.js';
import { fix, lint } from './support/lint.js';
import { ROOT } from './support/program.js';

const setup = {
  rules: Object.fromEntries(Object.keys(plugin.rules).map(name => [name, 'error'])),
  compilerOptions: { lib: ['es2023', 'dom'] },
};

const SAMPLE = `/**
 * Speeds, from 🐌 to 🐇.
 * @IntDef(
 *   {SLOW, FAST},
 * )
 */
type Speed = number;
const SLOW = 0;
const FAST = 1;
enum Lane {
  Left = 'left',
}

/**
 * @param speed How fast.
 * @param name @Size(max=3) For whom.
 * @param laps @IntRange(9, 1)
 */
export function race(speed: Speed, name: string, laps: number) {
  for (let lap = 0; lap < laps; lap++) {
    race(1, 'four', Object.keys(Lane).length);
  }
}
`;

const verdictsOf = text => lint({ 'main.ts': text }, setup)['main.ts'].map(({ line, ruleId }) => `${line} ${ruleId}`);
const fixed = text => fix({ 'main.ts': text }, setup).files['main.ts'];

it.each([
  ['a byte-order mark', text => `\uFEFF${text}`],
  ['CRLF', text => text.replaceAll('\n', '\r\n')],
  ['tabs', text => text.replace(/^(?: {2})+/gm, spaces => '\t'.repeat(spaces.length / 2)).replaceAll(' * @', ' *\t@')],
  [
    'non-ASCII names',
    text =>
      text
        .replaceAll('FAST', '速い')
        .replaceAll('name', '𝒩om')
        .replaceAll('Speed ', 'Célérité ')
        .replace('Speed,', 'Célérité,'),
  ],
  ['no last line end', text => text.trimEnd()],
])('gives the same verdicts and fixes with %s', (_, save) => {
  expect(verdictsOf(SAMPLE)).toHaveLength(4);
  expect(verdictsOf(save(SAMPLE))).toEqual(verdictsOf(SAMPLE));
  expect(fixed(save(SAMPLE))).toBe(save(fixed(SAMPLE)));
});

const read = name => fs.readFileSync(path.join(ROOT, name), 'utf8');
const listed = folder => fs.readdirSync(path.join(ROOT, folder)).map(name => `${folder}/${name}`);
const examples = [
  ...[...listed('examples/src'), 'examples/api/model.ts'].map(read),
  ...listed('rules-docs').flatMap(page => [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code)),
];

/** What an editor makes of a file that stops short: it closes the open brackets. */
function closed(text) {
  const open = [];
  for (const character of text) {
    if ('([{'.includes(character)) open.push(')]}'['([{'.indexOf(character)]);
    else if (character === open.at(-1)) open.pop();
  }
  return text + open.reverse().join('');
}

it('never throws on an example that is cut off or has a gap', () => {
  const cuts = fc.sample(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 12 })), { seed: 7, numRuns: 12 });
  const damaged = examples.flatMap(text =>
    cuts.flatMap(([random, gap]) => {
      const at = (random >>> 4) % text.length;
      return [closed(text.slice(0, at)), text.slice(0, at) + text.slice(at + gap)];
    }),
  );
  const results = Object.values(
    lint(Object.fromEntries(damaged.map((text, index) => [`${index}.ts`, text])), {
      ...setup,
      settings: { minApi: 1 },
      // The program keeps the DOM, but ESLint need not declare its globals again for each file.
      parserOptions: { lib: ['es2023'] },
    }),
  );
  const parsed = results.filter(messages => !messages.some(({ fatal }) => fatal));
  expect(parsed.length).toBeGreaterThan(damaged.length / 4);
});
