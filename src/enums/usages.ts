import ts from 'typescript';
import { hasModifier, isAssignment } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isVariableUse, scopeOf } from '../syntax/references.js';
import { targetOf } from './symbols.js';

type UsesByDeclaration = ReadonlyMap<ts.Node, readonly ts.Expression[]>;

const resolvedNames = perObject<ts.Program, (file: ts.SourceFile) => Map<string, UsesByDeclaration>>(() =>
  perObject(() => new Map()),
);

/** Resolves all that a file spells `name` at once, so that many declarations of one name cost no more than one. */
function resolveName(program: ts.Program, file: ts.SourceFile, name: string, asMember: boolean): UsesByDeclaration {
  const cache = resolvedNames(program)(file);
  const key = asMember ? `.${name}` : name;
  const known = cache.get(key);
  if (known) return known;
  const uses = new Map<ts.Node, ts.Expression[]>();
  for (const identifier of identifiersIn(file, file, name)) {
    const use = asMember ? accessOf(identifier) : variableOf(identifier);
    if (!use) continue;
    for (const declaration of targetOf(program, use)?.declarations ?? []) {
      const others = uses.get(declaration);
      if (others) others.push(use);
      else uses.set(declaration, [use]);
    }
  }
  cache.set(key, uses);
  return uses;
}

function accessOf(name: ts.MemberName): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : undefined;
}

function variableOf(name: ts.MemberName): ts.Expression | undefined {
  return isVariableUse(name) && !ts.isExportSpecifier(name.parent) ? name : undefined;
}

/** The expressions of its own file that name a declaration. */
export function usesInFile(program: ts.Program, declaration: ts.Node): ts.Expression[] {
  const name = nameOf(declaration);
  if (name === undefined) return [];
  const mayBeMember =
    hasModifier(declaration, ts.ModifierFlags.Export) ||
    ts.isClassElement(declaration) ||
    ts.isObjectLiteralElementLike(declaration);
  return (mayBeMember ? [false, true] : [false]).flatMap(
    asMember => resolveName(program, declaration.getSourceFile(), name, asMember).get(declaration) ?? [],
  );
}

interface Spelling {
  readonly byDeclaration: Map<ts.Node, ts.Expression[]>;
  readonly newNames: Set<string>;
}

const spellings = perObject<ts.Program, Map<string, Spelling>>(() => new Map());

/** All that the program spells `name`, gathered once, however many modules declare something of that name. */
function spellingOf(program: ts.Program, name: string): Spelling {
  const known = spellings(program).get(name);
  if (known) return known;
  const spelling: Spelling = { byDeclaration: new Map(), newNames: new Set() };
  for (const file of filesMentioning(program, name)) {
    for (const identifier of identifiersIn(file, file, name)) spelling.newNames.add(newNameOf(identifier) ?? name);
    for (const [declaration, uses] of [false, true].flatMap(asMember => [
      ...resolveName(program, file, name, asMember),
    ])) {
      const all = spelling.byDeclaration.get(declaration) ?? [];
      for (const use of uses) all.push(use);
      spelling.byDeclaration.set(declaration, all);
    }
  }
  spellings(program).set(name, spelling);
  return spelling;
}

/** The expressions that name a declaration anywhere, under any name that an import or export gives it. */
export function usesInProgram(program: ts.Program, declaration: ts.Node): ts.Expression[] {
  const name = nameOf(declaration);
  if (name === undefined || !(isExported(declaration) || isInScript(declaration))) {
    return usesInFile(program, declaration);
  }
  const names = new Set([name]);
  const uses: ts.Expression[][] = [];
  for (const current of names) {
    if (current === 'default') for (const local of defaultImportNames(program).get(declaration) ?? []) names.add(local);
    const { byDeclaration, newNames } = spellingOf(program, current);
    for (const renamed of newNames) names.add(renamed);
    uses.push(byDeclaration.get(declaration) ?? []);
  }
  return uses.flat();
}

/** The other name that an import or export gives to this one. */
function newNameOf(name: ts.MemberName): string | undefined {
  const { parent } = name;
  if (ts.isExportAssignment(parent)) return 'default';
  if (isAssignment(parent) && parent.right === name && parent.left.getText() === 'module.exports') return 'default';
  if (ts.isQualifiedName(parent) && ts.isImportEqualsDeclaration(parent.parent)) return parent.parent.name.text;
  const renames = ts.isImportOrExportSpecifier(parent) || ts.isBindingElement(parent);
  return renames && parent.propertyName === name ? nameOf(parent) : undefined;
}

/** The local names of whole-module imports, by what they import. */
const defaultImportNames = perObject((program: ts.Program) => {
  const names = new Map<ts.Node, Set<string>>();
  for (const name of sourcesOf(program).flatMap(file => file.statements.flatMap(importedNames))) {
    for (const declaration of targetOf(program, name)?.declarations ?? []) {
      names.set(declaration, (names.get(declaration) ?? new Set<string>()).add(name.text));
    }
  }
  return names;
});

function importedNames(statement: ts.Statement): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (ts.isImportDeclaration(statement)) return statement.importClause?.name ? [statement.importClause.name] : [];
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
    ts.isIdentifier(name) && initializer && isRequire(initializer) ? [name] : [],
  );
}

export function isRequire(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require';
}

export function isExported(declaration: ts.Node): boolean {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return true;
  const file = declaration.getSourceFile();
  return scopeOf(declaration) === file && namesInExports(file).has(nameOf(declaration));
}

const namesInExports = perObject((file: ts.SourceFile): ReadonlySet<string | undefined> => {
  const names = file.statements.flatMap(statement => {
    if (ts.isExportAssignment(statement)) return ts.isIdentifier(statement.expression) ? statement.expression.text : [];
    if (!ts.isExportDeclaration(statement) || statement.moduleSpecifier) return [];
    const clause = statement.exportClause;
    return clause && ts.isNamedExports(clause)
      ? clause.elements.map(item => (item.propertyName ?? item.name).text)
      : [];
  });
  return new Set(names);
});

/** The top level of a script is global, and a CommonJS module exports by assignments that can stand anywhere. */
function isInScript(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return scopeOf(declaration) === file && (!ts.isExternalModule(file) || file.text.includes('module.exports'));
}

const sourcesOf = perObject((program: ts.Program) => program.getSourceFiles().filter(file => !file.isDeclarationFile));

/** Searching the text is quickest for a few names. Past this many, one index of all words keeps the time linear. */
const SEARCHES_BEFORE_INDEX = 32;

const searchedNames = perObject<ts.Program, Map<string, readonly ts.SourceFile[]>>(() => new Map());

const filesByWord = perObject((program: ts.Program) => {
  const index = new Map<string, ts.SourceFile[]>();
  for (const file of sourcesOf(program)) {
    for (const word of new Set(file.text.match(/[\p{ID_Continue}$]+/gu))) {
      const files = index.get(word);
      if (files) files.push(file);
      else index.set(word, [file]);
    }
  }
  return index;
});

export function filesMentioning(program: ts.Program, name: string): readonly ts.SourceFile[] {
  const searched = searchedNames(program);
  const known = searched.get(name);
  if (known) return known;
  if (searched.size >= SEARCHES_BEFORE_INDEX && !name.startsWith('#')) return filesByWord(program).get(name) ?? [];
  const files = sourcesOf(program).filter(file => file.text.includes(name));
  searched.set(name, files);
  return files;
}
