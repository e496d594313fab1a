import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly AnnotationEntry[] = results('currency.js', {
  currency: 'add subtract multiply divide distribute dollars cents format',
});
