import type { CatalogEntry } from '../entry.js';
import { quietResults, results } from './members.js';

// `meta` and `register` write to a registry, and `parse` throws.
export const entries: readonly CatalogEntry[] = [
  ...results(
    'zod',
    {
      ZodType: `
        check refine refinement superRefine overwrite optional exactOptional nonoptional nullable nullish default
        prefault array promise or and transform catch pipe readonly describe`,
      ZodString: `
        regex includes startsWith endsWith min max length nonempty lowercase uppercase trim normalize toLowerCase
        toUpperCase slugify email url jwt emoji guid uuid uuidv4 uuidv6 uuidv7 nanoid cuid cuid2 ulid base64 base64url
        xid ksuid ipv4 ipv6 cidrv4 cidrv6 e164 datetime date time duration ip`,
      ZodNumber: 'gt gte min lt lte max int safe positive nonnegative negative nonpositive multipleOf step',
      ZodBigInt: 'gte min gt lte max lt positive negative nonpositive nonnegative multipleOf',
      ZodDate: 'min max',
      ZodArray: 'min max length nonempty',
      'ZodSet ZodMap': 'min max size nonempty',
      ZodObject: `
        keyof catchall passthrough loose strict strip extend safeExtend merge pick omit partial exactPartial required
        nonstrict augment setKey deepPartial`,
      ZodTuple: 'rest',
      ZodEnum: 'extract exclude',
      ZodFile: 'min max mime',
    },
    'it returns a new schema and leaves this one unchanged',
  ),
  ...quietResults(
    'zod',
    {
      ZodType: 'safeParse safeParseAsync',
    },
    'it reports a mismatch in its result and does not throw',
  ),
];
