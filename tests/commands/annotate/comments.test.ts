import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  draftOf,
  draftPosition,
  extend,
  originalPosition,
  withInsertions,
} from '../../../src/commands/rewrite/draft.js';
import { after, before, expectTags, mapValues, project } from './harness.js';

const REFUSE = 'if (n < 0) throw new Error();';

const FILES = {
  'members.ts': `/** Copyright the authors. */

export class Lamp {
\t/**«
\t *» How bright, between 0 and 1.«
\t * @FloatRange (0, 1)
\t» */
\tlight = 1;
\t/**
\t * An integer from 1 to 9.
\t * @default 1
«\t * @IntRange (1, 9)
»\t */
\tget size() { return 1; }
\t/** The tint,
\t * in [0, 360).«
\t * @FloatRange (from=0, to=360, toInclusive=false)» */
\ttint = 0;
\t«/** @CheckResult */
\t»// @ts-expect-error
\tcopy(): string { return new Lamp(); }
\t/**
\t * @param n - How many.« @FloatRange (from=0)»
\t * @param share - The share of them,
\t *   between 0 and 1.« @FloatRange (0, 1)»
\t * @returns The odds, between 0 and 1.« @FloatRange (0, 1)»
\t */
\tdim(n: number, share: number): number { ${REFUSE} return Math.random(); }
\tconstructor(
\t\t/** How many.« @FloatRange (from=0)» */ readonly n = 0,
\t) { ${REFUSE} }
}
export interface Dot { /** In [0, 9].« @FloatRange (0, 9)» */ x: number }`,
  'plain.js': `#!/usr/bin/env node
«/** @param n - @FloatRange (from=0) */
»export const bare = n => { ${REFUSE} };
/**
 * @typedef {object} Pixel
 * @property {number} alpha In [0, 255].« (@FloatRange (0, 255))»
 * @property {string} name
 */
/**
 * @param {object} options
 * @param {number} [options.gain=1] - Between 0 and 2.« (@FloatRange (0, 2))»
 * @param {string} options.name
 * @param {number} [n=1]« @FloatRange (from=0)»
 */
export function play(options, n = 1) { ${REFUSE} }
export class Mixer {
  constructor() {
    /**
     * In the range \`[0,1]\`.
     *
     * @type {number}
«     * @FloatRange (0, 1)
»     */
    this.level = 1;
  }
}
`,
  'windows file.ts': `\uFEFF/**\r\n * @param n How many.« @FloatRange (from=0)»\r\n */\r\nexport function a(n: number) { ${REFUSE} }\r\nexport class B {\r\n  «/** @CheckResult */\r\n  »b() { return new B(); }\r\n}\r\n`,
  'first-line.ts': `\uFEFFexport function a(«/** @FloatRange (from=0) */ »n: number) { ${REFUSE} }`,
  'long.ts': [0, 1, 2]
    .map(
      at =>
        `export class C${at} {\n  «/** @CheckResult */\n  »c() { return new C${at}(); }\n}\n${'//\n'.repeat(at * 9)}`,
    )
    .join(''),
};

it('writes as the author would', async () => {
  await expectTags(FILES);
});

it('prints a diff that git applies, and changes nothing itself', async () => {
  const { cwd, command, read } = project(before(FILES));
  const { status, out } = await command(['annotate']);
  const texts = () => mapValues(FILES, (_, name) => read(name));
  expect(status).toBe(0);
  expect(texts()).toEqual(before(FILES));
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { cwd, input: `${out}\n` });
  expect(texts()).toEqual(after(FILES));
});

it('keeps track of positions through insertions into insertions', () => {
  const round = fc.array(fc.tuple(fc.nat(), fc.stringMatching(/^[a-z]{1,4}$/)), { maxLength: 5 });
  const original = '0123456789';
  const holds = rounds => {
    let draft = draftOf(original);
    for (const pairs of rounds) {
      const additions = pairs
        .map(([pos, text]) => ({ pos: pos % (draft.text.length + 1), text }))
        .sort((a, b) => a.pos - b.pos);
      const expected = withInsertions(draft.text, additions);
      draft = extend(draft, additions);
      expect(draft.text).toBe(expected);
    }
    for (const digit of original) {
      expect(draftPosition(draft, Number(digit))).toBe(draft.text.indexOf(digit));
      expect(originalPosition(draft, draft.text.indexOf(digit))).toBe(Number(digit));
    }
  };
  fc.assert(fc.property(fc.array(round, { maxLength: 3 }), holds));
});
