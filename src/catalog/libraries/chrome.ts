import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { MILLIS, SECONDS } from '../tags.js';

// The API exists only inside an extension.
export const entries: readonly CatalogEntry[] = inPackage(
  'chrome',
  { spec: 'the comments in `@types/chrome`' },
  {
    ...each('chrome.cookies.', 'Cookie.expirationDate SetDetails.expirationDate', SECONDS),
    ...each('chrome.alarms.', 'Alarm.scheduledTime AlarmCreateInfo.when', MILLIS),
  },
);
