import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { results, units } from './members.js';

const METHODS = {
  'Temporal.Instant': 'equals add subtract until since round toZonedDateTimeISO',
  'Temporal.PlainDate': `
    equals with withCalendar add subtract until since toPlainDateTime toZonedDateTime toPlainYearMonth toPlainMonthDay`,
  'Temporal.PlainTime': 'equals with add subtract until since round',
  'Temporal.PlainDateTime': `
    equals with withPlainTime withCalendar add subtract until since round toZonedDateTime toPlainDate toPlainTime`,
  'Temporal.ZonedDateTime': `
    equals with withPlainTime withCalendar withTimeZone add subtract until since round startOfDay
    getTimeZoneTransition toInstant toPlainDateTime toPlainDate toPlainTime`,
  'Temporal.Duration': 'negated abs with add subtract round total',
  'Temporal.PlainYearMonth': 'equals with add subtract until since toPlainDate',
  'Temporal.PlainMonthDay': 'equals with toPlainDate',
};

// `temporal-polyfill` takes its types from `temporal-spec`.
export const entries: readonly CatalogEntry[] = ['@js-temporal/polyfill', 'temporal-spec'].flatMap(source => [
  ...results(source, METHODS),
  ...units(source, {
    'Temporal.Instant.fromEpochMilliseconds': { 0: '@Millis' },
    ...each('Temporal.', 'Instant.epochMilliseconds ZonedDateTime.epochMilliseconds', '@Millis'),
  }),
]);
