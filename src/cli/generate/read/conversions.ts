import type ts from 'typescript';
import { keyword, membersOf, type Shape } from '../shape.js';
import { allows, unionOf, without } from '../union.js';
import { readAdapted } from './adapters.js';
import { readDefault, textOfDefault } from './defaults.js';
import { refuse, type Reader } from './reader.js';
import { isInLibrary, tagOf } from './tags.js';
import { readSubject, type Subject } from './types.js';

/** Zod leaves a missing key out if its schema ends in `optional()`, and would skip the default. */
function alwaysThere(shape: Shape): Shape {
  return unionOf(
    membersOf(shape).map(member =>
      member.kind === 'adapted' && member.output ? { ...member, output: without(member.output, 'undefined') } : member,
    ),
  );
}

/** A raw value goes through `@EmptyToNull`, then `@default`, then `@JsonAdapter`. */
export function readConverted(reader: Reader, declaration: ts.Node, subject: Subject): Shape {
  const [adapter, given] = [tagOf(reader, declaration, 'JsonAdapter'), tagOf(reader, declaration, 'default')];
  const emptyToNull = tagOf(reader, declaration, 'EmptyToNull') !== undefined;
  const shape = adapter ? readAdapted(reader, adapter, subject, emptyToNull) : readSubject(reader, subject);
  const required = without(shape, 'undefined');

  if (given && textOfDefault(given) !== '') {
    const fallback = readDefault(reader, given, required);
    if (fallback !== undefined) return { kind: 'prepared', emptyToNull, fallback, shape: alwaysThere(required) };
    // A library words its defaults for people, and the user cannot change them.
    if (!isInLibrary(reader, declaration)) {
      const clause = `has \`@default ${textOfDefault(given)}\`, which is not a literal or constant that it accepts. A string of several words needs quotes`;
      return refuse({ ...subject.site, node: declaration }, clause);
    }
  }
  if (!emptyToNull) return shape;
  const prepared: Shape = { kind: 'prepared', emptyToNull, shape: required };
  return allows(shape, 'undefined') ? unionOf([prepared, keyword('undefined')]) : prepared;
}
