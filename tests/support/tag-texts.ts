import fc from 'fast-check';
import { SPELLINGS } from '../../src/tags/tag-names.js';

const PIECES = [
  ...'(){},=-.`"\'\\*@[]|#~ \n\t',
  ...[
    '\r\n * ',
    '```',
    '~~~',
    '{@link A}',
    '{@link ',
    '@param a ',
    '@param {',
    '@returns ',
    '@typedef ',
    '@file ',
    '@property ',
  ],
  ...['from', 'to', 'value', 'flag', 'open', 'min', 'max', 'multiple', 'anyOf', 'unit', 'suggest', 'fromInclusive'],
  ...[
    'A',
    'Mode',
    'Mode.Low',
    'été',
    '𝒳',
    'true',
    'NaN',
    'Infinity',
    'constructor',
    '__proto__',
    '"text"',
    '\\u{110000}',
    '\\x4',
  ],
  ...[
    '0',
    '1',
    '-1',
    '0xff',
    '0x',
    '0b2',
    '1_000',
    '1__',
    '1e3',
    '1e',
    '1e999',
    '.5',
    '1.',
    '10n',
    '1.5n',
    '0xFL',
    '1.0f',
    '9007199254740993L',
  ],
];

const tag = fc
  .constantFrom(...SPELLINGS)
  .chain(name => fc.constantFrom(` @${name}(`, ` @${name} `, ` @${name.toLowerCase()} (`));
const piece = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 2, arbitrary: tag },
  fc.string({ unit: 'binary', maxLength: 3 }),
);

/** The inside of a comment that is close enough to valid tags to reach every branch of the parser. */
export const tagTexts = fc
  .tuple(tag, fc.array(piece, { maxLength: 24, size: 'medium' }))
  .map(([first, rest]) => first + rest.join(''));
