import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// Version 2 has functions, and version 1 has methods.
export const entries: readonly CatalogEntry[] = results('dinero.js', {
  '': `
    add allocate compare convert equal greaterThan greaterThanOrEqual lessThan lessThanOrEqual maximum minimum
    multiply normalizeScale subtract toDecimal toSnapshot toUnits transformScale trimScale`,
  Dinero: `
    setLocale convertPrecision add subtract multiply divide percentage allocate equalsTo lessThan lessThanOrEqual
    greaterThan greaterThanOrEqual getAmount toFormat toUnit toRoundedUnit toObject`,
});
