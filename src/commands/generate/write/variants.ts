// Finds the key that tells the objects of a union apart.
import { perObject } from '../../../syntax/node-cache.js';
import {
  isKeyword,
  membersOf,
  resolvedMembersOf,
  type Field,
  type Option,
  type Path,
  type Scalar,
  type Shape,
  type ShapeOf,
} from '../shape.js';
import { wireKeyOf } from './objects.js';

interface Tag {
  /** The property, which need not be the key. */
  readonly name: string;
  readonly options: readonly Option[];
  readonly mayLack: boolean;
}

export interface Variant {
  readonly shape: Shape;
  readonly object: ShapeOf<'object'>;
  readonly tag: Tag;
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

/** The values of a field that holds nothing but literals, or nothing at all. */
function tagOf(field: Field | undefined): Tag | undefined {
  const members = field ? resolvedMembersOf(field.shape) : [];
  const mayLack = members.some(member => isKeyword(member, 'undefined'));
  const lists = members.filter(member => member.kind === 'literals');
  const isTag =
    field &&
    members.length > 0 &&
    members.every(member => member.kind === 'literals' || isKeyword(member, 'undefined'));
  return isTag ? { name: field.name, options: lists.flatMap(({ options }) => options), mayLack } : undefined;
}

function areDistinct(tags: readonly Tag[]): boolean {
  const wires = tags.flatMap(({ options, mayLack }) => [
    ...options.map(({ wire }) => wire),
    ...(mayLack ? [undefined] : []),
  ]);
  return new Set(wires).size === wires.length;
}

/** The key by which the objects of a union can be told apart, if there is one. */
export const discriminate = perObject((union: Shape): Discrimination | undefined => {
  const byTarget = new Map(leavesOf(union).map(leaf => [objectOf(leaf) ?? leaf, leaf]));
  const objects = [...byTarget].flatMap(([object, shape]) => (object.kind === 'object' ? [{ object, shape }] : []));
  const others = [...byTarget.keys()].filter(({ kind }) => kind !== 'object');
  const keys =
    objects.length > 1 ? (objects[0]?.object.fields ?? []).filter(tagOf).flatMap(field => wireKeyOf(field) ?? []) : [];
  for (const key of keys) {
    const variants = objects.flatMap(variant => {
      const tag = tagOf(variant.object.fields.find(field => wireKeyOf(field) === key));
      return tag ? [{ ...variant, tag }] : [];
    });
    if (variants.length === objects.length && areDistinct(variants.map(({ tag }) => tag)))
      return { key, variants, others };
  }
  return undefined;
});

/** For `@SkipUnknown`: where the elements of an array have their tag, and its values. Variants may share one. */
export function knownTagsIn(list: Shape): { paths: readonly Path[]; tags: Scalar[] } | undefined {
  const elements = resolvedMembersOf(list).flatMap(member =>
    member.kind === 'array' ? resolvedMembersOf(member.element) : [],
  );
  const objects = elements.filter(element => element.kind === 'object');
  const candidates = (objects[0]?.fields ?? []).flatMap(({ paths }) => {
    const found = objects.map(({ fields }) => tagOf(fields.find(field => String(field.paths[0]) === String(paths[0]))));
    if (!found.every(tag => tag !== undefined)) return [];
    const tags = [...new Set(found.flatMap(({ options }) => options.map(({ wire }) => wire)))];
    const groups = new Set(found.map(({ options }) => options.map(({ wire }) => wire).join())).size;
    return tags.length > 0 && (groups > 1 || objects.length === 1)
      ? [{ paths, tags, rank: areDistinct(found) ? Infinity : groups }]
      : [];
  });
  return candidates.find(({ rank }) => candidates.every(other => other.rank <= rank));
}
