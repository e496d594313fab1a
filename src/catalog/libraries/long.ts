import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('long', {
  Long: `
    add and compare comp divide div equals eq getHighBits getHighBitsUnsigned getLowBits getLowBitsUnsigned
    getNumBitsAbs greaterThan gt greaterThanOrEqual gte ge isEven isNegative isOdd isPositive isSafeInteger isZero eqz
    lessThan lt lessThanOrEqual lte le modulo mod rem multiply mul negate neg not countLeadingZeros clz
    countTrailingZeros ctz notEquals neq ne or shiftLeft shl shiftRight shr shiftRightUnsigned shru shr_u rotateLeft
    rotl rotateRight rotr subtract sub toBigInt toInt toNumber toBytes toBytesLE toBytesBE toSigned toUnsigned xor`,
});
