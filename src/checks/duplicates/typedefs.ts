import type ts from 'typescript';
import type { Primitive } from '../../constants/primitive.js';
import type { Member, Typedef } from '../../contracts/model.js';
import { memberIndexOf } from '../../contracts/typedef-lists.js';
import { isDeprecated } from '../../tags/doc-tags.js';

/* Finds the members of a typedef that share a value. */

export interface Duplicate {
  readonly value: Primitive;
  readonly members: readonly Member[];
}

/** Keeps one of the members that are linked by initialisers, or that have one name in two containers. */
function distinct(members: readonly Member[]): Member[] {
  const seen = new Set<unknown>();
  return members.filter(({ constant, path, label }) => {
    const marks = [constant?.root ?? label, path?.at(-1) ?? label];
    const isNew = marks.every(mark => !seen.has(mark));
    for (const mark of marks) seen.add(mark);
    return isNew;
  });
}

/** Declaration emit writes `START = LEFT` as `START = 0`, so a library's alias cannot be told from a clash. */
function mayBeAlias(declaration: ts.Node, home: ts.SourceFile): boolean {
  const file = declaration.getSourceFile();
  return isDeprecated(declaration) || (file.isDeclarationFile && file !== home);
}

/** The groups of members that share a value by accident. `home` is where the typedef is written. */
export function duplicatesIn(typedef: Typedef, home: ts.SourceFile): Duplicate[] {
  return [...memberIndexOf(typedef).byValue.values()].flatMap(group => {
    if (group.length < 2) return [];
    const members = distinct(group.filter(({ constant }) => !constant || !mayBeAlias(constant.declaration, home)));
    const value = members[1]?.value;
    return value === undefined ? [] : [{ value, members }];
  });
}
