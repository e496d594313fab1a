import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { results, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('luxon', {
    DateTime: `
      get getPossibleOffsets resolvedLocaleOptions toUTC toLocal setZone reconfigure setLocale set plus minus startOf
      endOf toFormat toLocaleString toLocaleParts toISO toISODate toISOWeekDate toISOTime toRFC2822 toHTTP toSQLDate
      toSQLTime toSQL toMillis toSeconds toUnixInteger toBSON toObject toJSDate diff diffNow until hasSame equals
      toRelative toRelativeCalendar`,
    Duration: `
      toFormat toHuman toObject toISO toISOTime toMillis plus minus mapUnits get set reconfigure as normalize rescale
      shiftTo shiftToAll negate removeZeros equals`,
    Interval: `
      length count hasSame isEmpty isAfter isBefore contains set splitAt splitBy divideEqually overlaps abutsStart
      abutsEnd engulfs equals intersection union difference toLocaleString toISO toISODate toISOTime toFormat
      toDuration mapEndpoints`,
  }),
  ...units('luxon', {
    'DateTime.fromSeconds': { 0: '@Seconds' },
    ...each('', 'DateTime.fromMillis Duration.fromMillis', { 0: '@Millis' }),
    ...each('DateTime.', 'toSeconds toUnixInteger', '@Seconds'),
    ...each('', 'DateTime.toMillis DateTime.valueOf Duration.toMillis', '@Millis'),
  }),
];
