import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...units('jsonwebtoken', {
    ...each('JwtPayload.', 'exp nbf iat', '@Seconds'),
    ...each('SignOptions.', 'expiresIn notBefore', '@Seconds'),
    ...each('VerifyOptions.', 'clockTimestamp clockTolerance maxAge', '@Seconds'),
  }),
  // The payload's type is `object`, so its claims have no declaration.
  ...inPackage(
    'jsonwebtoken',
    { when: {} },
    { sign: { 'payload.exp': '@Seconds', 'payload.nbf': '@Seconds', 'payload.iat': '@Seconds' } },
  ),
];
