import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { results, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results(
    'cookie',
    {
      '': 'serialize stringifySetCookie',
    },
    'it only builds the text of a header and sets no cookie',
  ),
  ...units('cookie', {
    ...each('', 'SerializeOptions.maxAge CookieSerializeOptions.maxAge', '@Seconds'),
  }),
];
