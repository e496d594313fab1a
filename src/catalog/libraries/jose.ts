import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...units('jose', {
    ...each('JWTPayload.', 'exp nbf iat', '@Seconds'),
    ...each('JWTClaimVerificationOptions.', 'clockTolerance maxTokenAge', '@Seconds'),
    ...each('SignJWT.', 'setExpirationTime setNotBefore setIssuedAt', { 0: '@Seconds' }),
  }),
];
