import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import type { Enumeration } from '../../constants/enumerations.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { enumOfType, presentParts } from '../../symbols/checked-types.js';
import { declarationOf, staticSymbolOf } from '../../symbols/names.js';
import { enumMembersIn } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { isAccess } from '../../syntax/names.js';
import { someNode, walk } from '../../syntax/walk.js';
import { areMostlyPowers, isFlagObject, isSizeOrOffset } from './bit-patterns.js';

export function enumOfMember({ checker }: Project, member: ts.Node | undefined): ts.Symbol | undefined {
  return member && ts.isEnumMember(member) ? checker.getSymbolAtLocation(member.parent.name) : undefined;
}

function isBuiltFromBits({ initializer }: ts.EnumMember): boolean {
  const isBitOperator = ({ kind }: ts.Node): boolean =>
    kind === ts.SyntaxKind.LessThanLessThanToken || kind === ts.SyntaxKind.BarToken;
  return initializer !== undefined && someNode(initializer, isBitOperator);
}

/** Whether a native enum is used as flags: it is built with `<<` or `|`, or is mostly powers of two. */
export const isFlagEnum = oncePerProject((project, symbol: ts.Symbol): boolean => {
  const members = enumMembersIn(symbol.declarations);
  if (members.some(isSizeOrOffset)) return false;
  return (
    members.some(isBuiltFromBits) ||
    areMostlyPowers(members.map(member => constantOfDeclaration(project, member)?.value))
  );
});

/** The same, for a native enum or an object. */
export function holdsFlags(project: Project, enumeration: Enumeration): boolean {
  const native = enumOfMember(project, enumeration.members[0]?.declaration);
  return native ? isFlagEnum(project, native) : isFlagObject(project, enumeration);
}

const enumsNamedIn = oncePerProject((project, symbol: ts.Symbol): ReadonlySet<ts.Symbol> => {
  const named = new Set<ts.Symbol>();
  for (const { initializer } of enumMembersIn(symbol.declarations)) {
    if (!initializer) continue;
    walk(initializer, node => {
      const other = isAccess(node) ? enumOfMember(project, declarationOf(staticSymbolOf(project, node))) : undefined;
      if (other) named.add(other);
    });
  }
  return named;
});

function familyOf(project: Project, symbol: ts.Symbol): Set<ts.Symbol> {
  return new Set(closureOf([symbol], known => enumsNamedIn(project, known)));
}

const flagsOfEnum = oncePerProject((project, symbol: ts.Symbol): ReadonlySet<string> => {
  const flags = enumMembersIn(symbol.declarations).flatMap(member => {
    const value = constantOfDeclaration(project, member)?.value;
    return value ? [`${member.name.getText()}=${String(value)}`] : [];
  });
  return new Set(flags);
});

/** A declaration file keeps only the numbers, so members with one name and value are all that is left of a link. */
function lookLinked(project: Project, a: ts.Symbol, b: ts.Symbol): boolean {
  if (![a, b].some(symbol => declarationOf(symbol)?.getSourceFile().isDeclarationFile)) return false;
  return [...flagsOfEnum(project, a)].filter(flag => flagsOfEnum(project, b).has(flag)).length >= 2;
}

/** Whether one enum is defined from the other, or both from a third. */
export function areRelated(project: Project, a: ts.Symbol, b: ts.Symbol): boolean {
  if (a === b) return true;
  const others = familyOf(project, b);
  return [...familyOf(project, a)].some(symbol => others.has(symbol)) || lookLinked(project, a, b);
}

/** The enums that a type is made of, or `undefined` if it holds any other number. */
export function enumsOfType(project: Project, type: ts.Type): ts.Symbol[] | undefined {
  const enums = presentParts(type).map(part => enumOfType(project, part));
  return enums.every(symbol => symbol !== undefined) ? [...new Set(enums)] : undefined;
}
