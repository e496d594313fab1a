import { ONLY_RETURNS, RANGE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { CHECK_RESULT, sequence, stringDef } from '../tags.js';

const LOCALES = 'en-US en-GB de-DE fr-FR es-ES it-IT nl-NL pl-PL pt-BR ru-RU ja-JP ko-KR zh-CN zh-TW';
const LOCALE = { 0: stringDef(LOCALES) };

export const intl: readonly CatalogEntry[] = [
  ...inLib(
    {
      effect: 'a locale has a hyphen, so it throws a RangeError',
      when: { 0: names('', LOCALES.replaceAll('-', '_')) },
    },
    {
      ...each('new Intl.', 'NumberFormat DateTimeFormat', LOCALE),
      ...each('Date.prototype.', 'toLocaleString toLocaleDateString toLocaleTimeString', LOCALE),
      'Number.prototype.toLocaleString': LOCALE,
    },
  ),
  ...['Intl.NumberFormatOptions.', 'Intl.PluralRulesOptions.'].flatMap(owner =>
    inLib(RANGE_ERROR, {
      ...each(owner, 'minimumFractionDigits maximumFractionDigits', '@IntRange(0, 100)'),
      ...each(owner, 'minimumIntegerDigits minimumSignificantDigits maximumSignificantDigits', '@IntRange(1, 21)'),
    }),
  ),
  ...sequence(0, 3).flatMap(most =>
    inLib(
      { effect: 'it is above the maximum, so it throws a RangeError', when: { '1.maximumFractionDigits': [most] } },
      {
        ...each('', 'Intl.NumberFormat Number.prototype.toLocaleString', {
          '1.minimumFractionDigits': `@IntRange(to=${most})`,
        }),
        'new Intl.NumberFormat': { '1.minimumFractionDigits': `@IntRange(to=${most})` },
      },
    ),
  ),
  ...inLib(RANGE_ERROR, { 'Intl.NumberFormatOptions.currency': '@Size(3)' }),
  // Not `DateTimeFormat.format`, which is called to see whether a date or a time zone is valid.
  ...inLib(
    ONLY_RETURNS,
    each(
      'Intl.',
      `NumberFormat.format NumberFormat.formatToParts ListFormat.format RelativeTimeFormat.format
      PluralRules.select Collator.compare`,
      CHECK_RESULT,
    ),
  ),
];
