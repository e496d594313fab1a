import type { CatalogEntry } from '../entry.js';
import { callbackResults, results } from './members.js';

// `assign`, `merge`, `defaults`, `set`, `unset`, `pull`, `remove`, `reverse` and `fill` change their first argument.
export const entries: readonly CatalogEntry[] = [
  ...results('lodash', {
    LoDashStatic: `
      chunk compact concat difference differenceBy differenceWith drop dropRight flatten flattenDeep flattenDepth
      fromPairs head first initial intersection intersectionBy intersectionWith join last nth slice sortedUniq
      sortedUniqBy tail take takeRight union unionBy unionWith uniq uniqBy uniqWith unzip without xor xorBy xorWith
      zip zipObject zipObjectDeep includes orderBy sample sampleSize shuffle sortBy after before bind curry debounce
      memoize negate once partial partialRight throttle flow flowRight castArray clone cloneDeep isEmpty isEqual
      toInteger toNumber add ceil divide floor max maxBy mean meanBy min minBy multiply round subtract sum sumBy clamp
      get has invert keys omit pick toPairs values camelCase capitalize deburr escape escapeRegExp kebabCase lowerCase
      lowerFirst pad padEnd padStart repeat snakeCase split startCase toLower toUpper trim trimEnd trimStart truncate
      unescape upperCase upperFirst words range`,
  }),
  ...callbackResults(
    'lodash',
    {
      LoDashStatic: `
        map filter reject flatMap find findLast mapKeys mapValues dropRightWhile dropWhile takeRightWhile takeWhile
        countBy groupBy keyBy partition omitBy pickBy`,
    },
    1,
  ),
  ...callbackResults('lodash', { LoDashStatic: 'replace' }, 2),
];
