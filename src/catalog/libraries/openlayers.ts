import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { RADIANS } from '../tags.js';
import { results, superCalls, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('ol', { '': 'fromLonLat toLonLat transformExtent' }),
  ...superCalls('ol', { 'Control.setMap': 'the control is never added to the map' }),
  ...units('ol', {
    'View.setRotation': { 0: RADIANS },
    ...each('', 'View.getRotation ViewOptions.rotation', RADIANS),
  }),
];
