import type { CatalogEntry } from '../entry.js';
import { callbackResults, quietResults } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...quietResults(
    'neverthrow',
    {
      '': 'ok err okAsync errAsync',
    },
    'it only builds a result, and neither returns nor throws it',
  ),
  ...quietResults('neverthrow', {
    'Ok Err': 'isOk isErr unwrapOr',
  }),
  ...callbackResults('neverthrow', {
    'Ok Err': 'map mapErr andThen orElse',
  }),
];
