import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

// `redux-saga` takes its effects from another package.
export const entries: readonly CatalogEntry[] = quietResults(
  '@redux-saga/core',
  {
    '': `
      actionChannel all apply call cancel cancelled cps debounce delay flush fork getContext join put putResolve race
      retry select setContext spawn take takeEvery takeLatest takeLeading takeMaybe throttle`,
  },
  'it only describes an effect, which must be yielded',
);
