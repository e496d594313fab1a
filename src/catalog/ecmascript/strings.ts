import { CLAMPED, onFractionsToo, ONLY_RETURNS, RANGE_ERROR, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, COUNT, NOT_NEGATIVE, stringDef } from '../tags.js';

const NEW_STRING = 'it returns a new string and leaves this one unchanged';

export const strings: readonly CatalogEntry[] = [
  ...inLib(RANGE_ERROR, {
    'String.repeat': { count: COUNT },
    'String.normalize': { form: stringDef('NFC NFD NFKC NFKD') },
  }),
  ...inLib(onFractionsToo(RANGE_ERROR), { 'String.fromCodePoint': { codePoints: '@IntRange(0, 0x10ffff)' } }),
  ...inLib('only its low 16 bits are used', { 'String.fromCharCode': { codes: '@IntRange(to=0xffff)' } }),
  ...inLib(CLAMPED, {
    // Unlike `slice`, it does not count from the end. A fraction or Infinity is fine.
    'String.substring': { start: NOT_NEGATIVE, end: NOT_NEGATIVE },
    'JSON.stringify': { space: '@IntRange(to=10)' },
  }),
  ...inLib(
    withoutThrowing(NEW_STRING),
    each(
      'String.',
      `concat padEnd padStart slice substr substring toLowerCase toUpperCase toWellFormed trim trimEnd trimLeft
      trimRight trimStart`,
      CHECK_RESULT,
    ),
  ),
  ...inLib(NEW_STRING, each('String.', 'normalize repeat toLocaleLowerCase toLocaleUpperCase', CHECK_RESULT)),
  ...inLib({ ...withoutThrowing(NEW_STRING), callback: 1 }, each('String.', 'replace replaceAll', CHECK_RESULT)),
  // Not `match`, which is called to set `RegExp.$1`, nor the URI decoders, which are called to validate.
  ...inLib(withoutThrowing(ONLY_RETURNS), {
    ...each(
      'String.',
      `at charAt charCodeAt codePointAt endsWith fromCharCode includes indexOf isWellFormed lastIndexOf split
      startsWith prototype.toString`,
      CHECK_RESULT,
    ),
    'RegExp.escape': CHECK_RESULT,
  }),
  ...inLib(ONLY_RETURNS, {
    ...each('String.', 'fromCodePoint localeCompare matchAll search', CHECK_RESULT),
    ...each('', 'encodeURI encodeURIComponent', CHECK_RESULT),
  }),
];
