import { onFractionsToo, ONLY_RETURNS, OTHER_ANGLE, RANGE_ERROR, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, COUNT, NOT_NEGATIVE, RADIANS } from '../tags.js';

const RADIX = '@IntRange(2, 36)';

export const numbers: readonly CatalogEntry[] = [
  ...inLib(RANGE_ERROR, {
    ...each('Number.', 'toFixed toExponential', { fractionDigits: '@IntRange(0, 100)' }),
    'Number.toPrecision': { precision: '@IntRange(1, 100)' },
    'Number.prototype.toString': { radix: RADIX },
    'BigInt.prototype.toString': { radix: RADIX },
    ...each('BigInt.', 'asIntN asUintN', { bits: COUNT }),
  }),
  ...inLib(onFractionsToo(RANGE_ERROR), { BigInt: { value: '@IntRange(-Infinity, Infinity)' } }),
  ...inLib(OTHER_ANGLE, {
    ...each('Math.', 'sin cos tan', { x: RADIANS }),
    ...each('Math.', 'asin acos atan atan2', RADIANS),
  }),
  ...inLib('the result is NaN', {
    ...each('', 'parseInt Number.parseInt', { radix: `@IntDef({0}) ${RADIX}` }),
    ...each('Math.', 'sqrt log log2 log10', { x: NOT_NEGATIVE }),
    ...each('Math.', 'acos asin atanh', { x: '@FloatRange(-1, 1)' }),
    'Math.acosh': { x: '@FloatRange(from=1)' },
    'Math.log1p': { x: '@FloatRange(from=-1)' },
  }),
  ...inLib(ONLY_RETURNS, {
    ...each('Number.prototype.', 'toFixed toExponential toPrecision toString', CHECK_RESULT),
    ...each('BigInt.', 'asIntN asUintN prototype.toString', CHECK_RESULT),
  }),
  ...inLib(withoutThrowing(ONLY_RETURNS), {
    ...each('', 'parseInt parseFloat isNaN isFinite', CHECK_RESULT),
    ...each('Number.', 'parseInt parseFloat isNaN isFinite isInteger isSafeInteger', CHECK_RESULT),
    ...each(
      'Math.',
      `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul
      log log10 log1p log2 max min pow round sign sin sinh sqrt tan tanh trunc`,
      CHECK_RESULT,
    ),
  }),
];
