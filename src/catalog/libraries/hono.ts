import type { CatalogEntry } from '../entry.js';
import { quietResults, units } from './members.js';

// `redirect` also sets a header of the context.
export const entries: readonly CatalogEntry[] = [
  ...quietResults('hono', { Context: 'body text json html' }, 'it only builds a response, which must be returned'),
  ...units('hono', { 'CookieOptions.maxAge': '@Seconds' }),
];
