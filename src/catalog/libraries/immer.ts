import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results(
  'immer',
  {
    '': 'produce produceWithPatches',
  },
  'it returns the next state and leaves this one unchanged',
);
