import { expect, it } from 'vitest';
import { probes as inBrowser } from '../browser/probes/index.js';
import { probes as inNode } from './probes/index.js';
import { claims, claimsTagged, provableBy } from './proof/claims.js';

it('has a probe or a section of a specification for each claim', () => {
  const probed = new Set([
    ...[inNode, inBrowser].flatMap(probes => Object.values(provableBy(probes)).flat()),
    // The browser's test runs these two kinds from the entry's name alone.
    ...claimsTagged('MainThread'),
    ...claimsTagged('CallSuper'),
  ]);
  expect(claims.filter(claim => !probed.has(claim) && !claim.entry.spec).map(({ title }) => title)).toEqual([]);
});

it('says of each claim what happens to wrong code', () => {
  expect(claims.filter(({ entry }) => !/^[a-z].*[^.]$/.test(entry.effect ?? '')).map(({ title }) => title)).toEqual([]);
});

it('makes no claim twice', () => {
  const titles = claims.map(({ title }) => title);
  expect(titles.filter((title, index) => titles.indexOf(title) !== index)).toEqual([]);
});
