import { resolvedMembersOf, type Direction, type Field, type Shape, type ShapeOf } from '../shape.js';
import { allows } from '../union.js';

function isRequired({ shape }: Field): boolean {
  return !allows(shape, 'undefined') && !(shape.kind === 'prepared' && shape.fallback !== undefined);
}

/** Whether `a` demands a key that what is meant for `b` has no reason to hold. */
function standsApart(a: ShapeOf<'object'>, b: ShapeOf<'object'>, direction: Direction): boolean {
  const keysOf = ({ name, paths }: Field): string[] =>
    direction === 'encode' ? [name] : paths.map(path => path.join('.'));
  const known = new Set([...b.fields.flatMap(keysOf), ...(direction === 'encode' ? (b.ignored ?? []) : [])]);
  return !b.index && a.fields.some(field => isRequired(field) && !keysOf(field).some(key => known.has(key)));
}

/** Whether `a` would write a property that `b` ignores. */
function reveals(a: ShapeOf<'object'>, { ignored = [] }: ShapeOf<'object'>): boolean {
  return ignored.some(
    secret => !a.ignored?.includes(secret) && (a.index ?? a.fields.some(({ name }) => name === secret)),
  );
}

function isStructure(shape: Shape): boolean {
  return resolvedMembersOf(shape).some(member =>
    member.kind === 'prepared' || member.kind === 'skipping'
      ? isStructure(member.shape)
      : ['object', 'array', 'tuple'].includes(member.kind),
  );
}

/** Whether `a` keeps whatever `b` would keep of an object that both accept. */
function keepsAllOf(a: ShapeOf<'object'>, b: ShapeOf<'object'>): boolean {
  const scalars = a.fields.filter(({ shape }) => !isStructure(shape)).map(({ name }) => name);
  const keepsOthers = a.index !== undefined && !isStructure(a.index.value);
  return (keepsOthers || !b.index) && b.fields.every(({ name }) => keepsOthers || scalars.includes(name));
}

function holdsStructures(shape: Shape): boolean {
  if (shape.kind === 'skipping') return true;
  return shape.kind === 'array' ? isStructure(shape.element) : shape.kind === 'tuple' && shape.items.some(isStructure);
}

/** Whether a member could accept what is meant for a later one, and drop some of its keys or write its secrets. */
export function mayDropKeys(members: readonly Shape[], direction: Direction): boolean {
  const resolved = members.flatMap(resolvedMembersOf);
  const objects = resolved.filter(member => member.kind === 'object');
  const overlap = objects.some((a, index) =>
    objects
      .slice(index + 1)
      .some(b => !standsApart(a, b, direction) && (!keepsAllOf(a, b) || (direction === 'encode' && reveals(a, b)))),
  );
  return overlap || resolved.filter(holdsStructures).length > 1;
}
