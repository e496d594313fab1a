// Finds how to write a member of a typedef at some place in a file, with an import if it needs one.
import ts from 'typescript';
import { literalText } from '../constants/primitive.js';
import type { Member } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { declarationOf, resolveAlias, symbolAtPath } from '../symbols/names.js';
import { hasModifier, isStatic } from '../syntax/declarations.js';
import { isIdentifierText, nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { contains } from '../syntax/walk.js';
import type { Document } from './document.js';
import { exportNameOf, importableFor, isTypeOnly, type Importable } from './importables.js';
import type { ProofObstacle } from './proof/obstacles.js';
import { obstacleTo } from './proof/proof.js';

/** A way to write a member at some place. */
export interface MemberName {
  readonly text: string;
  /** The declaration or import that the first name refers to. Missing for a literal, and if it is still to be imported. */
  readonly binding?: ts.Declaration | undefined;
  readonly needs?: Importable;
}

/** A member's declaration and those around it that are part of its name, outermost first. */
function chainOf(declaration: ts.Node): ts.Node[] {
  const isInside =
    ts.isEnumMember(declaration) ||
    ts.isObjectLiteralElement(declaration) ||
    isStatic(declaration) ||
    ts.isPropertySignature(declaration) ||
    ts.findAncestor(
      declaration.parent,
      node => ts.isModuleBlock(node) || ((ts.isBlock(node) || ts.isSourceFile(node)) && 'quit'),
    );
  const outer = isInside
    ? ts.findAncestor(
        declaration.parent,
        node =>
          ts.isVariableDeclaration(node) ||
          ts.isPropertyAssignment(node) ||
          ts.isPropertyDeclaration(node) ||
          ts.isEnumDeclaration(node) ||
          ts.isClassDeclaration(node) ||
          ts.isModuleDeclaration(node),
      )
    : undefined;
  return outer ? [...chainOf(outer), declaration] : [declaration];
}

function pathText([first = '', ...rest]: readonly string[]): string {
  return first + rest.map(name => (isIdentifierText(name) ? `.${name}` : `[${literalText(name)}]`)).join('');
}

const importedNames = perObject((file: ts.SourceFile): readonly ts.Identifier[] =>
  file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    const declarations = bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings ?? []].flat();
    const named = declarations.map(({ name }) => name);
    return importClause?.name ? [importClause.name, ...named] : named;
  }),
);

function localSymbol({ checker }: Project, name: string, at: ts.Node): ts.Symbol | undefined {
  return checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
}

function isAccessible(link: ts.Node, at: ts.Node): boolean {
  const isHidden =
    hasModifier(link, ts.ModifierFlags.NonPublicAccessibilityModifier) || nameOf(link)?.startsWith('#') === true;
  return !isHidden || (link.getSourceFile() === at.getSourceFile() && contains(link.parent, at));
}

function nameInScope(project: Project, member: Member, chain: readonly ts.Node[], at: ts.Node): MemberName | undefined {
  const names = chain.map(link => nameOf(link) ?? '');
  const roots = new Set([
    member.path?.[0] ?? '',
    ...names.toReversed(),
    ...importedNames(at.getSourceFile()).map(({ text }) => text),
  ]);
  for (const root of roots) {
    const local = localSymbol(project, root, at);
    const symbol = resolveAlias(project, local);
    if (!local || !symbol || isTypeOnly(project, local)) continue;
    const depth = chain.findIndex(link => symbol.declarations?.some(found => found === link));
    const tails = [
      depth >= 0 || symbol.flags & ts.SymbolFlags.Module ? names.slice(depth + 1) : undefined,
      root === member.path?.[0] ? member.path.slice(1) : undefined,
    ];
    const tail = tails.find(path => path && declarationOf(symbolAtPath(project, symbol, path)) === chain.at(-1));
    if (tail)
      return {
        text: pathText([root, ...tail]),
        binding: declarationOf(
          local.flags & ts.SymbolFlags.Alias ? local : project.checker.getExportSymbolOfSymbol(local),
        ),
      };
  }
  return undefined;
}

/** How to write a member at a place in the file, with an import if need be. */
export function nameOfMember(document: Document, member: Member, at: ts.Node): MemberName | undefined {
  const { project } = document;
  if (!member.constant) return member.value === undefined ? undefined : { text: literalText(member.value) };
  const chain = chainOf(member.constant.declaration);
  if (!chain.every(link => isAccessible(link, at))) return undefined;
  const inScope = nameInScope(project, member, chain, at);
  const [top, ...rest] = chain;
  const needs = inScope || !top ? undefined : importableFor(document, top);
  if (!needs || !top) return inScope;

  // The name must be free, or belong to the very import that only brings in its type.
  const taken = localSymbol(project, needs.name, at);
  const type = project.checker.resolveName(needs.name, at, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace, false);
  const other = [taken, type]
    .flatMap(symbol => symbol?.declarations ?? [])
    .find(declaration => declaration.getSourceFile() === document.file);
  const isSame = resolveAlias(project, taken)?.declarations?.some(found => found === top);
  const text = pathText([needs.name, ...rest.map(link => nameOf(link) ?? '')]);
  if (!other) return { text, needs };
  const holder = ts.findAncestor(other, ts.isImportDeclaration);
  if (!isSame || !holder || !ts.isImportSpecifier(other)) return undefined;
  const hasValue = exportNameOf(project, holder.moduleSpecifier, top) === needs.name;
  return { text, needs: hasValue ? { ...needs, from: holder } : { ...needs, replaces: other } };
}

/** What speaks against writing a member under that name. One that is still to be imported stands in for its import. */
export function obstacleToName(
  project: Project,
  { constant }: Member,
  name: MemberName,
  at: ts.Node,
): ProofObstacle | undefined {
  const target = constant?.declaration;
  return target && obstacleTo(project, { at, target, binding: name.binding ?? target, kept: [at] });
}
