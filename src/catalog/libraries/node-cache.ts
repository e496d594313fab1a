import type { CatalogEntry } from '../entry.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = units('node-cache', {
  'Options.stdTTL': '@Seconds',
  'NodeCache.set': { ttl: '@Seconds' },
  'NodeCache.ttl': { ttl: '@Seconds' },
  'NodeCache.getTtl': '@Millis',
});
