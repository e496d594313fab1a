import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

// A transaction's methods change it.
export const entries: readonly CatalogEntry[] = results('prosemirror-model', {
  Node: 'copy mark cut slice replace',
  Fragment: 'append cut replaceChild addToStart addToEnd',
  Mark: 'addToSet removeFromSet',
});
