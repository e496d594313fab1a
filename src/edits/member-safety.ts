import ts from 'typescript';
import type { Part } from '../contracts/model.js';
import type { Constant } from '../constants/constant.js';
import { fileImportedBy, importCyclesOf, isKept } from '../symbols/import-cycles.js';
import { runsTooSoon } from '../symbols/load-order.js';
import type { Project } from '../project/project.js';
import {
  enclosingFunction,
  hasModifier,
  initializerOf,
  isAmbient,
  isStatic,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { isInCompilerMacro } from '../syntax/vue.js';
import { contains, someNode } from '../syntax/walk.js';

function runsCode(node: ts.Node): boolean {
  return someNode(
    node,
    inner => ts.isCallLikeExpression(inner) || ts.isAwaitExpression(inner),
    inner => !ts.isFunctionLike(inner),
  );
}

/** A class's own code can use a static member once the static members above that one have run. */
function isReadyInClass(member: ts.Node, at: ts.Node): boolean {
  const owner = member.parent;
  const user = ts.findAncestor(at, ({ parent }) => parent === owner);
  if (
    !ts.isClassLike(owner) ||
    !user ||
    !ts.isClassElement(user) ||
    ts.findAncestor(at, node => ts.isDecorator(node) || ts.isComputedPropertyName(node))
  )
    return false;
  const runsAtOnce = (element: ts.Node): boolean => isStatic(element) || ts.isClassStaticBlockDeclaration(element);
  const isDeferred = !runsAtOnce(user) || enclosingFunction(at) !== enclosingFunction(owner);
  return (
    (isDeferred || user.pos >= member.end) &&
    !owner.members.some(element => element.pos <= member.pos && runsAtOnce(element) && runsCode(element))
  );
}

function isInitialised(project: Project, declaration: ts.Node, at: ts.Node): boolean {
  if (isAmbient(declaration)) return true;
  if (isInCompilerMacro(at)) return false;
  const statement = ts.findAncestor(
    declaration,
    node => ts.isStatement(node) && contains(node.parent, at) && 'statements' in node.parent,
  );
  if (!statement) return false;
  if (contains(statement, at)) return isStatic(declaration) && isReadyInClass(declaration, at);
  return runsTooSoon(project, at, statement) === undefined;
}

function onlyDeclares(file: ts.SourceFile): boolean {
  const isInert = (statement: ts.Statement): boolean =>
    ts.isImportDeclaration(statement)
      ? /^import\s+type\b/.test(statement.getText())
      : !ts.isExportDeclaration(statement) && !ts.isExpressionStatement(statement) && !runsCode(statement);
  return !file.isDeclarationFile && file.statements.every(isInert);
}

function isImportReady(project: Project, statement: ts.ImportDeclaration, home: ts.SourceFile): boolean {
  const [file, imported] = [statement.getSourceFile(), fileImportedBy(project, statement)];
  const cycles = importCyclesOf(project);
  const isInCycle = cycles.isOnCycle(file) && [home, imported].some(other => !other || cycles.shareCycle(file, other));
  // An import that is used only for types is erased, and the first use as a value would start to load its module.
  return !isInCycle && (isKept(project, statement) || (imported !== undefined && onlyDeclares(imported)));
}

/** Whether the constant has the type that the literal had, wherever that type is listed or inferred. */
function keepsTypes({ checker }: Project, { declaration }: Constant, literalMatters: Part['literalMatters']): boolean {
  if (!literalMatters) return true;
  const { flags } = checker.getTypeAtLocation(declaration);
  if (flags & ts.TypeFlags.EnumLike) return false;
  if (literalMatters === 'listed') return (flags & ts.TypeFlags.Literal) !== 0;
  // A variable initialised from an `as const` member or an annotated constant would get that narrow type.
  const initializer =
    ts.isVariableDeclaration(declaration) && !writtenTypeOf(declaration) ? initializerOf(declaration) : undefined;
  return (
    initializer !== undefined &&
    (ts.isLiteralExpression(initializer) ||
      ts.isPrefixUnaryExpression(initializer) ||
      ts.isBinaryExpression(initializer))
  );
}

/** Whether writing a constant in place of its value changes nothing: not what runs, not when, and no type. */
export function isSafeToName(
  project: Project,
  constant: Constant,
  binding: ts.Node,
  at: ts.Node,
  literalMatters: Part['literalMatters'],
): boolean {
  const { declaration } = constant;
  const { isolatedModules, verbatimModuleSyntax } = project.program.getCompilerOptions();
  const isAmbientConstEnum =
    ts.isEnumMember(declaration) && hasModifier(declaration.parent, ts.ModifierFlags.Const) && isAmbient(declaration);
  if (
    constant.mutable ||
    !keepsTypes(project, constant, literalMatters) ||
    (isAmbientConstEnum && (isolatedModules ?? verbatimModuleSyntax))
  )
    return false;
  const statement = ts.findAncestor(binding, ts.isImportDeclaration);
  if (statement) return isImportReady(project, statement, declaration.getSourceFile());
  // Nothing says that another script has run before this one.
  if (binding.getSourceFile() !== at.getSourceFile()) return isAmbient(binding);
  return isInitialised(project, declaration.getSourceFile() === at.getSourceFile() ? declaration : binding, at);
}
