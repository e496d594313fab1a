import ts from 'typescript';
import { constantOfDeclaration, evaluate } from '../../constants/constant.js';
import { enumerationAt, wordsOf, type Enumeration, type EnumMember } from '../../constants/enumerations.js';
import type { Primitive } from '../../constants/primitive.js';
import { typedefsListing } from '../../contracts/typedef-lists.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf } from '../../syntax/declarations.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { addTo } from '../../syntax/lists.js';
import { isFlagObject, isPowerOfTwo, rowsIn, shiftIn } from '../flags/bit-patterns.js';
import { isDeprecated } from '../../tags/doc-tags.js';

/** Two members with one value, in an enum that has no annotation. */
export interface Clash {
  readonly kind: 'sameBit' | 'countedInto';
  readonly earlier: ts.Declaration;
  readonly later: ts.Declaration;
}

function bitOf(project: Project, declaration: ts.Declaration): Primitive | undefined {
  const [distance, initializer] = [shiftIn(declaration), initializerOf(declaration)];
  if (distance) return evaluate(project, distance);
  // `2 << n` and `2 ** n` spell one bit as well.
  const spelt =
    initializer && operation(initializer, ts.SyntaxKind.LessThanLessThanToken, ts.SyntaxKind.AsteriskAsteriskToken);
  const value =
    spelt && ts.isEnumMember(declaration) && spelt.left.getText() === '2' ? evaluate(project, spelt) : undefined;
  return typeof value === 'number' && isPowerOfTwo(value) ? Math.log2(value) : undefined;
}

function sameBitsIn(project: Project, members: readonly ts.Declaration[]): Clash[] {
  const first = new Map<Primitive, ts.Declaration>();
  return members.flatMap((later): Clash[] => {
    const bit = bitOf(project, later);
    if (bit === undefined || isDeprecated(later)) return [];
    const earlier = first.get(bit);
    if (!earlier) first.set(bit, later);
    return earlier ? [{ kind: 'sameBit', earlier, later }] : [];
  });
}

/** A member of such a name marks a place in the list, which another member has too. */
const MARKERS = new Set(
  'first last min max minimum maximum begin start end count num size default latest current'.split(' '),
);

function isMarker({ name }: EnumMember): boolean {
  return wordsOf(name).some(word => MARKERS.has(word));
}

function isCounted({ declaration }: EnumMember): boolean {
  return ts.isEnumMember(declaration) && !declaration.initializer && declaration.parent.members[0] !== declaration;
}

/** Whether a member has a number of its own, where a count that runs into it may have been shorter once. */
function isNumbered(member: EnumMember): boolean {
  const initializer = initializerOf(member.declaration);
  return initializer !== undefined && ts.isNumericLiteral(initializer) && !isMarker(member);
}

function countsIn(members: readonly EnumMember[]): Clash[] {
  const byValue = new Map<Primitive, EnumMember[]>();
  for (const member of members) if (member.value !== undefined) addTo(byValue, member.value, member);
  return [...byValue.values()].flatMap(group => {
    const [earlier, ...others] = group.length > 1 ? group.filter(({ declaration }) => !isDeprecated(declaration)) : [];
    if (!earlier) return [];
    return others
      .filter(later => isCounted(later) || (isCounted(earlier) && !isMarker(earlier) && isNumbered(later)))
      .map((later): Clash => ({ kind: 'countedInto', earlier: earlier.declaration, later: later.declaration }));
  });
}

/** A row of constants may hold several sets of flags, so only a repeat in the middle of a climb counts. */
function repeatsIn(project: Project, row: readonly ts.Declaration[]): Clash[] {
  const bits = row.map(declaration => Number(bitOf(project, declaration)));
  return row.flatMap((later, index): Clash[] => {
    const [earlier, bit = NaN] = [row[index - 1], bits[index]];
    const isRepeat = earlier && bits[index - 1] === bit && bits[index - 2] === bit - 1 && bits[index - 1 - bit] === 0;
    return isRepeat ? sameBitsIn(project, [earlier, later]) : [];
  });
}

/** The clashes in a file's native enums, and in its objects and rows of flags. A typedef reports its own. */
export function clashesIn(project: Project, file: ts.SourceFile): Clash[] {
  const native = new Set(
    nodesOf(file, ts.SyntaxKind.EnumDeclaration).flatMap(node => enumerationAt(project, node) ?? []),
  );
  const declarationsOf = ({ members }: Enumeration): ts.Declaration[] => members.map(({ declaration }) => declaration);
  const clashes = [...native].flatMap(found => [
    ...sameBitsIn(project, declarationsOf(found)),
    ...countsIn(found.members),
  ]);
  if (file.text.includes('<<')) {
    const literals = nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression).filter(({ properties }) =>
      properties.some(shiftIn),
    );
    const objects = literals
      .flatMap(literal => enumerationAt(project, literal) ?? [])
      .filter(found => isFlagObject(project, found));
    clashes.push(
      ...objects.flatMap(found => sameBitsIn(project, declarationsOf(found))),
      ...[...new Set(rowsIn(file).values())].flatMap(row => repeatsIn(project, row)),
    );
  }
  return clashes.filter(({ later }) => later.getSourceFile() === file && !isInTypedef(project, later));
}

function isInTypedef(project: Project, declaration: ts.Declaration): boolean {
  const constant = constantOfDeclaration(project, declaration);
  return constant !== undefined && typedefsListing(project, constant).length > 0;
}
