import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

const NOT_SENT = 'it only builds a response, which must be returned or thrown';

// Version 6 and Remix take these from another package.
export const entries: readonly AnnotationEntry[] = [
  ...results('react-router', { '': 'redirect redirectDocument' }, NOT_SENT),
  ...results('@remix-run/router', { '': 'json defer' }, NOT_SENT),
];
