import { THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// `@types/express` takes these from another package.
export const entries: readonly CatalogEntry[] = [
  ...inPackage(
    'express-serve-static-core',
    THROWS,
    each('Response.', 'status sendStatus', { 0: '@IntRange(100, 999)' }),
  ),
  // Other packages borrow the type `CookieOptions` and read its `maxAge` as seconds, so the unit is that of this call.
  ...inPackage('express-serve-static-core', { when: {} }, { 'Response.cookie': { '2.maxAge': '@Millis' } }),
];
