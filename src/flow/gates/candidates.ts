import ts from 'typescript';
import { catalogEntriesNamed, type Entry } from '../../annotations/external/entries.js';
import { declarationsOfEntry } from '../../annotations/external/resolution.js';
import { TAG_SPECS, tagNameOf, type Family } from '../../annotations/tag-names.js';
import { symbolOfReference } from '../../annotations/type-scope.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { lineageOf } from '../../symbols/inheritance.js';
import { declarationOf, memberOf, staticSymbolOf, symbolInScope } from '../../symbols/names.js';
import {
  heritageOf,
  initializerOf,
  isAmbient,
  isConstBinding,
  isStatic,
  writtenTypeOf,
} from '../../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { unwrap } from '../../syntax/wrappers.js';
import { namesBehind } from './renames.js';

const { SyntaxKind } = ts;
const NO_NAMES: readonly string[] = [];
const NO_ENTRIES: readonly Entry[] = [];

/** The names under which what an expression refers to may have been annotated. */
export function namesOf(project: Project, expression: ts.Expression): readonly string[] {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.SuperKeyword) {
    const [base] = heritageOf(ts.findAncestor(node, ts.isClassLike) ?? node, SyntaxKind.ExtendsKeyword);
    return base ? namesOf(project, base.expression) : NO_NAMES;
  }
  const name = lastNameOf(node);
  if (name === undefined || node.kind !== SyntaxKind.Identifier) return name === undefined ? NO_NAMES : [name];
  const names = namesBehind(project, node.getSourceFile(), name);
  // Only the checker knows which default export is meant.
  const declaration = names.includes('default') ? declarationOf(staticSymbolOf(project, node)) : undefined;
  const own = declaration && nameOf(declaration);
  return own === undefined ? names : [...names, ...namesBehind(project, node.getSourceFile(), own)];
}

/** Whether a reference is certainly to the user's own function, class or parameter, and no alias of the platform's. */
function isOwnCode(project: Project, reference: ts.Expression): boolean {
  const declaration = declarationOf(staticSymbolOf(project, reference));
  if (!declaration || ts.isBindingElement(declaration) || isAmbient(declaration)) return false;
  if (ts.isClassLike(declaration)) return !declaration.heritageClauses;
  const initializer = initializerOf(declaration);
  const value = initializer && unwrap(initializer);
  const type = writtenTypeOf(declaration);
  if (ts.isFunctionLike(declaration) || (type ? ts.isFunctionTypeNode(type) : ts.isParameter(declaration) && !value))
    return true;
  return value !== undefined && ts.isFunctionLike(value);
}

/** The class or interface that an object is plainly of: `this`, or a variable with that type or made with `new`. */
function classOf(project: Project, object: ts.Expression): ts.Symbol | undefined {
  if (object.kind === SyntaxKind.ThisKeyword) {
    const member = ts.findAncestor(
      object,
      node => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
    );
    const name = member && ts.isClassLike(member.parent) && !isStatic(member) ? member.parent.name : undefined;
    return name && project.checker.getSymbolAtLocation(name);
  }
  const declaration = ts.isIdentifier(object) ? declarationOf(staticSymbolOf(project, object)) : undefined;
  const type = declaration && !ts.isFunctionLike(declaration) ? writtenTypeOf(declaration) : undefined;
  if (type) return ts.isTypeReferenceNode(type) ? symbolOfReference(project, type) : undefined;
  const initializer = declaration && isConstBinding(declaration) ? initializerOf(declaration) : undefined;
  return initializer && ts.isNewExpression(initializer) ? staticSymbolOf(project, initializer.expression) : undefined;
}

/** Where the object's class declares the member itself, as `Map` does `set`, only the entries about that one. */
export function entriesOfMember(
  project: Project,
  reference: ts.Expression,
  entries: readonly Entry[],
): readonly Entry[] {
  const name = isAccess(reference) ? lastNameOf(reference) : undefined;
  const owner =
    entries.length > 0 && name !== undefined && isAccess(reference)
      ? classOf(project, reference.expression)
      : undefined;
  const declarations = owner?.members?.get(ts.escapeLeadingUnderscores(name ?? ''))?.declarations;
  if (!declarations) return entries;
  // A library's own override inherits what the catalog says of the member above it.
  const sources = declarations.filter(isAmbient).flatMap(declaration => lineageOf(project, declaration));
  return sources.length > 0
    ? entries.filter(entry => sources.some(source => declarationsOfEntry(project, entry).has(source)))
    : NO_ENTRIES;
}

/** `Math` for `Math.min`: the global that a static member is reached through. */
const staticOwnerOf = perProject((project, { from, name }: Entry): string | undefined => {
  const [owner = '', member, ...rest] = name.split('.');
  const symbol =
    from === 'lib' && member !== undefined && rest.length === 0 ? symbolInScope(project, owner) : undefined;
  if (!symbol || member === undefined) return undefined;
  const isInstanceMember =
    owner !== 'Math' && owner !== 'JSON' && symbol.members?.has(ts.escapeLeadingUnderscores(member));
  return !isInstanceMember && symbol.flags & ts.SymbolFlags.Variable && memberOf(project, symbol, member)
    ? owner
    : undefined;
}, undefined);

/** `observer.error()` is not `Response.error()`. */
function mayBeReachedBy(project: Project, entry: Entry, reference: ts.Expression): boolean {
  const node = unwrap(reference);
  const owner = isAccess(node) ? staticOwnerOf(project, entry) : undefined;
  return owner === undefined || !isAccess(node) || namesOf(project, node.expression).includes(owner);
}

export type EntryTest = (entry: Entry) => boolean;

const familiesOf = perObject((entry: Entry) => {
  // The catalog spells its tags as the manual does, so their names can be had without parsing them.
  const names = entry.tags?.match(/(?<=@)\w+/g) ?? [];
  return names.map(name => TAG_SPECS[tagNameOf(name)].family);
});

export function hasFamily(family: Family): EntryTest {
  return entry => familiesOf(entry).includes(family);
}

export const constrainsValue = hasFamily('value');

/** The catalog's entries of a name that pass a test, whether or not the project has their declarations. */
export function entriesNamed(project: Project, name: string | undefined, test: EntryTest): readonly Entry[] {
  const named = catalogEntriesNamed(project, name);
  return named.length > 0 ? named.filter(test) : named;
}

/** Whether the catalog has an entry, that passes a test, under any name that an expression may stand for. */
export function isCatalogued(project: Project, expression: ts.Expression, test: EntryTest): boolean {
  if (!project.settings.catalog) return false;
  // Most calls are of a method, and end here.
  if (expression.kind === SyntaxKind.PropertyAccessExpression)
    return catalogEntriesNamed(project, (expression as ts.PropertyAccessExpression).name.text).some(test);
  return namesOf(project, expression).some(name => catalogEntriesNamed(project, name).some(test));
}

/** The catalog's entries that pass a test and that a function or variable may be. */
export function entriesFor(project: Project, reference: ts.Expression, test: EntryTest): readonly Entry[] {
  if (!isCatalogued(project, reference, test)) return NO_ENTRIES;
  const named = namesOf(project, reference)
    .flatMap(name => entriesNamed(project, name, test))
    .filter(entry => mayBeReachedBy(project, entry, reference));
  if (named.length === 0 || isOwnCode(project, reference)) return NO_ENTRIES;
  return entriesOfMember(project, reference, named).filter(entry => declarationsOfEntry(project, entry).size > 0);
}
