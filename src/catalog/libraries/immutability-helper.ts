import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// `_default` is the name of `update` in the package's declarations.
export const entries: readonly CatalogEntry[] = results(
  'immutability-helper',
  { '': '_default' },
  'it returns the next state and leaves this one unchanged',
);
