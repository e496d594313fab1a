import ts from 'typescript';
import { catalogEntriesNamed, type Entry } from '../annotations/external/entries.js';
import { tagsOfEntry } from '../annotations/external/matching.js';
import { declarationsOfEntry } from '../annotations/external/resolution.js';
import { heritageOf } from '../annotations/inheritance.js';
import { TAG_SPECS, type Family } from '../annotations/tag-names.js';
import { declarationOf, staticSymbolOf } from '../constants/symbols.js';
import type { Project } from '../project/project.js';
import { initializerOf, isAmbient, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { namesBehind } from './renames.js';

const { SyntaxKind } = ts;
const NO_NAMES: readonly string[] = [];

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

/** `Math` for the declarations of `Math.min`: the global that a static member is reached through. */
function staticOwnerOf({ parent }: ts.Node): string | undefined {
  if (ts.isTypeLiteralNode(parent)) return ts.isVariableDeclaration(parent.parent) ? nameOf(parent.parent) : undefined;
  const name = ts.isInterfaceDeclaration(parent) ? parent.name.text : '';
  return name === 'Math' || name === 'JSON' ? name : /^(.+)Constructor$/.exec(name)?.[1];
}

/** `observer.error()` is not `Response.error()`. */
function mayBeReachedBy(project: Project, entry: Entry, reference: ts.Expression): boolean {
  const declarations = [...declarationsOfEntry(project, entry)];
  const node = unwrap(reference);
  if (!isAccess(node) || !entry.name.includes('.') || entry.name.startsWith('new ')) return declarations.length > 0;
  return declarations.some(declaration => {
    const owner = staticOwnerOf(declaration);
    return owner === undefined || namesOf(project, node.expression).includes(owner);
  });
}

export type EntryTest = (entry: Entry) => boolean;

export function hasFamily(family: Family): EntryTest {
  return entry => tagsOfEntry(entry).own.some(({ name }) => TAG_SPECS[name].family === family);
}

const NO_ENTRIES: readonly Entry[] = [];

/** The catalog's entries of a name that pass a test, whether or not the project has their declarations. */
export function entriesNamed({ settings }: Project, name: string | undefined, test: EntryTest): readonly Entry[] {
  const named = settings.catalog ? catalogEntriesNamed(name) : NO_ENTRIES;
  return named.length > 0 ? named.filter(test) : named;
}

export function isCatalogued(project: Project, names: readonly string[], test: EntryTest): boolean {
  return names.some(name => entriesNamed(project, name, test).length > 0);
}

/** The catalog's entries that pass a test and that a function or variable may be. */
export function entriesFor(project: Project, reference: ts.Expression, test: EntryTest): readonly Entry[] {
  const named = namesOf(project, reference).flatMap(name => entriesNamed(project, name, test));
  if (named.length === 0 || isOwnCode(project, reference)) return NO_ENTRIES;
  return named.filter(entry => mayBeReachedBy(project, entry, reference));
}
