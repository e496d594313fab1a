import { THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { units } from './members.js';

// `@types/express` takes these from another package.
export const entries: readonly CatalogEntry[] = [
  ...inPackage(
    'express-serve-static-core',
    THROWS,
    each('Response.', 'status sendStatus', { 0: '@IntRange(100, 999)' }),
  ),
  ...units('express-serve-static-core', {
    'CookieOptions.maxAge': '@Millis',
  }),
];
