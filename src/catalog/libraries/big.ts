import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('big.js', {
  Big: `
    abs add cmp div eq gt gte lt lte minus mod mul neg plus pow prec round sqrt sub times toExponential toFixed
    toPrecision toNumber`,
});
