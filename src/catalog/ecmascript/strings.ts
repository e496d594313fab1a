import { CLAMPED, ONLY_RETURNS, RANGE_ERROR } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, COUNT, NOT_NEGATIVE } from '../tags.js';

const NEW_STRING = 'it returns a new string and leaves this one unchanged';

export const strings: readonly AnnotationEntry[] = [
  ...inLib(RANGE_ERROR, {
    'String.repeat': { count: COUNT },
    'String.fromCodePoint': { codePoints: '@IntRange(0, 0x10ffff)' },
    'String.normalize': { form: '@StringDef({"NFC", "NFD", "NFKC", "NFKD"})' },
  }),
  ...inLib('only its low 16 bits are used', { 'String.fromCharCode': { codes: '@IntRange(to=0xffff)' } }),
  ...inLib(CLAMPED, {
    // Unlike `slice`, it does not count from the end. A fraction or Infinity is fine.
    'String.substring': { start: NOT_NEGATIVE, end: NOT_NEGATIVE },
    'JSON.stringify': { space: '@IntRange(to=10)' },
  }),
  ...inLib(
    NEW_STRING,
    each(
      'String.',
      `concat normalize padEnd padStart repeat slice substr substring toLocaleLowerCase toLocaleUpperCase
      toLowerCase toUpperCase toWellFormed trim trimEnd trimLeft trimRight trimStart`,
      CHECK_RESULT,
    ),
  ),
  ...inLib({ effect: NEW_STRING, overload: 'replaceValue' }, each('String.', 'replace replaceAll', CHECK_RESULT)),
  // Not `match`, which is called to set `RegExp.$1`, nor the URI decoders, which are called to validate.
  ...inLib(ONLY_RETURNS, {
    ...each(
      'String.',
      `at charAt charCodeAt codePointAt endsWith fromCharCode fromCodePoint includes indexOf isWellFormed
      lastIndexOf localeCompare matchAll search split startsWith prototype.toString`,
      CHECK_RESULT,
    ),
    ...each('', 'encodeURI encodeURIComponent', CHECK_RESULT),
  }),
];
