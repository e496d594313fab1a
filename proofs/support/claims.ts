import { entriesOfPack } from '../../src/catalog/pack.js';
import { tagsOfEntry } from '../../src/contracts/entries/matching.js';
import { declarationsOfEntry } from '../../src/contracts/entries/resolution.js';
import { readValueTag } from '../../src/contracts/value-tags.js';
import { parametersOf, signatureIn } from '../../src/syntax/declarations.js';
import { nameOf } from '../../src/syntax/names.js';
import { trialsOf } from '../../tests/catalog/proof/boundaries.js';

/** What a pack says, one place at a time: a parameter (`key`), or the declaration itself. */
export function claimsOf(pack) {
  return entriesOfPack(pack).flatMap(data => {
    const entry = { ...data, platform: true, pack };
    const { own, byParameter } = tagsOfEntry(entry);
    return [...(own.length > 0 ? [[undefined, own]] : []), ...byParameter].map(([key, tags]) => ({
      title: `${entry.package}:${entry.name}${key === undefined ? '' : `(${key})`} @${tags[0].name}`,
      entry,
      key,
      tags,
    }));
  });
}

/** Whether a program has the declaration, and the parameter, that a claim is about. */
export function isDeclared(project, { entry, key }) {
  const [head] = key?.split('.') ?? [];
  return [...declarationsOfEntry(project, entry)].some(declaration => {
    const signature = signatureIn(declaration);
    const keys = signature ? parametersOf(signature).flatMap((found, index) => [String(index), nameOf(found)]) : [];
    const isInRest = /^\d+$/.test(head) && signature?.parameters.at(-1)?.dotDotDotToken !== undefined;
    return head === undefined || keys.includes(head) || isInRest;
  });
}

/** A claim as plain data, which can be sent to the browser. */
export function toProve(project, { title, entry, key, tags }) {
  const constraints = tags.flatMap(tag => readValueTag(project, tag).meaning ?? []);
  const limits = constraints.filter(({ kind }) => ['range', 'size', 'typedef'].includes(kind));
  const trials = trialsOf(limits, {}).map(({ inside, outside }) => ({
    inside,
    outside: entry.refusesFractions ? [...outside, inside[0] + 0.5] : outside,
  }));
  return { title, name: entry.name, key, tag: tags[0].name, effect: entry.effect, trials };
}
