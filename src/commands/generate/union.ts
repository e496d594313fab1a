// Builds and takes apart the shapes of unions.
import {
  isAnyString,
  isKeyword,
  isMapped,
  keyword,
  membersOf,
  type Option,
  type Shape,
  type ShapeOf,
} from './shape.js';

function keyOf(shape: Shape): string {
  if (shape.kind === 'reference') return String(shape.definition.id);
  if (shape.kind === 'keyword') return shape.name;
  return JSON.stringify(shape, (_, value: unknown) => (typeof value === 'bigint' ? value.toString() : value));
}

function takesAll(shape: Shape, { wire }: Option): boolean {
  if (shape.kind === 'number') return typeof wire === 'number' && !shape.range && !shape.tags?.length;
  if (shape.kind === 'string') return typeof wire === 'string' && isAnyString(shape);
  return typeof wire === 'boolean' && isKeyword(shape, 'boolean');
}

/** The literals of a union as one member, without those that another member accepts anyway. */
function mergeLiterals(lists: readonly ShapeOf<'literals'>[], others: readonly Shape[]): Shape[] {
  const byWire = new Map<Option['wire'], Option>();
  for (const option of lists.flatMap(({ options }) => options)) {
    if (!byWire.has(option.wire)) byWire.set(option.wire, option);
  }
  const isBoolean = byWire.has(true) && byWire.has(false) && ![...byWire.values()].some(isMapped);
  const added = isBoolean ? [keyword('boolean')] : [];
  const wider = [...added, ...others];
  const options = [...byWire.values()].filter(
    option => isMapped(option) || !wider.some(other => takesAll(other, option)),
  );
  const nominal = lists.some(list => list.nominal);
  return options.length > 0 ? [{ kind: 'literals', options, nominal }, ...added] : added;
}

/** The simplest shape that accepts what any of these does. */
export function unionOf(shapes: readonly Shape[]): Shape {
  const [first] = shapes;
  if (first && shapes.length === 1 && first.kind !== 'union' && first.kind !== 'literals') return first;
  const all = shapes.flatMap(membersOf).filter(shape => !isKeyword(shape, 'never'));
  const literals = all.filter(shape => shape.kind === 'literals');
  const others = all.filter(shape => shape.kind !== 'literals');
  const merged = [...mergeLiterals(literals, others), ...others];
  const members = [...new Map(merged.map(shape => [keyOf(shape), shape])).values()];
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? keyword('never'));
}

export function without(shape: Shape, ...names: readonly ('null' | 'undefined')[]): Shape {
  return unionOf(membersOf(shape).filter(member => !names.some(name => isKeyword(member, name))));
}

export function allows(shape: Shape, name: 'null' | 'undefined'): boolean {
  return membersOf(shape).some(member => isKeyword(member, name));
}
