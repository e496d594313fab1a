import type { AnnotationEntry } from '../entry.js';
import { superCalls } from './members.js';

// `initialize` and `render` are empty, and `sync`, `parse` and `toJSON` are there to be replaced.
export const entries: readonly AnnotationEntry[] = superCalls('backbone', {
  'View.remove': 'the view stays on the page and keeps listening',
  'View.setElement': 'the view has no element',
  'Model.set': 'no attribute is ever stored',
  'Collection.set': 'no model is ever added',
});
