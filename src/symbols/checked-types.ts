import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../project/project.js';

/** `null`, `undefined` or `void`. */
export function isNullishType({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)) !== 0;
}

/** The parts of a union that are not nullish. Unlike the checker's non-nullable type, it leaves type parameters alone. */
export function presentParts(type: ts.Type): ts.Type[] {
  return unionConstituents(type).filter(part => !isNullishType(part));
}

/** The native enum that a type is, or is a member of. */
export function enumOfType({ checker }: Project, type: ts.Type | undefined): ts.Symbol | undefined {
  const declaration = type && type.flags & ts.TypeFlags.EnumLike ? type.getSymbol()?.declarations?.[0] : undefined;
  const owner = ts.findAncestor(declaration, ts.isEnumDeclaration);
  return owner && checker.getSymbolAtLocation(owner.name);
}
