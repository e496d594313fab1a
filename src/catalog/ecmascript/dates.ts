import { NEVER_HELD, ONLY_RETURNS, OTHER_TIME, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, intDef, MILLIS, SECONDS, sequence } from '../tags.js';

const FIELDS = 'FullYear Month Date Day Hours Minutes Seconds Milliseconds';

// The setters take any number and roll over.
// `toISOString` and the `toLocale…` methods are called to see whether a date, a locale or a time zone is valid.
export const dates: readonly CatalogEntry[] = [
  ...inLib(NEVER_HELD, {
    ...each('Date.', 'getMonth getUTCMonth', intDef(sequence(0, 11))),
    ...each('Date.', 'getDay getUTCDay', intDef(sequence(0, 6))),
    ...each('Date.', 'getDate getUTCDate', intDef(sequence(1, 31))),
    ...each('Date.', 'getHours getUTCHours', intDef(sequence(0, 23))),
    ...each('Date.', 'getMinutes getUTCMinutes getSeconds getUTCSeconds', intDef(sequence(0, 59))),
    // It passed this in 2001, so it is no delay and fits in no 32 bits.
    'Date.now': '@IntRange(from=1000000000000)',
  }),
  ...inLib(OTHER_TIME, {
    ...each('Date.', 'now parse UTC getTime prototype.valueOf', MILLIS),
    'new Date': { value: MILLIS },
    ...each('Date.', 'setTime setMilliseconds setUTCMilliseconds', { 0: MILLIS }),
    ...each('Date.', 'setSeconds setUTCSeconds', { 0: SECONDS }),
  }),
  ...inLib(withoutThrowing(ONLY_RETURNS), {
    ...each('Date.get', `${FIELDS} Time TimezoneOffset`, CHECK_RESULT),
    ...each('Date.getUTC', FIELDS, CHECK_RESULT),
    ...each('Date.', 'now parse UTC', CHECK_RESULT),
    ...each('Date.prototype.', 'toDateString toJSON toString toTimeString toUTCString', CHECK_RESULT),
  }),
];
