import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { RADIANS } from '../tags.js';
import { results, units } from './members.js';

// `add`, `sub` and `rotate` may be given a vector to write to.
export const entries: readonly CatalogEntry[] = [
  ...results('matter-js', { Vector: 'mult div neg normalise perp' }),
  ...units('matter-js', {
    ...each('', 'Body.setAngle Body.rotate Vector.rotate', { 1: RADIANS }),
    ...each('', 'IBodyDefinition.angle Body.angle', RADIANS),
  }),
];
