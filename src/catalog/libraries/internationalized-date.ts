import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = results('@internationalized/date', {
  'CalendarDate CalendarDateTime ZonedDateTime Time': 'copy add subtract set cycle compare',
  '': `
    toCalendarDate toCalendarDateTime toTime toCalendar toZoned toTimeZone toLocalTimeZone startOfMonth startOfWeek
    startOfYear endOfMonth endOfWeek endOfYear`,
});
