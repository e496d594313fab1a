import { unitOf, type Value } from '../value.js';

/* What is left of some values after a test that is not followed. */

/** Of `isMedia ? seconds : millis`, a test may have picked either, so a unit lasts only if all the values have it. */
function sharedUnitOf(values: readonly Value[]): Value['unit'] {
  const [first] = values.filter(({ unit }) => unit);
  const hasOwnUnit = (value: Value): boolean => value.kind !== 'exact' && value.kind !== 'null';
  return values.filter(hasOwnUnit).every(({ unit }) => unit === first?.unit) ? unitOf(values) : undefined;
}

/** What is left after a test that is not understood. A typedef, a kind and a unit stay what they are. */
export function widenAfterUnknownGuard(values: readonly Value[], tested: 'plain' | 'opaque'): Value[] {
  const unit = sharedUnitOf(values);
  return values.map(value => {
    if (value.kind === 'typedef') return { ...value, tested: value.tested === 'opaque' ? 'opaque' : tested };
    return value.kind === 'resource' ? value : { kind: 'unknown', node: value.node, unit: value.unit && unit };
  });
}

/** After any test, a typedef is reported only if none of the members that are left fits. */
export function asTested(values: readonly Value[]): Value[] {
  return values.map(value => (value.kind === 'typedef' ? { tested: 'plain', ...value } : value));
}

export function withoutUnits(values: readonly Value[]): Value[] {
  return values.map(value => ({ ...value, unit: undefined }));
}
