import { NEVER_HELD, onFractionsToo, OTHER_TIME, RANGE_ERROR, RETURNS_COPY } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { CHECK_RESULT, intDef, MILLIS, POSITIVE_COUNT, sequence } from '../tags.js';

const METHODS = {
  PlainDate: 'add subtract with withCalendar toPlainDateTime toZonedDateTime',
  PlainTime: 'add subtract with round',
  PlainDateTime: 'add subtract with withCalendar withPlainTime round toZonedDateTime toPlainDate toPlainTime',
  ZonedDateTime:
    'add subtract with withCalendar withPlainTime withTimeZone round startOfDay toInstant toPlainDate toPlainTime toPlainDateTime',
  PlainYearMonth: 'add subtract with',
  PlainMonthDay: 'with',
  Instant: 'add subtract round toZonedDateTimeISO',
  Duration: 'add subtract with round negated abs',
};

const DATES = 'PlainDate PlainDateTime ZonedDateTime';
const DAY = { isoMonth: '@IntRange(1, 12)', isoDay: '@IntRange(1, 31)' };
const TIME = {
  hour: '@IntRange(0, 23)',
  ...each('', 'minute second', '@IntRange(0, 59)'),
  ...each('', 'millisecond microsecond nanosecond', '@IntRange(0, 999)'),
};

const WHOLE = '@IntRange(-Infinity, Infinity)';
const TIME_FIELDS = 'hours minutes seconds milliseconds';
const FIELDS = `years months weeks days ${TIME_FIELDS}`;

function owners(list: string, methods: string): string {
  return names('Temporal.', list)
    .flatMap(owner => names(`${owner}.`, methods))
    .join(' ');
}

// Not `from`, which is called to validate.
export const entries: readonly CatalogEntry[] = [
  ...Object.entries(METHODS).flatMap(([owner, methods]) =>
    inLib(RETURNS_COPY, each(`Temporal.${owner}.`, methods, CHECK_RESULT)),
  ),
  ...inLib(RANGE_ERROR, {
    'new Temporal.PlainDate': DAY,
    'new Temporal.PlainTime': TIME,
    'new Temporal.PlainDateTime': { ...DAY, ...TIME },
    'new Temporal.PlainMonthDay': DAY,
    'new Temporal.PlainYearMonth': { isoMonth: DAY.isoMonth },
  }),
  // A field that is too large is clamped, which is the way to ask for the last day of a month.
  ...inLib(
    { effect: RANGE_ERROR, when: {} },
    {
      ...each('', owners(`${DATES} PlainMonthDay`, 'from with'), each('0.', 'month day', POSITIVE_COUNT)),
      ...each('', owners('PlainYearMonth', 'from with'), { '0.month': POSITIVE_COUNT }),
    },
  ),
  ...inLib(onFractionsToo(RANGE_ERROR), { 'new Temporal.Duration': each('', FIELDS, WHOLE) }),
  ...inLib(
    { ...onFractionsToo(RANGE_ERROR), when: {} },
    {
      ...each('', `${owners(DATES, 'add subtract')} ${owners('Duration', 'from with')}`, each('0.', FIELDS, WHOLE)),
      ...each('', owners('PlainTime Instant Duration', 'add subtract'), each('0.', TIME_FIELDS, WHOLE)),
    },
  ),
  ...inLib(NEVER_HELD, {
    ...each('', owners(DATES, 'dayOfWeek'), intDef(sequence(1, 7))),
    // Some calendars have a thirteenth month.
    ...each('', owners(DATES, 'month'), intDef(sequence(1, 13))),
  }),
  ...inLib(OTHER_TIME, {
    ...each('', owners('Instant ZonedDateTime', 'epochMilliseconds'), MILLIS),
    'Temporal.Instant.fromEpochMilliseconds': { 0: MILLIS },
  }),
];
