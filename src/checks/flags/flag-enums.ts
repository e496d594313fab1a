import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import { enumerationOfSymbol } from '../../constants/enumerations.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { enumOfType, presentParts } from '../../symbols/checked-types.js';
import { declarationOf, staticSymbolOf } from '../../symbols/names.js';
import { enumMembersIn } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { isAccess, nameOf } from '../../syntax/names.js';
import { walk } from '../../syntax/walk.js';

/* How two native enums of flags relate: whether one is defined from the other, and whether they share a bit. */

export function enumOfMember({ checker }: Project, member: ts.Node | undefined): ts.Symbol | undefined {
  return member && ts.isEnumMember(member) ? checker.getSymbolAtLocation(member.parent.name) : undefined;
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
    return value ? [`${nameOf(member) ?? ''}=${String(value)}`] : [];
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

/** All the bits that an enum's members set. A member whose value is lost may set any. */
const bitsOfEnum = oncePerProject((project, symbol: ts.Symbol): number => {
  const values = enumerationOfSymbol(project, symbol)?.members.map(({ value }) => value) ?? [];
  return values.reduce<number>((bits, value) => bits | (typeof value === 'number' ? value : -1), 0);
});

export function shareBit(project: Project, a: ts.Symbol, b: ts.Symbol): boolean {
  return (bitsOfEnum(project, a) & bitsOfEnum(project, b)) !== 0;
}

/** The enums that a type is made of, or `undefined` if it holds any other number. */
export function enumsOfType(project: Project, type: ts.Type): ts.Symbol[] | undefined {
  const enums = presentParts(type).map(part => enumOfType(project, part));
  return enums.every(symbol => symbol !== undefined) ? [...new Set(enums)] : undefined;
}
