import type { CatalogEntry } from '../entry.js';
import { results, units } from './members.js';

const QUERY = 'where orderBy limit limitToLast startAt startAfter endBefore endAt withConverter';
const UNCHANGED = 'it only returns a value, and changes no query or document';

export const entries: readonly CatalogEntry[] = [
  ...results(
    '@firebase/firestore',
    {
      '': `
        query where and or orderBy limit limitToLast startAt startAfter endBefore endAt collection collectionGroup doc
        arrayRemove arrayUnion deleteField increment serverTimestamp`,
      'Query CollectionReference DocumentReference': 'withConverter',
    },
    UNCHANGED,
  ),
  ...results('firebase', { 'firebase.firestore.Query': QUERY }, UNCHANGED),
  ...results(
    '@google-cloud/firestore',
    {
      Query: `${QUERY} offset select count`,
      CollectionReference: 'doc withConverter',
      DocumentReference: 'collection withConverter',
      FieldValue: 'serverTimestamp delete increment arrayUnion arrayRemove',
    },
    UNCHANGED,
  ),
  ...['@firebase/firestore', '@google-cloud/firestore'].flatMap(source =>
    units(source, {
      'Timestamp.seconds': '@Seconds',
      'Timestamp.toMillis': '@Millis',
      'Timestamp.fromMillis': { 0: '@Millis' },
      'new Timestamp': { 0: '@Seconds' },
    }),
  ),
];
