import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT } from '../tags.js';

// The third argument receives the patches, which may be all that is wanted.
export const entries: readonly CatalogEntry[] = inPackage(
  'immer',
  { effect: 'it returns the next state and leaves this one unchanged', callback: 2 },
  each('', 'produce produceWithPatches', CHECK_RESULT),
);
