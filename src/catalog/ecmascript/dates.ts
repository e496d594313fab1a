import { NEVER_HELD, ONLY_RETURNS } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, intDef, sequence } from '../tags.js';

const FIELDS = 'FullYear Month Date Day Hours Minutes Seconds Milliseconds';

// The setters take any number and roll over.
// `toISOString` and the `toLocale…` methods are called to see whether a date, a locale or a time zone is valid.
export const dates: readonly AnnotationEntry[] = [
  ...inLib(NEVER_HELD, {
    ...each('Date.', 'getMonth getUTCMonth', intDef(sequence(0, 11))),
    ...each('Date.', 'getDay getUTCDay', intDef(sequence(0, 6))),
  }),
  ...inLib(ONLY_RETURNS, {
    ...each('Date.get', `${FIELDS} Time TimezoneOffset`, CHECK_RESULT),
    ...each('Date.getUTC', FIELDS, CHECK_RESULT),
    ...each('Date.', 'now parse UTC', CHECK_RESULT),
    ...each('Date.prototype.', 'toDateString toJSON toString toTimeString toUTCString', CHECK_RESULT),
  }),
];
