import fs from 'node:fs';
import path from 'node:path';
import prettier from 'prettier';
import { expect } from 'vitest';
import { ROOT } from '../../tests/support/program.js';
import { claimsOf } from './claims.js';
import { labelOf } from './program.js';

const PAGE = path.join(ROOT, 'docs/packs.md');
const TABLE = /(?<=<!-- begin packs -->\n)[^]*(?=<!-- end packs -->)/;
const KINDS = {
  results: /CheckResult/,
  'super calls': /CallSuper/,
  limits: /Range|Def|Size/,
  units: /Seconds|Millis|Degrees|Radians/,
};

function rowOf({ pack, proof }) {
  const claims = claimsOf(pack);
  const kinds = Object.keys(KINDS).filter(kind => claims.some(({ tags }) => KINDS[kind].test(tags[0].name)));
  const sources = [...new Set(claims.flatMap(({ entry }) => entry.spec ?? []))];
  const share = claims.every(({ entry }) => entry.spec) ? 'All' : 'Some';
  const cells = [
    pack.title,
    `\`${pack.packages[0]}\``,
    kinds.join(', '),
    Object.keys(proof.versions).map(labelOf).join(', '),
    sources.length > 0 ? `${share}; see ${sources.join(', and ')}` : '',
  ];
  return `| ${cells.join(' | ')} |`;
}

/** Compares the table in the manual with the packs. `vitest run --update` rewrites it. */
export async function expectListed(packs) {
  const head = ['| Pack | Key in `packs` | Checks | Proven on | Not run |', '| --- | --- | --- | --- | --- |'];
  const page = fs.readFileSync(PAGE, 'utf8').replace(TABLE, () => `\n${[...head, ...packs.map(rowOf)].join('\n')}\n\n`);
  const options = { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE };
  await expect(await prettier.format(page, options)).toMatchFileSnapshot(PAGE);
}
