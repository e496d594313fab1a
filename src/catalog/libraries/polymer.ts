import type { CatalogEntry } from '../entry.js';
import { superCalls } from './members.js';

export const entries: readonly CatalogEntry[] = superCalls('@polymer/polymer', {
  'PolymerElement.connectedCallback': 'the element never renders',
  'PolymerElement.ready': 'the element never renders',
});
