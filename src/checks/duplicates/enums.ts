import ts from 'typescript';
import { constantOfDeclaration, evaluate } from '../../constants/constant.js';
import { enumerationAt, wordsOf, type Enumeration, type EnumMember } from '../../constants/enumerations.js';
import { holdsFlags, isPowerOfTwo, rowsIn, shiftIn } from '../../constants/flags.js';
import { literalValue } from '../../constants/literals.js';
import type { Primitive } from '../../constants/primitive.js';
import { typedefsListing } from '../../contracts/typedef-lists.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { addTo } from '../../syntax/lists.js';
import { nameOf } from '../../syntax/names.js';
import { isDeprecated } from '../../tags/doc-tags.js';

/* Finds two members with one value in an enum, an object of flags or a row of constants that has no annotation. */

/** Two members with one value, in an enum that has no annotation. */
export interface Clash {
  readonly kind: 'sameBit' | 'countedInto';
  readonly earlier: ts.Declaration;
  readonly later: ts.Declaration;
}

/** The `n` of a member that is written `1 << n`. In a native enum, `2 << n` and `2 ** n` spell one bit as well. */
function bitOf(project: Project, declaration: ts.Declaration): Primitive | undefined {
  const distance = shiftIn(declaration);
  if (distance) return evaluate(project, distance);
  const initializer = ts.isEnumMember(declaration) ? declaration.initializer : undefined;
  const power =
    initializer && operation(initializer, ts.SyntaxKind.LessThanLessThanToken, ts.SyntaxKind.AsteriskAsteriskToken);
  const value = power && literalValue(power.left) === 2 ? evaluate(project, power) : undefined;
  return typeof value === 'number' && isPowerOfTwo(value) ? Math.log2(value) : undefined;
}

/** A member with such a word in its name is another name for a value on purpose. */
const ALIAS_WORDS = new Set('mask default first last min max minimum maximum'.split(' '));

function isMeantAlias(declaration: ts.Declaration): boolean {
  return isDeprecated(declaration) || wordsOf(nameOf(declaration) ?? '').some(word => ALIAS_WORDS.has(word));
}

function sameBitsIn(project: Project, members: readonly ts.Declaration[]): Clash[] {
  const first = new Map<Primitive, ts.Declaration>();
  return members.flatMap((later): Clash[] => {
    const bit = bitOf(project, later);
    if (bit === undefined || isMeantAlias(later)) return [];
    const earlier = first.get(bit);
    if (!earlier) first.set(bit, later);
    return earlier ? [{ kind: 'sameBit', earlier, later }] : [];
  });
}

function isCounted({ declaration }: EnumMember): boolean {
  return ts.isEnumMember(declaration) && !declaration.initializer && declaration.parent.members[0] !== declaration;
}

/** The members with no initialiser that count up into an earlier member's value. */
function countsIn(members: readonly EnumMember[]): Clash[] {
  const byValue = new Map<Primitive, EnumMember[]>();
  for (const member of members) if (member.value !== undefined) addTo(byValue, member.value, member);
  return [...byValue.values()]
    .filter(group => group.length > 1)
    .flatMap(group => {
      const [earlier, ...others] = group.filter(({ declaration }) => !isMeantAlias(declaration));
      if (!earlier) return [];
      return others
        .filter(isCounted)
        .map((later): Clash => ({ kind: 'countedInto', earlier: earlier.declaration, later: later.declaration }));
    });
}

/** A row of constants may hold several sets of flags, so only a repeat in the middle of a climb counts. */
function repeatsIn(project: Project, row: readonly ts.Declaration[]): Clash[] {
  const bits = row.map(declaration => Number(bitOf(project, declaration)));
  return row.flatMap((later, index): Clash[] => {
    const earlier = row[index - 1];
    const bit = bits[index] ?? NaN;
    const isRepeat = earlier && bits[index - 1] === bit && bits[index - 2] === bit - 1 && bits[index - 1 - bit] === 0;
    return isRepeat ? sameBitsIn(project, [earlier, later]) : [];
  });
}

function sameFlagsIn(project: Project, enumeration: Enumeration): Clash[] {
  const declarations = enumeration.members.map(({ declaration }) => declaration);
  const clashes = sameBitsIn(project, declarations);
  return clashes.length > 0 && holdsFlags(project, enumeration) ? clashes : [];
}

function clashesInLooseFlags(project: Project, file: ts.SourceFile): Clash[] {
  if (!file.text.includes('<<')) return [];
  const objects = nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression)
    .filter(({ properties }) => properties.some(shiftIn))
    .flatMap(literal => enumerationAt(project, literal) ?? []);
  const rows = [...new Set(rowsIn(file).values())];
  return [...objects.flatMap(found => sameFlagsIn(project, found)), ...rows.flatMap(row => repeatsIn(project, row))];
}

/** The clashes in a file's native enums, and in its objects and rows of flags. A typedef reports its own. */
export function clashesIn(project: Project, file: ts.SourceFile): Clash[] {
  const native = new Set(
    nodesOf(file, ts.SyntaxKind.EnumDeclaration).flatMap(node => enumerationAt(project, node) ?? []),
  );
  const clashes = [
    ...[...native].flatMap(found => [...sameFlagsIn(project, found), ...countsIn(found.members)]),
    ...clashesInLooseFlags(project, file),
  ];
  // A spread puts a member in two objects.
  const distinct = new Map(clashes.map(clash => [clash.later, clash]));
  return [...distinct.values()].filter(({ later }) => later.getSourceFile() === file && !isInTypedef(project, later));
}

function isInTypedef(project: Project, declaration: ts.Declaration): boolean {
  const constant = constantOfDeclaration(project, declaration);
  return constant !== undefined && typedefsListing(project, constant).length > 0;
}
