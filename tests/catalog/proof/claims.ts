import { tagsOfEntry } from '../../../src/contracts/entries/matching.js';
import { readValueTag } from '../../../src/contracts/value-tags.js';
import { LIT } from '../../../src/catalog/libraries/index.js';
import { entriesOfPack } from '../../../src/catalog/pack.js';
import { PLATFORMS } from '../../../src/catalog/platforms.js';
import { projectOf } from '../../../src/project/project.js';
import { defaultSettings } from '../../../src/project/settings.js';
import { createProgram, VIRTUAL } from '../../support/program.js';

const program = createProgram(
  { 'file.ts': "import 'lit'; declare const used: [Temporal.Instant, GPU, Crypto, WebGLRenderingContext];" },
  { lib: ['esnext', 'dom'], types: ['node'] },
);

/** A project that has every platform, and Lit. The other libraries have a test project of their own. */
export const project = projectOf(program, defaultSettings(VIRTUAL));

function claimsOf(data) {
  const entry = { ...data, platform: true };
  const id = entry.package === undefined ? entry.name : `${entry.package}:${entry.name}`;
  const { own, byParameter } = tagsOfEntry(entry);
  return [...(own.length > 0 ? [[undefined, own]] : []), ...byParameter].map(([key, tags]) => ({
    id,
    key,
    title: [
      key === undefined ? id : `${id}(${key})`,
      ...tags.map(tag => `@${tag.name}`),
      ...Object.entries(entry.when ?? {}).map(([at, values]) => `with ${at} ${[values].flat()[0]}`),
      ...(entry.unless ? ['in a browser or Node'] : []),
    ].join(' '),
    entry,
    tags,
    constraints: tags.flatMap(tag => readValueTag(project, tag).meaning ?? []),
  }));
}

/** What the catalog says, one place at a time: a parameter (`key`), or the declaration itself. */
export const claims = [...PLATFORMS, LIT].flatMap(entriesOfPack).flatMap(claimsOf);

export function claimsTagged(name) {
  return claims.filter(({ tags }) => tags.some(tag => tag.name === name));
}

/** The claims that each table of probes can prove. */
export function provableBy({ limits, units, readings, pure }) {
  const runnable = claims.filter(({ entry, constraints }) => !entry.spec && constraints.length > 0);
  const aboutUnits = runnable.filter(({ constraints }) => constraints[0].kind === 'unit');
  const aboutValues = runnable.filter(claim => !aboutUnits.includes(claim));
  const readable = aboutValues.filter(({ id, key }) => key === undefined && Object.hasOwn(readings, id));
  return {
    limits: aboutValues.filter(claim => Object.hasOwn(limits, claim.id) && !readable.includes(claim)),
    units: aboutUnits.filter(({ id }) => Object.hasOwn(units, id)),
    readings: readable,
    pure: claimsTagged('CheckResult').filter(({ id }) => Object.hasOwn(pure, id)),
  };
}
