// A pack's proof has `versions`, which loads each version of the library, an `example` with «mistakes», and `probes`.
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { LIBRARIES, LIT } from '../src/catalog/libraries/index.js';
import { catalogOf } from '../src/contracts/entries/entries.js';
import plugin from '../src/index.js';
import { projectOf } from '../src/project/project.js';
import { defaultSettings } from '../src/project/settings.js';
import { openPage } from '../tests/browser/chromium.js';
import { callEach } from '../tests/catalog/proof/calls.js';
import { lintProgram } from '../tests/support/lint.js';
import { mark } from '../tests/support/marked.js';
import { VIRTUAL } from '../tests/support/program.js';
import { proofs as inBrowser } from './probes/in-browser.js';
import { proofs as inNode } from './probes/in-node.js';
import { claimsOf, isDeclared, toProve } from './support/claims.js';
import { expectListed } from './support/manual.js';
import { packageOf, programOf } from './support/program.js';
import { failuresOf } from './support/prove.js';

const rules = Object.fromEntries(
  Object.entries(plugin.configs.recommended.rules).map(([name, entry]) => [name.split('/')[1], entry]),
);

let browser;
const pageOnce = async () => (await (browser ??= openPage(path.join(import.meta.dirname, 'support/page.ts')))).page;
afterAll(async () => (await browser)?.close());

const packs = LIBRARIES.filter(pack => pack !== LIT).map(pack => {
  const id = path.basename(pack.module).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return { id, pack, proof: inNode[id] ?? inBrowser[id] };
});

describe.each(packs)('$id', ({ id, pack, proof }) => {
  const claims = claimsOf(pack);
  const found = new Set();

  it.each(Object.keys(proof.versions))('holds for %s', async version => {
    const name = proof.fileName ?? 'example.ts';
    const example = proof.example(packageOf(version), version);
    const text = example.replace(/[«»]/g, '');
    const program = programOf(version, name, text);
    const marked = mark(text, lintProgram(program, { [name]: text }, { rules })[name]);
    expect.soft(marked).toBe(example);
    expect(example).toContain('«');

    const project = projectOf(program, defaultSettings(VIRTUAL));
    const declared = claims.filter(claim => isDeclared(project, claim));
    for (const claim of declared) found.add(claim);
    const entries = catalogOf(project).filter(entry => entry.pack === pack);
    expect.soft(callEach(entries, calls => programOf(version, 'calls.ts', calls)).dismissed).toEqual([]);
    const runnable = declared.filter(({ entry }) => !entry.spec).map(claim => toProve(project, claim));
    const failures = inNode[id]
      ? await failuresOf(proof, version, runnable, { pageOnce })
      : await (await pageOnce()).evaluate(args => globalThis.catalog.run(...args), [id, version, runnable]);
    expect(failures).toEqual([]);
  });

  it('makes each claim once, about something that a version declares', () => {
    const missing = claims.flatMap(claim => (found.has(claim) ? [] : claim.title));
    expect(missing).toEqual([]);
    expect(new Set(claims.map(({ title }) => title)).size).toBe(claims.length);
  });
});

it('is listed in the manual with the versions that were proven', () => expectListed(packs));
