import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('currency.js', {
  currency: 'add subtract multiply divide distribute dollars cents format',
});
