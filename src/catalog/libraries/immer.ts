import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly AnnotationEntry[] = results(
  'immer',
  {
    '': 'produce produceWithPatches',
  },
  'it returns the next state and leaves this one unchanged',
);
