import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// `setn`, `bincn` and the methods that start with `i` work in place.
export const entries: readonly CatalogEntry[] = results('bn.js', {
  BN: `
    clone toArray toBuffer cmp ucmp cmpn lt ltn lte lten gt gtn gte gten eq eqn toTwos fromTwos neg abs add addn sub
    subn mul muln sqr pow div divn divmod mod umod modn divRound or uor and uand xor uxor shln ushln shrn ushrn maskn
    notn gcd egcd invm`,
});
