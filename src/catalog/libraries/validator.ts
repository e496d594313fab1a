import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('validator', {
    '': 'blacklist escape unescape ltrim normalizeEmail rtrim stripLow toBoolean toDate toFloat toInt trim whitelist',
  }),
  ...results(
    'validator',
    {
      '': `
        isAlpha isAlphanumeric isBoolean isCreditCard isDate isEmail isEmpty isFloat isInt isIP isISO8601 isJSON isJWT
        isLength isMobilePhone isMongoId isNumeric isStrongPassword isURL isUUID`,
    },
    'it answers a mismatch with false and does not throw',
  ),
];
