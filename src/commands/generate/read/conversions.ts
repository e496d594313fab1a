import type ts from 'typescript';
import { problemOn } from '../../../programs/problem.js';
import { isKeyword, keyword, membersOf, type Shape } from '../shape.js';
import { allows, unionOf, without } from '../union.js';
import { outputOf, readAdapted } from './adapters.js';
import { readDefault, textOfDefault } from './defaults.js';
import { isInLibrary, note, refuse, type Reader } from './reader.js';
import { tagOf } from './tags.js';
import { readSubject, type Subject } from './types.js';

/** Zod leaves a missing key out if its schema ends in `optional()`, and would skip the default. */
function alwaysThere(shape: Shape): Shape {
  return unionOf(
    membersOf(shape).map(member =>
      member.kind === 'adapted' && member.output ? { ...member, output: without(member.output, 'undefined') } : member,
    ),
  );
}

function readSkipping(reader: Reader, declaration: ts.Node, subject: Subject): Shape {
  const shape = readSubject(reader, subject);
  const clause = 'has @SkipUnknown, which needs an array of objects that one key with literal values tells apart';
  const misplaced = problemOn(declaration, `\`${subject.site.label}\` ${clause}.`);
  const nullish = membersOf(shape).filter(member => isKeyword(member, 'null') || isKeyword(member, 'undefined'));
  return unionOf([{ kind: 'skipping', shape: without(shape, 'null', 'undefined'), misplaced }, ...nullish]);
}

function readPrepared(reader: Reader, declaration: ts.Node, subject: Subject, refusesNull: boolean): Shape {
  const [adapter, skips] = [tagOf(reader, declaration, 'JsonAdapter'), tagOf(reader, declaration, 'SkipUnknown')];
  if (adapter && skips)
    return refuse(subject.site, 'has both @SkipUnknown and a @JsonAdapter, which reads the whole array');
  if (adapter) return readAdapted(reader, adapter, { ...subject, output: outputOf(reader, subject), refusesNull });
  return skips ? readSkipping(reader, declaration, subject) : readSubject(reader, subject);
}

/** A raw value goes through `@EmptyToNull`, then `@default`, then `@JsonAdapter` or `@SkipUnknown`. */
export function readConverted(reader: Reader, declaration: ts.Node, subject: Subject): Shape {
  const given = tagOf(reader, declaration, 'default');
  const emptyToNull = tagOf(reader, declaration, 'EmptyToNull') !== undefined;
  const shape = readPrepared(reader, declaration, subject, emptyToNull);
  const required = without(shape, 'undefined');

  if (given && textOfDefault(given) !== '') {
    const fallback = readDefault(reader, given, required);
    const optional = allows(shape, 'undefined');
    if (fallback !== undefined)
      return { kind: 'prepared', emptyToNull, fallback, optional, shape: alwaysThere(required) };
    // A library words its defaults for people, and the user cannot change them.
    if (!isInLibrary(reader, declaration)) {
      const clause = `has \`@default ${textOfDefault(given)}\`, which is not a literal or constant that it accepts. A string of several words needs quotes`;
      return refuse({ ...subject.site, node: declaration }, clause);
    }
    note(reader, 'defaults', `\`${subject.site.label}\``);
  }
  if (!emptyToNull) return shape;
  const prepared: Shape = { kind: 'prepared', emptyToNull, shape: required };
  return allows(shape, 'undefined') ? unionOf([prepared, keyword('undefined')]) : prepared;
}
