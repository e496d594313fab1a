// Reads the tags that change a raw value: `@EmptyToNull`, `@default`, `@JsonAdapter` and `@SkipUnknown`.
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
  const adapter = tagOf(reader, declaration, 'JsonAdapter');
  const skips = tagOf(reader, declaration, 'SkipUnknown');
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

  const fallback = given && textOfDefault(given) !== '' ? readDefault(reader, given, required) : undefined;
  const label = `\`${subject.site.label}\``;
  if (typeof fallback === 'object') {
    if (fallback.isGuess) note(reader, 'words', label);
    const optional = allows(shape, 'undefined');
    return { kind: 'prepared', emptyToNull, fallback: fallback.value, optional, shape: alwaysThere(required) };
  }
  if (given && fallback === 'misfit' && !isInLibrary(reader, declaration)) {
    const clause = `has \`@default ${textOfDefault(given)}\`, which is not a value that it accepts`;
    return refuse({ ...subject.site, node: declaration }, clause);
  }
  // The user cannot change the default in a package.
  if (fallback) note(reader, fallback === 'prose' ? 'prose' : 'defaults', label);
  if (!emptyToNull) return shape;
  const prepared: Shape = { kind: 'prepared', emptyToNull, shape: required };
  return allows(shape, 'undefined') ? unionOf([prepared, keyword('undefined')]) : prepared;
}
