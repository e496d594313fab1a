import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { enumDefinitionOf, formOfLiteral, literalIn, type EnumDefinition } from '../symbols/enum-object.js';
import { declarationOf, staticSymbolOf } from '../symbols/names.js';
import { providerOf } from '../symbols/origins.js';
import { enumMembersIn, hasModifier, isAmbient } from '../syntax/declarations.js';
import { isAccess, nameOf, textOfName } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { constantOfDeclaration } from './constant.js';
import type { Primitive } from './primitive.js';

/* The names and values of the members of an enum. What counts as one is decided in `symbols/enum-object.ts`. */

export interface EnumMember {
  readonly name: string;
  readonly declaration: ts.Declaration;
  /** `undefined` where it cannot be worked out. */
  readonly value: Primitive | undefined;
}

/** The names and values of a native enum, `const enum` included, or of an object literal of named data and spread enums. */
export interface Enumeration {
  readonly name: string;
  readonly form: EnumDefinition['form'];
  readonly members: readonly EnumMember[];
}

export function memberAt(project: Project, declaration: ts.Declaration): EnumMember {
  return { name: nameOf(declaration) ?? '', declaration, value: constantOfDeclaration(project, declaration)?.value };
}

const nativeEnumeration = oncePerProject((project, symbol: ts.Symbol): Enumeration => {
  const members = enumMembersIn(symbol.declarations);
  return { name: symbol.name, form: 'native', members: members.map(member => memberAt(project, member)) };
});

function isNamedData(property: ts.ObjectLiteralElementLike): boolean {
  return (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) && !!nameOf(property);
}

/** The members that `...Base` adds. A native enum with numbers would add its reverse mapping too. */
function spreadMembersOf(project: Project, spread: ts.SpreadAssignment): readonly ts.Declaration[] | undefined {
  const base = enumDefinitionOf(project, staticSymbolOf(project, spread.expression));
  if (!base || base.form === 'plain') return undefined;
  if (ts.isObjectLiteralExpression(base.node)) return membersOfLiteral(project, base.node);
  const members = enumMembersIn(base.symbol.declarations);
  return members.every(({ initializer }) => initializer && ts.isStringLiteralLike(initializer)) ? members : undefined;
}

/** The declaration of each member, unless one is not known. Of two with one name, the later counts. */
const membersOfLiteral: (
  project: Project,
  literal: ts.ObjectLiteralExpression,
) => readonly ts.Declaration[] | undefined = perProject((project, literal: ts.ObjectLiteralExpression) => {
  const byName = new Map<string | undefined, ts.Declaration>();
  for (const property of literal.properties) {
    const members = ts.isSpreadAssignment(property)
      ? spreadMembersOf(project, property)
      : isNamedData(property) && [property];
    if (!members) return undefined;
    for (const member of members) byName.set(nameOf(member), member);
  }
  return [...byName.values()];
}, undefined);

/** The variable, property or assignment that gives an object literal its name. */
export function holderOfLiteral(literal: ts.Node): ts.Node | undefined {
  const holder = ts.findAncestor(literal, node => !ts.isExpression(node) || ts.isBinaryExpression(node));
  return holder && literalIn(holder) === literal ? holder : undefined;
}

const literalEnumeration = oncePerProject((project, literal: ts.ObjectLiteralExpression): Enumeration | undefined => {
  const holder = holderOfLiteral(literal);
  const name = holder && nameOf(holder);
  if (name === undefined) return undefined;
  const members = membersOfLiteral(project, literal)?.map(member => memberAt(project, member));
  return members && { name, form: formOfLiteral(literal), members };
});

export { literalIn };

/** The `{ readonly Red: 0 }` that a declaration file has in place of an `as const` or frozen object. */
function typeLiteralOf(declaration: ts.Node | undefined): ts.Node | undefined {
  const type =
    declaration && ts.isVariableDeclaration(declaration) && isAmbient(declaration) ? declaration.type : undefined;
  const isReadonly = type && ts.isTypeReferenceNode(type) && textOfName(type.typeName) === 'Readonly';
  return isReadonly ? type.typeArguments?.[0] : type;
}

/** A package's objects are left out, since its declarations may be written by hand, for something that is no enum. */
const declaredEnumeration = oncePerProject((project, type: ts.TypeLiteralNode): Enumeration | undefined => {
  const holder = ts.findAncestor(type, ts.isVariableDeclaration);
  if (!holder || typeLiteralOf(holder) !== type || providerOf(project, holder) !== 'own') return undefined;
  const isFixed = (member: ts.Node): boolean => holder.type !== type || hasModifier(member, ts.ModifierFlags.Readonly);
  const members = type.members.map(member => memberAt(project, member));
  const isEnum = members.every(({ declaration, value }) => value !== undefined && isFixed(declaration));
  return isEnum ? { name: nameOf(holder) ?? '', form: 'fixed', members } : undefined;
});

/** The enumeration that an enum declaration, an object literal or its declared type is, or is a part of. */
export function enumerationAt(project: Project, node: ts.Node): Enumeration | undefined {
  if (ts.isObjectLiteralExpression(node)) return literalEnumeration(project, node);
  if (ts.isTypeLiteralNode(node)) return declaredEnumeration(project, node);
  const symbol = ts.isEnumDeclaration(node) ? project.checker.getSymbolAtLocation(node.name) : undefined;
  return symbol && nativeEnumeration(project, symbol);
}

/** The enumeration that a symbol stands for, also through `const Alias = Color`. */
export function enumerationOfSymbol(project: Project, symbol: ts.Symbol | undefined): Enumeration | undefined {
  const node = enumDefinitionOf(project, symbol)?.node ?? typeLiteralOf(declarationOf(symbol));
  return node && enumerationAt(project, node);
}

export function enumerationNamedBy(project: Project, expression: ts.Expression): Enumeration | undefined {
  return enumerationOfSymbol(project, staticSymbolOf(project, expression));
}

/** The enumeration of the member that an expression names. `Theme.Light` is of `Theme`, even if a spread put it there. */
export function enumerationAround(project: Project, member: ts.Expression): Enumeration | undefined {
  const declaration = declarationOf(staticSymbolOf(project, member));
  if (!declaration || ts.isSourceFile(declaration)) return undefined;
  const own = enumerationAt(project, declaration.parent);
  const access = unwrap(member);
  return own && isAccess(access) ? (enumerationNamedBy(project, access.expression) ?? own) : own;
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
