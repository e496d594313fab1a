import { THROWS } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { results, units } from './members.js';

export const entries: readonly AnnotationEntry[] = [
  ...inPackage('maplibre-gl', THROWS, { 'new LngLat': { lat: '@FloatRange(-90, 90)' } }),
  ...results('maplibre-gl', {
    LngLat: 'wrap toArray distanceTo',
  }),
  ...units('maplibre-gl', {
    ...each('LngLat.', 'lng lat', '@Degrees'),
  }),
];
