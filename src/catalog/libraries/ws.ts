import { THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { inPackage } from '../tables.js';
import { intDef, sequence } from '../tags.js';

const CODES = intDef(sequence(1000, 1003), sequence(1007, 1014));

export const entries: readonly CatalogEntry[] = inPackage('ws', THROWS, {
  'WebSocket.close': { 0: `${CODES} @IntRange(3000, 4999)`, 1: '@Size(max=123)' },
});
