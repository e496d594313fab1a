// Decides whether Zod's own union, which takes the first member that passes, could lose data.
import { fits } from '../read/fitting.js';
import { resolvedMembersOf, type Shape, type ShapeOf } from '../shape.js';
import { wireKeyOf } from './objects.js';

/** The members of a union, also through `@default`, `@EmptyToNull` and `@SkipUnknown`. */
function leavesOf(shape: Shape): readonly Shape[] {
  return resolvedMembersOf(shape).flatMap(member =>
    member.kind === 'prepared' || member.kind === 'skipping' ? leavesOf(member.shape) : [member],
  );
}

/** Whether a shape reads an object, at any depth of arrays. Only objects drop keys. */
function holdsObjects(shape: Shape, seen = new Set<Shape>()): boolean {
  return leavesOf(shape).some(leaf => {
    if (seen.has(leaf)) return false;
    seen.add(leaf);
    if (leaf.kind === 'array') return holdsObjects(leaf.element, seen);
    if (leaf.kind !== 'tuple') return leaf.kind === 'object';
    return [...leaf.items, ...(leaf.rest ? [leaf.rest] : []), ...leaf.tail].some(item => holdsObjects(item, seen));
  });
}

/** Equal for objects that read and write the same keys. `undefined` for one that has more objects inside. */
function keysOf({ fields, ignored = [], index }: ShapeOf<'object'>): string | undefined {
  const values = [...fields.map(({ shape }) => shape), ...(index ? [index.value] : [])];
  if (values.some(value => holdsObjects(value))) return undefined;
  const places = fields.map(({ name, paths }) => JSON.stringify([name, paths])).sort();
  return JSON.stringify([places, ignored, index !== undefined]);
}

/** Whether a member could accept what is meant for another, and drop some of its keys or write its secrets. */
export function mayDropKeys(members: readonly Shape[]): boolean {
  const leaves = members.flatMap(leavesOf);
  const objects = leaves.filter(leaf => leaf.kind === 'object');
  const keys = new Set(objects.map(keysOf));
  if (objects.length > 1 && (keys.size > 1 || keys.has(undefined))) return true;
  return leaves.filter(leaf => leaf.kind !== 'object' && holdsObjects(leaf)).length > 1;
}

/** The keys without which a member accepts no JSON. */
function requiredKeysOf(member: Shape | undefined): string[] {
  const [only, other] = member ? resolvedMembersOf(member) : [];
  if (only?.kind !== 'object' || other) return [];
  return only.fields.filter(({ shape }) => !fits(shape, undefined)).flatMap(field => wireKeyOf(field) ?? []);
}

/** For each member, its required key that the fewest others require too, if that spares running it now and then. */
export function tellingKeysOf(members: readonly (Shape | undefined)[]): (string | undefined)[] {
  const required = members.map(requiredKeysOf);
  const counts = new Map<string, number>();
  for (const key of required.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const countOf = (key: string): number => counts.get(key) ?? 0;
  return required.map(keys => keys.sort((a, b) => countOf(a) - countOf(b)).find(key => countOf(key) < members.length));
}
