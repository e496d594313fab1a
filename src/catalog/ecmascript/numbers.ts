import type { AnnotationEntry } from '../entry';

export const numbers: readonly AnnotationEntry[] = [
  { from: 'lib', name: 'Number.toFixed', params: { 0: '@IntRange(0, 100)' }, effect: 'it throws a RangeError' },
];
