import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { results, units } from './members.js';

// `add`, `startOf`, `utc` and the other setters change the moment itself.
export const entries: readonly CatalogEntry[] = [
  ...results('moment', {
    Moment: 'clone format toDate diff from fromNow calendar isBefore isAfter isSame isBetween isValid',
  }),
  ...inPackage('moment', { overload: '!format' }, each('', 'moment utc', { inp: '@Millis' })),
  ...units('moment', {
    unix: { 0: '@Seconds' },
    ...each('', 'Moment.unix Duration.asSeconds', '@Seconds'),
    ...each('', 'Moment.valueOf Duration.asMilliseconds', '@Millis'),
  }),
];
