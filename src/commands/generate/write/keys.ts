// Writes the schema for the keys of a record.
import { isAnyString, membersOf, resolvedMembersOf, type Option, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { list } from './code.js';
import type { Writer } from './writer.js';

function hasNumbers(shape: Shape, test: (options: readonly Option[]) => boolean): boolean {
  return resolvedMembersOf(shape).some(member =>
    member.kind === 'literals' ? test(member.options) : member.kind === 'number' || member.kind === 'flags',
  );
}

/** Keys start as strings. */
export function writeKey(shape: Shape, writer: Writer): string {
  const members = membersOf(shape);
  if (members.some(isAnyString)) return 'z.string()';
  writer.loosen();
  const isNumeric = (member: Shape): boolean =>
    hasNumbers(member, all => all.every(({ wire }) => typeof wire === 'number'));
  const options = [true, false].flatMap(numeric => {
    const group = members.filter(member => isNumeric(member) === numeric);
    if (group.length === 0) return [];
    const keys = unionOf(group);
    const schema = numeric
      ? `${writer.use('piped')}(${writer.use('numeral')}(), ${writer.write(keys)})`
      : `${writer.use('textKey')}(${writer.write(keys)})`;
    return hasNumbers(keys, all => all.some(({ value }) => typeof value === 'number'))
      ? `${writer.use('numbered')}(${schema})`
      : schema;
  });
  return options.length > 1 ? `z.union(${list(options)}, ${writer.use('explain')})` : options.join('');
}
