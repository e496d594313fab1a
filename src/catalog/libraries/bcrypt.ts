import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// The cost is an exponent. Tests pass less than the least, 4, on purpose.
const ROUNDS = '@IntRange(to=31)';
const REPLACED = 'another cost is used';

// `compare` is also called just to spend the time that it takes.
export const entries: readonly CatalogEntry[] = ['bcrypt', 'bcryptjs'].flatMap(source => [
  ...inPackage(source, REPLACED, each('', 'genSalt genSaltSync', { rounds: ROUNDS })),
  ...inPackage(source, { effect: REPLACED, spec: 'the comment on `hash`' }, each('', 'hash hashSync', { 1: ROUNDS })),
]);
