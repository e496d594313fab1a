import type { CatalogEntry } from '../entry.js';
import { callbackResults, results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('ramda', {
    '': `
      adjust append assoc assocPath clone concat difference dissoc dissocPath drop dropLast evolve flatten insert
      insertAll intersection mergeAll mergeDeepLeft mergeDeepRight mergeLeft mergeRight modify modifyPath move omit
      over pick pluck prepend remove replace reverse set slice sort sortBy sortWith tail take takeLast toLower toUpper
      trim union uniq uniqBy update without`,
  }),
  ...callbackResults('ramda', { '': 'map filter reject find chain groupBy' }),
];
