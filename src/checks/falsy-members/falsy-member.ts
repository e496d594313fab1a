import type ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import { wordsOf, type Enumeration, type EnumMember } from '../../constants/enumerations.js';
import { holdsFlags } from '../../constants/flags.js';
import type { Primitive } from '../../constants/primitive.js';
import { oncePerProject } from '../../project/cache.js';
import { nameOf } from '../../syntax/names.js';

/* Which member of an enum a truthiness check would lose, if any. */

/** The member of an enum or typedef that is 0 or `''`. */
export interface FalsyMember {
  readonly label: string;
  readonly value: Primitive;
  /** The values of all the members, where they are known. */
  readonly values?: readonly (Primitive | undefined)[];
  /** Its own type, where it has one that the compiler tells from the other members'. */
  readonly type?: ts.Type | undefined;
}

/** A member with such a word in its name stands for no value, no error, no filter or no difference, and is meant to be falsy. */
const ABSENCE = new Set(
  `no not none nothing never null empty off disabled ignore default unknown undefined unset unspecified uninitialized
  invalid ok success all any auto inherit equal same`.split(/\s+/),
);

export function isFalsy(value: Primitive | undefined): value is Primitive {
  return value !== undefined && !value && !Number.isNaN(value);
}

export function meansAbsence(name: string): boolean {
  return wordsOf(name).some(word => ABSENCE.has(word));
}

export const falsyMemberOf = oncePerProject((project, enumeration: Enumeration): FalsyMember | undefined => {
  const falsy = enumeration.members.filter(({ value }) => isFalsy(value));
  const [first] = falsy;
  // An entry of a table may stand for a member of an enum.
  const namesOf = ({ name, declaration }: EnumMember): string[] => [
    name,
    nameOf(constantOfDeclaration(project, declaration)?.root ?? declaration) ?? '',
  ];
  if (first?.value === undefined || falsy.flatMap(namesOf).some(meansAbsence) || holdsFlags(project, enumeration))
    return undefined;
  return {
    label: `${enumeration.name}.${first.name}`,
    value: first.value,
    values: enumeration.members.map(({ value }) => value),
  };
});
