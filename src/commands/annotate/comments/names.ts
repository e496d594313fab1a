/* Finds how a tag can name a constant or an enum, so that the name follows a rename and survives in a `.d.ts` file. */
import ts from 'typescript';
import { exportNameOf, importableFor, importsOf, type Importable } from '../../../edits/importables.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { declarationOf, symbolAtPath, symbolInScope } from '../../../symbols/names.js';
import { hasModifier } from '../../../syntax/declarations.js';
import { isExported, isInScript } from '../../../syntax/exports.js';
import { closureOf } from '../../../syntax/lists.js';
import { isIdentifierText, nameOf, textOfName } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import { walk } from '../../../syntax/walk.js';
import { importType } from '../../../tags/tokenizer.js';
import { containerOf } from '../evidence/families.js';

/** A dotted name. If it is not in scope, its first part is an import type. */
export interface Name {
  readonly path: readonly string[];
  readonly isInScope: boolean;
}

function isExportedStatement(node: ts.Node): boolean {
  return ts.isExportAssignment(node) || isExported(node) || isInScript(node);
}

/** The declaration at the top level of its file that holds a node, unless a `.d.ts` file would leave the node out. */
function declaredPartAround(node: ts.Node): ts.Node | undefined {
  const isHidden = (outer: ts.Node): boolean =>
    ts.isBlock(outer) || hasModifier(outer, ts.ModifierFlags.Private) || (nameOf(outer)?.startsWith('#') ?? false);
  // In JavaScript, `this.mode = 0` in a constructor declares a property.
  const start = ts.isBinaryExpression(node) ? (ts.findAncestor(node, ts.isClassLike) ?? node) : node;
  if (ts.findAncestor(start, isHidden)) return undefined;
  const isTop = ({ parent }: ts.Node): boolean => ts.isSourceFile(parent) || ts.isVariableDeclarationList(parent);
  return ts.findAncestor(start, outer => !ts.isSourceFile(outer) && isTop(outer));
}

/** The names in the types that a `.d.ts` file keeps. It keeps their declarations and imports too. */
const namesInDeclaredTypes = perObject((file: ts.SourceFile): ReadonlySet<string> => {
  const names = new Set<string>();
  const addNames = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
  };
  walk(file, node => {
    if (!ts.isTypeReferenceNode(node) && !ts.isTypeQueryNode(node) && !ts.isHeritageClause(node))
      return !ts.isBlock(node);
    const top = declaredPartAround(node);
    if (top && isExportedStatement(top)) walk(node, addNames);
    return false;
  });
  return names;
});

function isKept(top: ts.Node): boolean {
  return isExportedStatement(top) || namesInDeclaredTypes(top.getSourceFile()).has(nameOf(top) ?? '');
}

/** Whether the `.d.ts` file would have the tag of a declaration, but not the name that the tag starts with. */
function wouldBeLost(project: Project, declaration: ts.Node, home: ts.Node, first: string): boolean {
  const top = declaredPartAround(declaration);
  if (!top || !isKept(top)) return false;
  const file = declaration.getSourceFile();
  const local = project.checker.resolveName(first, home, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  const own = local?.declarations?.filter(one => one.getSourceFile() === file) ?? [];
  if (own.length === 0 || own.some(isExportedStatement) || namesInDeclaredTypes(file).has(first)) return false;
  // An import type does not follow a rename, so it replaces an imported name only where `.d.ts` files are made.
  const { declaration: emitsTypes, composite } = project.program.getCompilerOptions();
  const isImported = local !== undefined && (local.flags & ts.SymbolFlags.Alias) !== 0;
  return !isImported || emitsTypes === true || composite === true;
}

/** A declaration and those that hold it, outermost first: `Socket`, `Socket.State`, `Socket.State.Open`. */
function chainTo(target: ts.Node): ts.Node[] {
  return closureOf([target], node => [containerOf(node) ?? []].flat()).reverse();
}

function nameInScope(project: Project, declaration: ts.Node, target: ts.Node): Name | undefined {
  const { checker } = project;
  const owner = ts.isParameter(declaration) ? declaration.parent : declaration;
  const home = ts.findAncestor(declaration, ts.isJSDoc)?.parent ?? owner;
  const leadsThere = ([first = '', ...rest]: readonly string[]): boolean =>
    [first, ...rest].every(isIdentifierText) &&
    // A tag may stand outside a function or among its parameters.
    [home.parent, home].every(
      at => declarationOf(symbolAtPath(project, symbolInScope(project, first, at), rest)) === target,
    ) &&
    !wouldBeLost(project, declaration, home, first);

  const [top = target, ...inner] = chainTo(target);
  const rest = inner.map(node => nameOf(node) ?? '');
  const plain = [nameOf(top) ?? '', ...rest];
  if (leadsThere(plain)) return { path: plain, isInScope: true };
  // The file may have it under another name, or through `import * as`.
  const name = ts.getNameOfDeclaration(top as ts.Declaration);
  const symbol = name && checker.getSymbolAtLocation(name);
  const path = symbol && [...checker.symbolToString(symbol, home.parent, ts.SymbolFlags.Value).split('.'), ...rest];
  return path && leadsThere(path) ? { path, isInScope: true } : undefined;
}

/** Unlike an import, an import type hides no name of the file, so any module that the file imports will do. */
function moduleExporting(project: Project, file: ts.SourceFile, top: ts.Node): Importable | undefined {
  for (const from of importsOf(file)) {
    const name = exportNameOf(project, from.moduleSpecifier, top);
    if (name !== undefined) return { name, from };
  }
  return importableFor({ project, file }, top);
}

const importedNames = oncePerProject((project, file: ts.SourceFile) =>
  perObject((target: ts.Node): Name | undefined => {
    const [top = target, ...inner] = chainTo(target);
    const importable = moduleExporting(project, file, top);
    const rest = inner.map(node => nameOf(node) ?? '');
    if (!importable || !rest.every(isIdentifierText)) return undefined;
    const { from, name } = importable;
    const specifier = typeof from === 'string' ? from : textOfName(from.moduleSpecifier);
    return { path: [importType(specifier ?? ''), name, ...rest], isInScope: false };
  }),
);

/** How the tag of `declaration` can name `target`. `undefined` if only its value can be written. */
export function nameFor(project: Project, declaration: ts.Node, target: ts.Node): Name | undefined {
  return nameInScope(project, declaration, target) ?? importedNames(project, declaration.getSourceFile())(target);
}

/** TSDoc refuses a link with one of its own keywords, or with a letter past ASCII. */
const UNLINKABLE = /^(?:instance|static|constructor|class|enum|function|interface|namespace|type|variable)$|[^\w$]/;

/** `{@link Mode.A}`, or `import('./modes.js').Mode.A`. */
export function textOfTagName({ path, isInScope }: Name): string {
  const dotted = path.join('.');
  return isInScope && !path.some(part => UNLINKABLE.test(part)) ? `{@link ${dotted}}` : dotted;
}
