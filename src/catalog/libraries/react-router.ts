import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

const NOT_SENT = 'it only builds a response, which must be returned or thrown';

// Version 6 and Remix take these from another package.
export const entries: readonly CatalogEntry[] = [
  ...quietResults('react-router', { '': 'redirect redirectDocument' }, NOT_SENT),
  ...quietResults('@remix-run/router', { '': 'json defer' }, NOT_SENT),
];
