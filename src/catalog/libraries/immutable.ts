import type { CatalogEntry } from '../entry.js';
import { callbackResults, results } from './members.js';

// Each kind declares many inherited methods anew, to narrow their results. `Iterable` is version 3's `Collection`.
const COLLECTIONS = `
  Collection Iterable Collection.Keyed Collection.Indexed Collection.Set List Map OrderedMap Set OrderedSet Stack
  Seq Seq.Keyed Seq.Indexed Seq.Set`;

// `toArray` and the like are left out, since they are called to run a lazy `Seq`.
export const entries: readonly CatalogEntry[] = [
  ...results('immutable', {
    [COLLECTIONS]: 'concat sort sortBy reverse slice rest butLast skip skipLast take takeLast flatten',
    'Collection Iterable': `
      equals get has includes contains first last getIn hasIn toSeq toKeyedSeq toIndexedSeq toSetSeq keySeq valueSeq
      entrySeq isEmpty`,
    'List Map OrderedMap Record': `
      set delete remove clear update merge setIn deleteIn removeIn updateIn mergeIn mergeDeepIn withMutations
      asMutable`,
    'Map OrderedMap Record': 'mergeWith mergeDeep mergeDeepWith',
    'Map OrderedMap': 'deleteAll removeAll flip',
    MapOf: 'set update delete remove',
    List: 'insert push pop unshift shift setSize shuffle',
    'Collection.Indexed List Stack': 'splice interpose interleave zip zipAll zipWith',
    'Set OrderedSet': 'add delete remove clear union merge intersect subtract withMutations asMutable',
    Stack: 'clear unshift unshiftAll shift push pushAll pop withMutations asMutable',
    '': 'fromJS remove set update removeIn setIn updateIn merge mergeWith mergeDeep mergeDeepWith',
  }),
  ...callbackResults('immutable', {
    [COLLECTIONS]: 'map filter filterNot flatMap find skipWhile skipUntil takeWhile takeUntil groupBy countBy',
    'Collection List Map OrderedMap Set OrderedSet Seq': 'partition',
    'Map OrderedMap': 'mapKeys mapEntries',
  }),
];
