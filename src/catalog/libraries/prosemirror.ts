import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

// A transaction's methods change it.
export const entries: readonly AnnotationEntry[] = results('prosemirror-model', {
  Node: 'copy mark cut slice replace',
  Fragment: 'append cut replaceChild addToStart addToEnd',
  Mark: 'addToSet removeFromSet',
});
