import type { AnnotationEntry } from '../entry.js';
import { results, units } from './members.js';

// `redirect` also sets a header of the context.
export const entries: readonly AnnotationEntry[] = [
  ...results('hono', { Context: 'body text json html' }, 'it only builds a response, which must be returned'),
  ...units('hono', { 'CookieOptions.maxAge': '@Seconds' }),
];
