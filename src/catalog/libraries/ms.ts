import type { CatalogEntry } from '../entry.js';
import { units } from './members.js';

// The tag skips the overload that returns text.
export const entries: readonly CatalogEntry[] = units('ms', { ms: '@Millis' });
