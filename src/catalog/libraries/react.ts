import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// Tests call `createElement` for the warnings that it prints.
export const entries: readonly CatalogEntry[] = results(
  'react',
  { '': 'cloneElement' },
  'it returns a new element and leaves this one unchanged',
);
