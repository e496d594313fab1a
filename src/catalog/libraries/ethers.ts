import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// `toNumber` is left out, since it is called to see whether the value fits.
export const entries: readonly CatalogEntry[] = results('@ethersproject/bignumber', {
  BigNumber: `
    fromTwos toTwos abs add sub div mul mod pow and or xor mask shl shr eq lt lte gt gte isNegative isZero toBigInt
    toHexString`,
  FixedNumber: `
    addUnsafe subUnsafe mulUnsafe divUnsafe floor ceiling round isZero isNegative toHexString toUnsafeFloat toFormat`,
});
