import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('fraction.js', {
  Fraction: `
    abs neg add sub mul div pow log gcd lcm mod ceil floor round roundTo inverse simplify equals lt lte gt gte compare
    divisible toLatex toFraction toContinued clone`,
});
