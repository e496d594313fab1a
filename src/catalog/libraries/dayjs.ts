import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { results, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('dayjs', {
    Dayjs: `
      clone isValid year month date day hour minute second millisecond set get add subtract startOf endOf format diff
      unix daysInMonth toDate utcOffset isBefore isSame isAfter locale utc local tz isoWeek isoWeekday week quarter
      dayOfYear weekday years months dates weeks days hours minutes seconds milliseconds fromNow from toNow to`,
    Duration: 'add subtract clone locale humanize format as asMilliseconds asSeconds asMinutes asHours asDays',
  }),
  ...inPackage('dayjs', { overload: '!format' }, { dayjs: { date: '@Millis' } }),
  ...units('dayjs', {
    unix: { 0: '@Seconds' },
    ...each('', 'Dayjs.unix Duration.asSeconds', '@Seconds'),
    ...each('', 'Dayjs.valueOf Duration.asMilliseconds', '@Millis'),
  }),
];
