import { ONLY_RETURNS, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT } from '../tags.js';

const ERRORS = 'Error TypeError RangeError SyntaxError ReferenceError';

export const objects: readonly CatalogEntry[] = [
  // Only with `new`, since `Error.call(this)` is how older code writes a subclass.
  ...inLib(withoutThrowing('it only builds an error, which nothing raises'), each('new ', ERRORS, CHECK_RESULT)),
  ...inLib(
    withoutThrowing('it returns a new function and leaves this one unbound'),
    each('', 'Function.prototype.bind CallableFunction.bind', CHECK_RESULT),
  ),
  ...['Set.', 'ReadonlySet.'].flatMap(owner => [
    ...inLib(
      'it returns a new set and leaves this one unchanged',
      each(owner, 'union intersection difference symmetricDifference', CHECK_RESULT),
    ),
    ...inLib(ONLY_RETURNS, each(owner, 'has isSubsetOf isSupersetOf isDisjointFrom', CHECK_RESULT)),
  ]),
  // Not `Map.get`, which a cache overrides to mark a key as used.
  ...inLib(ONLY_RETURNS, {
    ...each('', 'Map.has ReadonlyMap.has WeakMap.has WeakSet.has', CHECK_RESULT),
    ...each('Object.', 'keys values entries fromEntries getOwnPropertyNames hasOwn is isFrozen', CHECK_RESULT),
  }),
];
