import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly AnnotationEntry[] = results('fraction.js', {
  Fraction: `
    abs neg add sub mul div pow log gcd lcm mod ceil floor round roundTo inverse simplify equals lt lte gt gte compare
    divisible toLatex toFraction toContinued clone`,
});
