import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...units('jwt-decode', {
    ...each('JwtPayload.', 'exp nbf iat', '@Seconds'),
  }),
];
