import { membersOf, resolvedMembersOf, type Field, type Option, type Shape, type ShapeOf } from '../shape.js';
import { allows } from '../union.js';
import { wireKeyOf } from './objects.js';

export interface Variant {
  readonly shape: Shape;
  readonly object: ShapeOf<'object'>;
  readonly tags: readonly Option[];
}

export interface Discrimination {
  readonly key: string;
  readonly variants: readonly Variant[];
  /** The members that are not objects. */
  readonly others: readonly Shape[];
}

/** The members of a union, and those of the unions that it names. */
function leavesOf(shape: Shape): Shape[] {
  return membersOf(shape).flatMap(member => {
    const target = member.kind === 'reference' ? member.definition.shape() : undefined;
    const isUnion = target && resolvedMembersOf(target).length > 1;
    return isUnion && resolvedMembersOf(target).some(({ kind }) => kind === 'object') ? leavesOf(target) : [member];
  });
}

function objectOf(shape: Shape): ShapeOf<'object'> | undefined {
  const [only] = resolvedMembersOf(shape);
  return only?.kind === 'object' ? only : undefined;
}

function tagsOf({ fields }: ShapeOf<'object'>, key: string): readonly Option[] {
  const field = fields.find(candidate => wireKeyOf(candidate) === key);
  const members = field ? resolvedMembersOf(field.shape) : [];
  return members.every(member => member.kind === 'literals') ? members.flatMap(({ options }) => options) : [];
}

/** The key by which the objects of a union can be told apart, if there is one. */
export function discriminate(union: Shape): Discrimination | undefined {
  const byTarget = new Map(leavesOf(union).map(leaf => [objectOf(leaf) ?? leaf, leaf]));
  const objects = [...byTarget].flatMap(([object, shape]) => (object.kind === 'object' ? [{ object, shape }] : []));
  const others = [...byTarget.keys()].filter(({ kind }) => kind !== 'object');
  const keys = objects.length > 1 ? (objects[0]?.object.fields ?? []).flatMap(field => wireKeyOf(field) ?? []) : [];
  for (const key of keys) {
    const variants = objects.map(variant => ({ ...variant, tags: tagsOf(variant.object, key) }));
    const wires = variants.flatMap(({ tags }) => tags.map(({ wire }) => wire));
    if (variants.every(({ tags }) => tags.length > 0) && new Set(wires).size === wires.length)
      return { key, variants, others };
  }
  return undefined;
}

function isRequired({ shape }: Field): boolean {
  return !allows(shape, 'undefined') && !(shape.kind === 'prepared' && shape.fallback !== undefined);
}

/** Whether `a` demands a key that JSON meant for `b` has no reason to hold. */
function standsApart(a: ShapeOf<'object'>, b: ShapeOf<'object'>): boolean {
  const known = b.fields.flatMap(({ sources }) => sources);
  return !b.index && a.fields.some(field => isRequired(field) && !field.sources.some(key => known.includes(key)));
}

function isStructure(shape: Shape): boolean {
  return resolvedMembersOf(shape).some(member =>
    member.kind === 'prepared' ? isStructure(member.shape) : ['object', 'array', 'tuple'].includes(member.kind),
  );
}

/** Whether `a` keeps whatever `b` would keep of an object that both accept. */
function keepsAllOf(a: ShapeOf<'object'>, b: ShapeOf<'object'>): boolean {
  const scalars = a.fields.filter(({ shape }) => !isStructure(shape)).map(({ name }) => name);
  const keepsOthers = a.index !== undefined && !isStructure(a.index.value);
  return (keepsOthers || !b.index) && b.fields.every(({ name }) => keepsOthers || scalars.includes(name));
}

function holdsStructures(shape: Shape): boolean {
  return shape.kind === 'array' ? isStructure(shape.element) : shape.kind === 'tuple' && shape.items.some(isStructure);
}

/** Whether a member could accept JSON that is meant for a later one, and drop some of its keys. */
export function mayDropKeys(members: readonly Shape[]): boolean {
  const resolved = members.flatMap(resolvedMembersOf);
  const objects = resolved.filter(member => member.kind === 'object');
  const overlap = objects.some((a, index) =>
    objects.slice(index + 1).some(b => !standsApart(a, b) && !keepsAllOf(a, b)),
  );
  return overlap || resolved.filter(holdsStructures).length > 1;
}
