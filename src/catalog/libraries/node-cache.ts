import type { AnnotationEntry } from '../entry.js';
import { units } from './members.js';

export const entries: readonly AnnotationEntry[] = units('node-cache', {
  'Options.stdTTL': '@Seconds',
  'NodeCache.set': { ttl: '@Seconds' },
  'NodeCache.ttl': { ttl: '@Seconds' },
  'NodeCache.getTtl': '@Millis',
});
