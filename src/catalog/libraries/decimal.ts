import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('decimal.js', {
    Decimal: `
      absoluteValue abs ceil clampedTo clamp comparedTo cmp cosine cos cubeRoot cbrt decimalPlaces dp dividedBy div
      dividedToIntegerBy divToInt equals eq floor greaterThan gt greaterThanOrEqualTo gte hyperbolicCosine cosh
      hyperbolicSine sinh hyperbolicTangent tanh inverseCosine acos inverseHyperbolicCosine acosh
      inverseHyperbolicSine asinh inverseHyperbolicTangent atanh inverseSine asin inverseTangent atan isFinite
      isInteger isInt isNaN isNegative isNeg isPositive isPos isZero lessThan lt lessThanOrEqualTo lte logarithm log
      minus sub modulo mod naturalExponential exp naturalLogarithm ln negated neg plus add precision sd round sine sin
      squareRoot sqrt tangent tan times mul toBinary toDecimalPlaces toDP toExponential toFixed toFraction
      toHexadecimal toHex toNearest toNumber toOctal toPower pow toPrecision toSignificantDigits toSD truncated trunc
      max min sum hypot`,
  }),
  ...results('decimal.js-light', {
    Decimal: `
      absoluteValue abs comparedTo cmp decimalPlaces dp dividedBy div dividedToIntegerBy idiv equals eq exponent
      greaterThan gt greaterThanOrEqualTo gte isInteger isint isNegative isneg isPositive ispos isZero lessThan lt
      lessThanOrEqualTo lte logarithm log minus sub modulo mod exp naturalLogarithm ln negated neg plus add precision
      sd squareRoot sqrt times mul toDecimalPlaces todp toExponential toFixed toInteger toint toNumber toPower pow
      toPrecision toSignificantDigits tosd`,
  }),
];
