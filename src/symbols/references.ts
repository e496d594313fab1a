// Finds the uses of a declaration, in its own file or in the whole program, and tells whether a variable is reassigned.
import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { hasModifier, isAmbient, isAssignment, isConstBinding, isDefaultExport } from '../syntax/declarations.js';
import { isExported, isInScript } from '../syntax/exports.js';
import { addTo } from '../syntax/lists.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { identifiersIn, isVariableUse, isWritten, regionOf, scopeOf } from '../syntax/references.js';
import { isOpenToTemplate } from '../syntax/vue.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { localSymbolOf, symbolOf } from './names.js';
import { filesMentioning, sourceFilesOf } from './word-index.js';

type UsesByDeclaration = ReadonlyMap<ts.Node, readonly ts.Expression[]>;

function useAt(name: ts.MemberName, asMember: boolean): ts.Expression | undefined {
  const { parent } = name;
  if (asMember) return ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : undefined;
  return isVariableUse(name) && !ts.isExportSpecifier(parent) ? name : undefined;
}

const indexOf = oncePerProject<Map<string, UsesByDeclaration>, ts.Node>(() => new Map());

/** Resolves all that a function or file spells `name` at once, so that many declarations of it cost no more than one. */
function usesSpelt(project: Project, region: ts.Node, name: string, asMember: boolean): UsesByDeclaration {
  const key = asMember ? `.${name}` : name;
  const known = indexOf(project, region).get(key);
  if (known) return known;
  const uses = new Map<ts.Node, ts.Expression[]>();
  for (const use of identifiersIn(region.getSourceFile(), region, name).flatMap(
    found => useAt(found, asMember) ?? [],
  )) {
    const symbol = symbolOf(project, use);
    // A name that was imported or destructured is a use of that binding too.
    const local =
      ts.isIdentifier(use) && symbol?.valueDeclaration?.getSourceFile() !== use.getSourceFile()
        ? localSymbolOf(project, use)
        : undefined;
    for (const declaration of new Set([...(symbol?.declarations ?? []), ...(local?.declarations ?? [])]))
      addTo(uses, declaration, use);
  }
  indexOf(project, region).set(key, uses);
  return uses;
}

/** The expressions of its own file that name a declaration. Those of a variable are in source order. */
export function usesOf(project: Project, declaration: ts.Node): readonly ts.Expression[] {
  const name = nameOf(declaration);
  // Typings have no expressions to speak of, and the platform's are far longer than any source.
  if (name === undefined || declaration.getSourceFile().isDeclarationFile) return [];
  const scope = scopeOf(declaration);
  const isMember =
    ts.isModuleBlock(scope) || ts.isClassElement(declaration) || ts.isObjectLiteralElementLike(declaration);
  const region = isMember ? declaration.getSourceFile() : regionOf(scope);
  const named = usesSpelt(project, region, name, false).get(declaration) ?? [];
  return isMember ? [...named, ...(usesSpelt(project, region, name, true).get(declaration) ?? [])] : named;
}

/** The `i` of `for (let i = 0; …; i++)`, which needs no search. */
function isCounter(declaration: ts.Node): boolean {
  const loop = declaration.parent.parent;
  const step = ts.isForStatement(loop) ? loop.incrementor : undefined;
  const counter = step && ts.isPostfixUnaryExpression(step) ? step.operand : undefined;
  return counter !== undefined && ts.isIdentifier(counter) && counter.text === nameOf(declaration);
}

export const isReassigned = perProject((project, declaration: ts.NamedDeclaration): boolean => {
  if (isConstBinding(declaration)) return false;
  if (isOpenToTemplate(declaration) || isCounter(declaration)) return true;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const statement = root.parent.parent;
  if (ts.isVariableStatement(statement) && isOpenToOtherFiles(statement)) return true;
  const isRedeclared =
    declaration.name && (project.checker.getSymbolAtLocation(declaration.name)?.declarations?.length ?? 0) > 1;
  return (
    (Boolean(isRedeclared) && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Let)) ||
    usesOf(project, declaration).some(isWritten)
  );
}, true);

function isOpenToOtherFiles(statement: ts.VariableStatement): boolean {
  const { parent } = statement;
  if (ts.isModuleBlock(parent)) return hasModifier(statement, ts.ModifierFlags.Export) || isAmbient(statement);
  if (!ts.isSourceFile(parent)) return false;
  return isAmbient(statement) || !(ts.isExternalModule(parent) || isJavaScript(parent));
}

/** All that the program spells `name`, and the other names that imports and exports give to it. */
const spellingOf = oncePerProject((project, name: string) => {
  const byDeclaration = new Map<ts.Node, ts.Expression[]>();
  const newNames = new Set<string>();
  for (const file of filesMentioning(project, name)) {
    for (const identifier of identifiersIn(file, file, name)) newNames.add(newNameOf(identifier) ?? name);
    for (const [declaration, uses] of [false, true].flatMap(asMember => [...usesSpelt(project, file, name, asMember)]))
      for (const use of uses) addTo(byDeclaration, declaration, use);
  }
  return { byDeclaration, newNames };
});

/** Searching for each member is quickest where few have one name. Past this many, an index keeps the time linear. */
const SEARCHES_BEFORE_INDEX = 8;

const membersSearchedFor = oncePerProject<Set<ts.Node>, string>(() => new Set());

/** The accesses to a method or property in all files. Each takes a type to resolve, so `isWanted` sifts them first. */
export function usesOfMember(project: Project, member: ts.Node, isWanted: (use: ts.Node) => boolean): ts.Expression[] {
  const name = nameOf(member);
  if (name === undefined) return [];
  const isPrivate = name.startsWith('#') || hasModifier(member, ts.ModifierFlags.Private);
  if (!isPrivate && membersSearchedFor(project, name).add(member).size > SEARCHES_BEFORE_INDEX) {
    const uses = spellingOf(project, name).byDeclaration.get(member) ?? [];
    return uses.filter(use => ts.isPropertyAccessExpression(use) && isWanted(use));
  }
  const isIt = (use: ts.Expression): boolean =>
    symbolOf(project, use)?.declarations?.includes(member as ts.Declaration) ?? false;
  return (isPrivate ? [member.getSourceFile()] : filesMentioning(project, name))
    .flatMap(file => identifiersIn(file, file, name).flatMap(found => useAt(found, true) ?? []))
    .filter(use => isWanted(use) && isIt(use));
}

/** The expressions that name a declaration anywhere, under any name that an import or export gives it. */
export function usesInProgram(project: Project, declaration: ts.Node): readonly ts.Expression[] {
  const isDefault = isDefaultExport(declaration);
  if (!isDefault && !isExported(declaration) && !isInScript(declaration)) return usesOf(project, declaration);
  const names = new Set([nameOf(declaration) ?? [], isDefault ? 'default' : []].flat());
  const uses: ts.Expression[][] = [];
  for (const current of names) {
    if (current === 'default') for (const local of defaultImportNames(project).get(declaration) ?? []) names.add(local);
    const { byDeclaration, newNames } = spellingOf(project, current);
    for (const renamed of newNames) names.add(renamed);
    uses.push(byDeclaration.get(declaration) ?? []);
  }
  return uses.flat();
}

function isModuleExports(node: ts.Expression): boolean {
  return isAccess(node) && lastNameOf(node) === 'exports' && lastNameOf(node.expression) === 'module';
}

/** The other name that an import or export gives to this one. */
function newNameOf(name: ts.MemberName): string | undefined {
  const { parent } = name;
  if (ts.isExportAssignment(parent)) return 'default';
  if (isAssignment(parent) && parent.right === name && isModuleExports(parent.left)) return 'default';
  if (ts.isQualifiedName(parent) && ts.isImportEqualsDeclaration(parent.parent)) return parent.parent.name.text;
  const renames = ts.isImportOrExportSpecifier(parent) || ts.isBindingElement(parent);
  return renames && parent.propertyName === name ? nameOf(parent) : undefined;
}

/** The local names of whole-module imports, by what they import. */
const defaultImportNames = oncePerProject(project => {
  const names = new Map<ts.Node, Set<string>>();
  for (const name of sourceFilesOf(project).flatMap(file => file.statements.flatMap(wholeImportsOf))) {
    for (const declaration of symbolOf(project, name)?.declarations ?? []) {
      names.set(declaration, (names.get(declaration) ?? new Set<string>()).add(name.text));
    }
  }
  return names;
});

export function wholeImportsOf(statement: ts.Statement): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (ts.isImportDeclaration(statement)) return statement.importClause?.name ? [statement.importClause.name] : [];
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
    ts.isIdentifier(name) && initializer && isRequire(initializer) ? [name] : [],
  );
}
