// Tells whether a statement runs a piece of code at once, or only stores it under a name for other code to call.
import ts from 'typescript';
import type { Project } from '../project/project.js';
import { heritageOf, initializerOf, isAmbient, isAssignment, isStatic } from '../syntax/declarations.js';
import { isObjectLiteral } from '../syntax/literals.js';
import { isAccess, nameOf } from '../syntax/names.js';
import { identifiersIn, rootOf } from '../syntax/references.js';
import { contains, someNode } from '../syntax/walk.js';
import { isWrapper } from '../syntax/wrappers.js';
import { isCallable, wrapsComponent } from './function-uses.js';
import { symbolOf } from './names.js';

export function topLevelStatementOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, outer => ts.isSourceFile(outer.parent)) ?? node;
}

/** Whether evaluating a node can call code. Defining a function does not. */
export function runsCode(node: ts.Node): boolean {
  return someNode(
    node,
    inner => ts.isCallLikeExpression(inner) || ts.isAwaitExpression(inner),
    inner => !ts.isFunctionLike(inner),
  );
}

/** The declaration whose name is the only way to run a node, if its statement merely stores it. */
export function deferringHolderOf(project: Project, node: ts.Node, statement: ts.Node): ts.Node | undefined {
  let outermost = node;
  for (let outer = node; outer !== statement.parent; outer = outer.parent) if (isCallable(outer)) outermost = outer;
  if (ts.isClassLike(outermost) && !onlyDefines(outermost, node)) return undefined;
  if (outermost === statement) return statement;
  if (ts.isSetAccessor(outermost)) return undefined;
  if (ts.isObjectLiteralElementLike(outermost) && outermost.name && contains(outermost.name, node)) return undefined;
  let value = outermost;
  while (stores(value.parent, value)) value = value.parent;
  const { parent } = value;
  if (ts.isExportAssignment(parent)) return parent;
  if (ts.isVariableDeclaration(parent))
    return parent.parent.parent === statement && nameOf(parent) ? parent : undefined;
  return ts.isExpressionStatement(statement) ? tableTaking(project, value, statement.expression) : undefined;
}

/** `table`, for either end of `table.key = value`. One that came from elsewhere may be in the hands of running code. */
function tableTaking(project: Project, value: ts.Node, store: ts.Expression): ts.Node | undefined {
  if (!isAssignment(store) || store.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const root = isAccess(store.left) ? rootOf(store.left) : undefined;
  const table =
    root && (value === store.right || value === root) ? symbolOf(project, root)?.valueDeclaration : undefined;
  if (table?.getSourceFile() !== store.getSourceFile() || isAmbient(table)) return undefined;
  const made = initializerOf(table);
  const isMadeHere = made ? isObjectLiteral(made) || isCallable(made) || wrapsComponent(made) : isCallable(table);
  return isMadeHere ? table : undefined;
}

function stores(outer: ts.Node, value: ts.Node): boolean {
  return (
    isWrapper(outer) ||
    ts.isObjectLiteralExpression(outer) ||
    ts.isArrayLiteralExpression(outer) ||
    (initializerOf(outer) === value && ts.isObjectLiteralElementLike(outer)) ||
    (wrapsComponent(outer) && outer.expression !== value)
  );
}

/** Whether defining a class leaves the node unrun. A decorator or a static initialiser is handed the class. */
function onlyDefines(owner: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  const [base] = heritageOf(owner, ts.SyntaxKind.ExtendsKeyword);
  if (base && contains(base, node) && base.expression !== node) return false;
  const isDecorated = (part: ts.Node): boolean => ts.canHaveDecorators(part) && ts.getDecorators(part) !== undefined;
  const isThis = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.ThisKeyword;
  const runsAtOnce = (member: ts.ClassElement): boolean =>
    isDecorated(member) ||
    (member.name !== undefined && contains(member.name, node)) ||
    ts.isClassStaticBlockDeclaration(member) ||
    (ts.isSetAccessor(member) && isStatic(member)) ||
    (ts.isPropertyDeclaration(member) &&
      isStatic(member) &&
      ((contains(member, node) && !ts.isFunctionLike(member.initializer)) || someNode(member, isThis)));
  const namesItself = (member: ts.ClassElement): boolean =>
    isStatic(member) &&
    runsCode(member) &&
    (!owner.name || identifiersIn(owner.getSourceFile(), member, owner.name.text).length > 0);
  return !isDecorated(owner) && !owner.members.some(member => runsAtOnce(member) || namesItself(member));
}
