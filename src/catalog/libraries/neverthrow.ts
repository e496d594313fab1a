import type { AnnotationEntry } from '../entry.js';
import { callbackResults, results } from './members.js';

export const entries: readonly AnnotationEntry[] = [
  ...results(
    'neverthrow',
    {
      '': 'ok err okAsync errAsync',
    },
    'it only builds a result, and neither returns nor throws it',
  ),
  ...results('neverthrow', {
    'Ok Err': 'isOk isErr unwrapOr',
  }),
  ...callbackResults('neverthrow', {
    'Ok Err': 'map mapErr andThen orElse',
  }),
];
