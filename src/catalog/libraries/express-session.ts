import type { AnnotationEntry } from '../entry.js';
import { each } from '../tables.js';
import { units } from './members.js';

export const entries: readonly AnnotationEntry[] = [
  ...units('express-session', {
    ...each('', 'CookieOptions.maxAge Cookie.maxAge', '@Millis'),
  }),
];
