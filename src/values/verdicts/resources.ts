import type { Resource } from '../../contracts/model.js';
import type { Value } from '../value.js';

/* Whether a value is of the kind of id, colour or dimension that is expected. */

function isResource(kind: string): boolean {
  return kind.endsWith('Res');
}

export function fitsResource(value: Value, { kinds }: Resource): boolean {
  if (value.kind === 'resource') {
    return value.kinds.some(
      kind => kind === 'AnyRes' || kinds.includes(kind) || (isResource(kind) && kinds.includes('AnyRes')),
    );
  }
  // A constant without a tag may be anything, and arithmetic is unknown.
  const isLiteral = value.kind === 'exact' && value.source === 'literal' && !value.names && !value.mix;
  return !isLiteral || !kinds.every(isResource) || [0, -1, ''].includes(value.value as number | string);
}
