import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results(
    '@codemirror/state',
    {
      EditorState: 'update replaceSelection changeByRange changes',
      Compartment: 'of reconfigure',
      StateEffectType: 'of',
    },
    'it only describes a change, which must be dispatched',
  ),
  ...results('@codemirror/state', {
    Text: 'replace append slice',
    ChangeSet: 'apply invert compose map',
    EditorSelection: 'map asSingle addRange replaceRange',
    SelectionRange: 'map extend',
    RangeSet: 'update map',
  }),
];
