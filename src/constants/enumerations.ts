import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationOf, staticSymbolOf } from '../symbols/names.js';
import { isReassigned } from '../symbols/references.js';
import { enumMembersIn, initializerOf } from '../syntax/declarations.js';
import { isImmutableLiteral, objectLiteralIn } from '../syntax/literals.js';
import { nameOf } from '../syntax/names.js';
import { constantOfDeclaration } from './constant.js';
import type { Primitive } from './primitive.js';

export interface EnumMember {
  readonly name: string;
  readonly declaration: ts.Declaration;
  /** `undefined` where it cannot be worked out. */
  readonly value: Primitive | undefined;
}

/** The names and values of a native enum, `const enum` included, or of an object literal that has only named data. */
export interface Enumeration {
  readonly name: string;
  /** A `fixed` literal is frozen or `as const`. A `plain` one is an enum by convention at most. */
  readonly form: 'native' | 'fixed' | 'plain';
  readonly members: readonly EnumMember[];
}

function memberAt(project: Project, declaration: ts.Declaration): EnumMember {
  return { name: nameOf(declaration) ?? '', declaration, value: constantOfDeclaration(project, declaration)?.value };
}

const nativeEnumeration = oncePerProject((project, symbol: ts.Symbol): Enumeration => {
  const members = enumMembersIn(symbol.declarations);
  return { name: symbol.name, form: 'native', members: members.map(member => memberAt(project, member)) };
});

function isNamedData(property: ts.ObjectLiteralElementLike): boolean {
  return (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) && !!nameOf(property);
}

const literalEnumeration = oncePerProject((project, literal: ts.ObjectLiteralExpression): Enumeration | undefined => {
  const holder = ts.findAncestor(literal, node => !ts.isExpression(node) || ts.isBinaryExpression(node));
  const name = holder && nameOf(holder);
  if (!holder || name === undefined || literalIn(holder) !== literal || !literal.properties.every(isNamedData))
    return undefined;
  const members = literal.properties.map(property => memberAt(project, property));
  return { name, form: isImmutableLiteral(literal) ? 'fixed' : 'plain', members };
});

/** The object literal that a declaration starts as, frozen or not. */
export function literalIn(declaration: ts.Node): ts.ObjectLiteralExpression | undefined {
  const initializer =
    ts.isParameter(declaration) || ts.isBindingElement(declaration) ? undefined : initializerOf(declaration);
  return initializer && objectLiteralIn(initializer);
}

/** The enumeration that an enum declaration or an object literal is, or is a part of. */
export function enumerationAt(project: Project, node: ts.Node): Enumeration | undefined {
  if (ts.isObjectLiteralExpression(node)) return literalEnumeration(project, node);
  const symbol = ts.isEnumDeclaration(node) ? project.checker.getSymbolAtLocation(node.name) : undefined;
  return symbol && nativeEnumeration(project, symbol);
}

/** The enumeration that a symbol stands for, also through `const Alias = Color`. */
export const enumerationOfSymbol: (project: Project, symbol: ts.Symbol | undefined) => Enumeration | undefined =
  perProject(enumerationBehind, undefined);

function enumerationBehind(project: Project, symbol: ts.Symbol | undefined): Enumeration | undefined {
  const native = symbol?.declarations?.find(ts.isEnumDeclaration);
  if (native) return enumerationAt(project, native);
  const declaration = declarationOf(symbol);
  if (!declaration || ts.isParameter(declaration) || ts.isBindingElement(declaration)) return undefined;
  const literal = literalIn(declaration);
  const initializer = initializerOf(declaration);
  const found = literal
    ? literalEnumeration(project, literal)
    : initializer
      ? enumerationOfSymbol(project, staticSymbolOf(project, initializer))
      : undefined;
  return found && ts.isVariableDeclaration(declaration) && isReassigned(project, declaration) ? undefined : found;
}

export function enumerationNamedBy(project: Project, expression: ts.Expression): Enumeration | undefined {
  return enumerationOfSymbol(project, staticSymbolOf(project, expression));
}

/** The enumeration of the member that an expression names. */
export function enumerationAround(project: Project, member: ts.Expression): Enumeration | undefined {
  const declaration = declarationOf(staticSymbolOf(project, member));
  return declaration && !ts.isSourceFile(declaration) ? enumerationAt(project, declaration.parent) : undefined;
}

/** The native enum of a member's type. */
export function enumerationOfType(project: Project, type: ts.Type): Enumeration | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLike ? declarationOf(type.getSymbol()) : undefined;
  return declaration && enumerationAt(project, ts.isEnumMember(declaration) ? declaration.parent : declaration);
}

/** The words of a name, in lower case. They part at `_` and at changes of case. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map(word => word.toLowerCase());
}
