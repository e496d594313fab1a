import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('bignumber.js', {
  BigNumber: `
    absoluteValue abs comparedTo decimalPlaces dp dividedBy div dividedToIntegerBy idiv exponentiatedBy pow
    integerValue isEqualTo eq isFinite isGreaterThan gt isGreaterThanOrEqualTo gte isInteger isLessThan lt
    isLessThanOrEqualTo lte isNaN isNegative isPositive isZero minus modulo mod multipliedBy times negated plus
    precision sd shiftedBy squareRoot sqrt toBigInt toExponential toFixed toFormat toFraction toNumber toObject
    toPrecision maximum max minimum min sum`,
});
