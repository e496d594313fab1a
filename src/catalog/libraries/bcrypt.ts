import { CLAMPED } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// The cost is an exponent. Tests pass less than the least, 4, on purpose.
const ROUNDS = '@IntRange(to=31)';

// `compare` is also called just to spend the time that it takes.
export const entries: readonly AnnotationEntry[] = ['bcrypt', 'bcryptjs'].flatMap(source => [
  ...inPackage(source, CLAMPED, each('', 'genSalt genSaltSync', { rounds: ROUNDS })),
  ...inPackage(
    source,
    { effect: CLAMPED, spec: 'the comment on `hash`: a number goes to `genSalt`' },
    each('', 'hash hashSync', { 1: ROUNDS }),
  ),
]);
