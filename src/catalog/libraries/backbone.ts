import type { CatalogEntry } from '../entry.js';
import { superCalls } from './members.js';

// `initialize` and `render` are empty, and `sync`, `parse` and `toJSON` are there to be replaced.
export const entries: readonly CatalogEntry[] = [
  ...superCalls('backbone', { 'View.remove': 'the view keeps listening' }, { orCalls: 'stopListening' }),
  ...superCalls('backbone', { 'View.setElement': 'the view has no element' }, { orCalls: 'delegateEvents' }),
  ...superCalls('backbone', { 'Model.set': 'no attribute is ever stored', 'Collection.set': 'no model is ever added' }),
];
