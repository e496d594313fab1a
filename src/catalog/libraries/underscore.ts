import type { CatalogEntry } from '../entry.js';
import { callbackResults, results } from './members.js';

// `extend` and `defaults` change their first argument.
export const entries: readonly CatalogEntry[] = [
  ...results('underscore', {
    UnderscoreStatic: `
      where findWhere contains pluck sortBy shuffle sample first initial last rest compact flatten without union
      intersection difference uniq unique zip unzip object chunk range bind partial memoize throttle debounce once
      keys values pairs invert pick omit clone has isEqual isEmpty escape unescape`,
  }),
  ...callbackResults('underscore', { UnderscoreStatic: 'map filter reject find groupBy indexBy countBy mapObject' }, 1),
];
