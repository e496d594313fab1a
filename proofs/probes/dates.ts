import { forEach, singly } from '../support/prove.js';

const HOUR = 3_600_000;
const DAYJS_PLUGINS =
  'utc timezone duration isoWeek weekOfYear quarterOfYear dayOfYear weekday pluralGetSet relativeTime';

/** Day.js and Moment have the same API for units. */
const unitsOf = (make, name) => ({
  [name]: () => [5000, make(5000).toDate().getTime()],
  utc: () => [5000, make.utc(5000).toDate().getTime()],
  unix: () => [5, make.unix(5).toDate().getTime()],
  ...forEach('', 'Dayjs.unix Moment.unix', () => () => [make(new Date(5000)).unix(), 5000]),
  ...forEach('', 'Dayjs.valueOf Moment.valueOf', () => () => [make(new Date(5000)).valueOf(), 5000]),
  ...forEach('Duration.', 'asSeconds asMilliseconds', method => () => [make.duration(1, 'hour')[method](), HOUR]),
});

export const dayjs = {
  versions: { dayjs: () => import('dayjs') },
  example: () => `
    import day from 'dayjs'; ${DAYJS_PLUGINS.replace(/\w+/g, "import 'dayjs/plugin/$&';")}
    const now = day(); «now.add(1, 'day')»; «now.utc()»; «day.duration(1).add(1)»; day.locale('en');
    day(«now.unix()»); day(now.unix(), 'X'); day.unix(«now.valueOf()»);`,
  async probes({ default: make }) {
    for (const name of DAYJS_PLUGINS.split(' '))
      make.extend((await import(`../node_modules/dayjs/plugin/${name}.js`)).default);
    return {
      receivers: { Dayjs: [make('2020-05-05T05:05')], Duration: [make.duration(HOUR)] },
      args: [[], ...singly(2, 'day', 'UTC', make(0)), [2, 'day'], ['hour', 2]],
      units: unitsOf(make, 'dayjs'),
    };
  },
};

export const moment = {
  versions: { moment: () => import('moment') },
  example: () => `
    import moment from 'moment';
    const now = moment(); now.add(1, 'day'); now.startOf('day'); now.utc(); «now.format()»;
    moment(«now.unix()»); moment(now.unix(), 'X');`,
  probes: ({ default: make }) => ({
    receivers: { Moment: [make(HOUR)] },
    args: [[], [make(0)]],
    show: value => value.format(),
    units: unitsOf(make, 'moment'),
  }),
};

export const luxon = {
  versions: { luxon: () => import('luxon') },
  example: () => `
    import { DateTime } from 'luxon';
    const now = DateTime.now(); «now.plus({ days: 1 })»; «now.setZone('utc')»; DateTime.fromMillis(«now.toSeconds()»);`,
  probes({ DateTime, Duration, Interval }) {
    const [date, span] = [DateTime.fromISO('2020-05-05T05:05'), Duration.fromObject({ hours: 30 })];
    const interval = Interval.after(date, span);
    return {
      receivers: { DateTime: [date, date.setZone('Asia/Tokyo')], Duration: [span], Interval: [interval] },
      args: {
        splitBy: [[span]],
        divideEqually: [[2]],
        hasSame: [[date, 'day'], ['day']],
        others: [[], ...singly(2, 'day', 'hours', 'utc', { hour: 2 }, { locale: 'de' }, date, span, interval, x => x)],
      },
      show: value => [JSON.stringify(value), String(value), value.locale, value.zoneName],
      units: {
        ...forEach('DateTime.', 'fromSeconds fromMillis', name => () => [5, +DateTime[name](5).toJSDate()]),
        ...forEach('DateTime.', 'toSeconds toUnixInteger toMillis valueOf', name => () => [
          date[name](),
          +date.toJSDate(),
        ]),
        'Duration.fromMillis': () => [HOUR, Duration.fromMillis(HOUR).as('hours') * HOUR],
        'Duration.toMillis': () => [span.toMillis(), 30 * HOUR],
      },
    };
  },
};

export const dateFns = {
  versions: { 'date-fns': () => import('date-fns'), 'date-fns-2': async () => (await import('date-fns-2')).default },
  example: () => `
    import { addDays, fromUnixTime, getTime, set as change } from 'date-fns'; import * as all from 'date-fns';
    const now = new Date(); «addDays(now, 1)»; «change(now, { hours: 1 })»; «all.startOfDay(now)»;
    void fromUnixTime(«getTime(now)»);`,
  probes(fns) {
    const [start, end] = [new Date(2020, 5, 5, 5), new Date(2020, 5, 5, 6)];
    const span = { start, end };
    return {
      receivers: { '': [fns] },
      args: [
        ...singly(start, 2, span, [start, end], '2020-05-05', { days: 1 }),
        ...[2, end, span, 'yyyy', { days: 1 }, [end], Date].map(second => [start, second]),
        [span, span],
        [2020, 1, 1],
        ['2020', 'yyyy', start],
      ],
      units: {
        ...forEach('', 'getUnixTime getTime', name => () => [fns[name](start), +start]),
        ...forEach('differenceIn', 'Seconds Milliseconds', unit => () => [
          fns[`differenceIn${unit}`](end, start),
          HOUR,
        ]),
        ...forEach('', 'hoursToSeconds hoursToMilliseconds', name => () => [fns[name](1), HOUR]),
        ...forEach('', 'minutesToSeconds minutesToMilliseconds', name => () => [fns[name](60), HOUR]),
        ...forEach('', 'secondsToHours millisecondsToHours', name => () => [HOUR, fns[name](HOUR) * HOUR]),
        ...forEach('', 'secondsToMinutes millisecondsToMinutes', name => () => [HOUR, fns[name](HOUR) * 60_000]),
        ...forEach('', 'addSeconds subSeconds addMilliseconds subMilliseconds', name => () => [
          5,
          Math.abs(fns[name](start, 5) - start),
        ]),
        milliseconds: () => [fns.milliseconds({ hours: 1 }), HOUR],
        fromUnixTime: () => [5, +fns.fromUnixTime(5)],
      },
    };
  },
};

export const temporal = {
  versions: {
    '@js-temporal/polyfill': () => import('@js-temporal/polyfill'),
    'temporal-polyfill': () => import('temporal-polyfill'),
  },
  example: name => `
    import { Temporal } from '${name}';
    const today = Temporal.Now.plainDateISO(); «today.add({ days: 1 })»; «today.with({ day: 1 })»;
    Temporal.PlainDate.from('2020-01-01');`,
  probes({ Temporal }) {
    const text = '2020-05-05T05:05+02:00[Europe/Berlin]';
    const kinds = 'Instant PlainDate PlainTime PlainDateTime ZonedDateTime Duration PlainYearMonth PlainMonthDay';
    return {
      receivers: forEach('Temporal.', kinds, kind => [Temporal[kind].from(kind === 'Duration' ? 'PT90M' : text)]),
      args: [[], ...singly(text, 'PT1H', 'P1M', 'hour', 'iso8601', 'next', { year: 2001, day: 2, hour: 2, hours: 2 })],
      show: value => JSON.stringify(value),
      units: {
        'Temporal.Instant.fromEpochMilliseconds': () => [
          5,
          Date.parse(Temporal.Instant.fromEpochMilliseconds(5).toJSON()),
        ],
        ...forEach('Temporal.', 'Instant.epochMilliseconds ZonedDateTime.epochMilliseconds', name => () => [
          Temporal[name.split('.')[0]].from(text).epochMilliseconds,
          Date.parse(text.split('[')[0]),
        ]),
      },
    };
  },
};

export const jsJoda = {
  versions: { '@js-joda/core': () => import('@js-joda/core') },
  example: () => `import { LocalDate } from '@js-joda/core'; «LocalDate.now().plusDays(1)»; LocalDate.parse('x');`,
  probes(joda) {
    const { ChronoField, ChronoUnit, DateTimeFormatter, Duration, Month, Period, ZoneOffset } = joda;
    const now = joda.ZonedDateTime.parse('2020-05-05T05:05:05.005+02:00');
    const kinds =
      'Instant LocalDate LocalDateTime LocalTime MonthDay Year YearMonth OffsetDateTime OffsetTime ZonedDateTime';
    const receivers = {
      ...forEach('', kinds, kind => [joda[kind].from(now)]),
      Duration: [Duration.ofHours(-30)],
      Period: [Period.of(1, 14, 3)],
    };
    // Two methods return a new value only in the hour that comes twice, which needs the rules of a zone.
    const offsets = {
      isOverlap: () => true,
      offsetBefore: () => ZoneOffset.ofHours(3),
      offsetAfter: () => ZoneOffset.UTC,
    };
    const rules = Object.assign(Object.create(ZoneOffset.UTC.rules()), { transition: () => offsets });
    const zone = Object.assign(Object.create(joda.ZoneId.prototype), { rules: () => rules, id: () => 'Twice' });
    receivers.ZonedDateTime.push(new joda.ZonedDateTime(now.toLocalDateTime(), now.offset(), zone));
    const formats = ['yyyy', 'MM', 'HH'].map(pattern => DateTimeFormatter.ofPattern(pattern));
    return {
      receivers,
      show: String,
      args: [
        [],
        ...singly(2, Month.MAY, ChronoUnit.HOURS, ZoneOffset.UTC, Duration.ofHours(1), Period.ofYears(1), ...formats),
        ...singly(now.toLocalDate(), now.toLocalTime(), ...receivers.MonthDay),
        ...[ChronoUnit.YEARS, ChronoUnit.HOURS].flatMap(unit => [
          [2, unit],
          [now, unit],
        ]),
        ...[ChronoField.YEAR, ChronoField.MILLI_OF_SECOND].map(field => [field, 2]),
        [Month.JUNE],
        [2, 2],
      ],
    };
  },
};

export const internationalizedDate = {
  versions: { '@internationalized/date': () => import('@internationalized/date') },
  example: () => `
    import { startOfMonth, today } from '@internationalized/date';
    const day = today('UTC'); «day.add({ days: 1 })»; «startOfMonth(day)»;`,
  probes(dates) {
    const zoned = dates.parseAbsolute('2020-05-05T05:05Z', 'UTC');
    const [date, time] = [dates.toCalendarDate(zoned), dates.toTime(zoned)];
    return {
      receivers: {
        '': [dates],
        ZonedDateTime: [zoned],
        CalendarDate: [date],
        CalendarDateTime: [dates.toCalendarDateTime(zoned)],
        Time: [time],
      },
      args: [
        ...singly(zoned, { days: 1, hours: 1 }, { day: 1, hour: 1 }),
        ...['en', 'Asia/Tokyo', new dates.BuddhistCalendar()].map(second => [zoned, second]),
        ['day', 1],
        ['hour', 1],
      ],
    };
  },
};
