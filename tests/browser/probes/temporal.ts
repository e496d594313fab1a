import { calling, forEach, method, pureMethods } from '../../catalog/proof/probe.js';

const DAY = { isoMonth: 1, isoDay: 1 };
const TIME = { hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
const SPAN = { years: 0, months: 0, weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0, milliseconds: 0 };
const FIELDS = { year: 2024, month: 1, day: 1, timeZone: 'UTC' };

/** The arguments of each constructor. */
const SAMPLES = {
  PlainDate: { isoYear: 2024, ...DAY },
  PlainTime: TIME,
  PlainDateTime: { isoYear: 2024, ...DAY, ...TIME },
  ZonedDateTime: { epochNanoseconds: 0n, timeZone: 'UTC' },
  PlainYearMonth: { isoYear: 2024, isoMonth: 1 },
  PlainMonthDay: DAY,
  Instant: { epochNanoseconds: 0n },
  Duration: SPAN,
};

const create = type => () => new Temporal[type](...Object.values(SAMPLES[type]));
const ofEachType = tableOf =>
  Object.assign({}, ...Object.keys(SAMPLES).map(type => tableOf(type, `Temporal.${type}.`)));

export const limits = ofEachType((type, prefix) => ({
  [`new Temporal.${type}`]: calling(SAMPLES[type], (...args) => new Temporal[type](...args)),
  [`${prefix}from`]: method(() => Temporal[type], 'from', { fields: FIELDS }),
  ...forEach(prefix, 'with add subtract', name => method(create(type), name, { fields: {} })),
}));

const year = type => Array.from({ length: 366 }, (_, days) => create(type)().add({ days }));

export const readings = ofEachType((type, prefix) =>
  forEach(prefix, 'dayOfWeek month', name => () => year(type).map(day => day[name])),
);

const second = () => Temporal.Instant.from('1970-01-01T00:00:01Z');

export const units = {
  'Temporal.Instant.epochMilliseconds': amount => second().epochMilliseconds === amount,
  'Temporal.ZonedDateTime.epochMilliseconds': amount => second().toZonedDateTimeISO('UTC').epochMilliseconds === amount,
  'Temporal.Instant.fromEpochMilliseconds': amount => Temporal.Instant.fromEpochMilliseconds(amount).equals(second()),
};

function argumentOf(type, name) {
  if (/^(add|subtract)$/.test(name)) return type === 'PlainYearMonth' ? { months: 1 } : { hours: 24 };
  if (/Zone/.test(name)) return 'Europe/Paris';
  return { with: { month: 2, hour: 1, hours: 1 }, withCalendar: 'gregory', round: 'hour' }[name];
}

export const pure = ofEachType((type, prefix) =>
  pureMethods(
    prefix,
    `add subtract with withCalendar withPlainTime withTimeZone round startOfDay negated abs toInstant toPlainDate
    toPlainTime toPlainDateTime toZonedDateTime toZonedDateTimeISO`,
    name => [create(type)(), argumentOf(type, name)],
  ),
);
