import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('@js-joda/core', {
  Duration: `
    abs dividedBy minus minusDays minusDuration minusHours minusMillis minusMinutes minusNanos minusSeconds
    multipliedBy negated plus plusDays plusDuration plusHours plusMillis plusMinutes plusNanos plusSeconds
    plusSecondsNanos toDays toHours toMillis toMinutes toNanos toDaysPart toHoursPart toMinutesPart toSecondsPart
    toMillisPart toNanosPart withNanos withSeconds`,
  Instant: `
    atOffset atZone minus minusMicros minusMillis minusNanos minusSeconds plus plusMicros plusMillis plusNanos
    plusSeconds toEpochMilli truncatedTo until with`,
  LocalDate: `
    atStartOfDay atTime minus minusDays minusMonths minusWeeks minusYears plus plusDays plusMonths plusWeeks plusYears
    toEpochDay until with withDayOfMonth withDayOfYear withMonth withYear format`,
  LocalDateTime: `
    atOffset atZone format minus minusDays minusHours minusMinutes minusMonths minusNanos minusSeconds minusWeeks
    minusYears plus plusDays plusHours plusMinutes plusMonths plusNanos plusSeconds plusWeeks plusYears toLocalDate
    toLocalTime truncatedTo until with withDayOfMonth withDayOfYear withHour withMinute withMonth withNano withSecond
    withYear toEpochSecond toInstant`,
  LocalTime: `
    atDate atOffset format minus minusHours minusMinutes minusNanos minusSeconds plus plusHours plusMinutes plusNanos
    plusSeconds toNanoOfDay toSecondOfDay truncatedTo until with withHour withMinute withNano withSecond`,
  MonthDay: 'atYear format with withDayOfMonth withMonth',
  Period: `
    minus minusDays minusMonths minusYears multipliedBy negated normalized plus plusDays plusMonths plusYears
    toTotalMonths withDays withMonths withYears`,
  Year: 'atDay atMonth atMonthDay format minus minusYears plus plusYears until with',
  YearMonth: `
    atDay atEndOfMonth format minus minusMonths minusYears plus plusMonths plusYears until with withMonth withYear`,
  OffsetDateTime: `
    atZoneSameInstant atZoneSimilarLocal format minus minusDays minusHours minusMinutes minusMonths minusNanos
    minusSeconds minusWeeks minusYears plus plusDays plusHours plusMinutes plusMonths plusNanos plusSeconds plusWeeks
    plusYears toEpochSecond toInstant toLocalDate toLocalDateTime toLocalTime toOffsetTime toZonedDateTime truncatedTo
    until with withDayOfMonth withDayOfYear withHour withMinute withMonth withNano withOffsetSameInstant
    withOffsetSameLocal withSecond withYear`,
  OffsetTime: `
    atDate format minus minusHours minusMinutes minusNanos minusSeconds plus plusHours plusMinutes plusNanos
    plusSeconds toLocalTime truncatedTo until with withHour withMinute withNano withOffsetSameInstant
    withOffsetSameLocal withSecond`,
  ZonedDateTime: `
    minus minusDays minusHours minusMinutes minusMonths minusNanos minusSeconds minusWeeks minusYears plus plusDays
    plusHours plusMinutes plusMonths plusNanos plusSeconds plusWeeks plusYears toLocalDate toLocalDateTime toLocalTime
    toOffsetDateTime truncatedTo until with withDayOfMonth withDayOfYear withEarlierOffsetAtOverlap
    withFixedOffsetZone withHour withLaterOffsetAtOverlap withMinute withMonth withNano withSecond withYear
    withZoneSameInstant withZoneSameLocal format toEpochSecond toInstant`,
});
