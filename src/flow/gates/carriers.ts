import ts from 'typescript';
import { usageOf } from '../../annotations/usage.js';
import { evaluate } from '../../constants/constant.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, memberOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { isCall, writtenCalleeOf } from '../../syntax/calls.js';
import {
  enclosingFunction,
  heritageOf,
  holderOf,
  initializerOf,
  isAssignment,
  returnedBy,
  writtenTypeOf,
} from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf } from '../../syntax/names.js';
import { isJavaScript, isWrapper } from '../../syntax/wrappers.js';
import { inferredMembersOf } from './inferred-members.js';
import { isDeclarationMarked, isMarkedBetween } from './marks.js';
import { reachOf } from './reach.js';

/*
 * Whether one of the user's annotations can be in the type of an expression, a declaration or a context. This follows
 * the syntax and resolves names. A member is known by its name alone, which needs no type of the object before it.
 */

const { SyntaxKind } = ts;

export function hasAnyAnnotations(project: Project): boolean {
  const { values, families } = usageOf(project);
  return values || families.has('result') || families.has('super');
}

function isMarked(project: Project, node: ts.Node, range: ts.ReadonlyTextRange | undefined): boolean {
  const marks = range && reachOf(project).marks.get(node.getSourceFile());
  return marks !== undefined && range !== undefined && isMarkedBetween(marks, range.pos, range.end);
}

type Question = ts.Node | string;

/** Yes, or the questions on which the answer depends. */
type Step = true | readonly (Question | undefined)[];

const answersOf = oncePerProject(() => new Map<Question, boolean>());

/**
 * Finds out whether a question has the answer yes anywhere along the questions that it leads to. A search that finds
 * nothing has answered all of those as well, so cycles and long chains cost no more than anything else.
 */
function search(project: Project, first: Question): boolean {
  if (!hasAnyAnnotations(project)) return false;
  if (reachOf(project).isEverywhere) return true;
  const answers = answersOf(project);
  const known = answers.get(first);
  if (known !== undefined) return known;
  const askedBy = new Map<Question, Question | undefined>([[first, undefined]]);
  for (const question of askedBy.keys()) {
    const next = answers.get(question) ?? step(project, question);
    if (next === true) {
      for (let on: Question | undefined = question; on !== undefined; on = askedBy.get(on)) answers.set(on, true);
      return true;
    }
    for (const further of next || [])
      if (further !== undefined && !askedBy.has(further)) askedBy.set(further, question);
  }
  for (const question of askedBy.keys()) answers.set(question, false);
  return false;
}

function stepOfName(project: Project, name: string): Step {
  return reachOf(project).names.has(name) || (inferredMembersOf(project).get(name)?.flat() ?? []);
}

/** What gives an expression the type that is expected of it. */
function contextOf(start: ts.Node): (Question | undefined)[] {
  const found: (Question | undefined)[] = [];
  for (let node = start; ; node = node.parent) {
    const { parent } = node;
    if (isCall(parent)) return [...found, parent];
    if (ts.isJsxOpeningLikeElement(parent)) return [...found, parent.tagName, ...(parent.typeArguments ?? [])];
    if (isAssignment(parent)) return [...found, parent.left];
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return [...found, enclosingFunction(node)];
    if (ts.isObjectLiteralElement(parent)) found.push(nameOf(parent));
    else if (ts.isSatisfiesExpression(parent) || ts.isAsExpression(parent)) found.push(parent.type);
    else if (!ts.isExpression(parent) && !ts.isJsxAttributes(parent))
      return ts.hasOnlyExpressionInitializer(parent) ? [...found, parent] : found;
  }
}

function stepOfFunction(node: ts.SignatureDeclaration): Step {
  const holder = holderOf(node);
  const isContextual = ts.isExpression(node) || ts.isObjectLiteralExpression(node.parent);
  // Its name leads to what it overrides, and to its other overloads.
  const name = nameOf(ts.isConstructorDeclaration(node) ? node.parent : node);
  return [holder, name, ...(isContextual ? contextOf(node) : []), ...(writtenTypeOf(node) ? [] : returnedBy(node))];
}

/** What `module.name` is, if `module` is one. It may have been declared under another name. */
function exportNamed(project: Project, module: ts.Expression, name: string | undefined): ts.Node | undefined {
  const isStatic = module.kind === SyntaxKind.Identifier || module.kind === SyntaxKind.AwaitExpression;
  const symbol = isStatic ? staticSymbolOf(project, module) : undefined;
  const isModule = symbol?.declarations?.some(
    ({ kind }) => kind === SyntaxKind.SourceFile || kind === SyntaxKind.ModuleDeclaration,
  );
  return symbol && isModule && name !== undefined ? declarationOf(memberOf(project, symbol, name)) : undefined;
}

function stepOfDeclaration(project: Project, node: ts.Node): Step {
  const marks = reachOf(project).marks.get(node.getSourceFile());
  if (ts.isSourceFile(node)) return [];
  if (marks && isDeclarationMarked(marks, node)) return true;
  if (ts.isFunctionLike(node)) return stepOfFunction(node);
  if (ts.isClassLike(node)) return [nameOf(node), ...heritageOf(node).map(base => base.expression)];
  if (ts.isBindingElement(node)) {
    const [key, source] = [keyOfBinding(node), initializerOf(node.parent.parent)];
    return [key, node.parent.parent, source && exportNamed(project, source, key)];
  }
  if (ts.isParameter(node)) return [node.modifiers && nameOf(node), node.parent];
  const loop = ts.isVariableDeclaration(node) ? node.parent.parent : undefined;
  const name = loop && enclosingFunction(node) ? undefined : nameOf(node);
  if (loop && ts.isForOfStatement(loop)) return [loop.expression];
  return [name, writtenTypeOf(node) ? undefined : initializerOf(node)];
}

function stepOfExpression(project: Project, node: ts.Expression): Step {
  if (node.kind === SyntaxKind.Identifier) return [declarationOf(symbolOf(project, node as ts.Identifier))];
  if (isAccess(node)) {
    const exported = exportNamed(project, node.expression, lastNameOf(node));
    const key =
      lastNameOf(node) ?? (ts.isElementAccessExpression(node) ? evaluate(project, node.argumentExpression) : undefined);
    const named = typeof key === 'string' ? key : undefined;
    return exported && !isJavaScript(exported) ? [exported] : [exported, named, node.expression];
  }
  if (isCall(node))
    return (
      isMarked(project, node, node.typeArguments) || [
        writtenCalleeOf(node),
        ...(ts.isNewExpression(node) ? contextOf(node) : []),
      ]
    );
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword)
    return [ts.findAncestor(node, ts.isClassLike)];
  if (isWrapper(node)) {
    const { expression } = node;
    return (
      isMarked(project, node, { pos: node.pos, end: expression.pos }) ||
      isMarked(project, node, { pos: expression.end, end: node.end }) || [expression]
    );
  }
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isPrefixUnaryExpression(node)) return [node.operand];
  return ts.isBinaryExpression(node) ? [node.right, node.left] : [];
}

function step(project: Project, question: Question): Step {
  if (typeof question === 'string') return stepOfName(project, question);
  if (question.kind >= SyntaxKind.FirstTypeNode && question.kind <= SyntaxKind.LastTypeNode)
    return isMarked(project, question, question) || [];
  const isValue = ts.isExpression(question) && !ts.isFunctionLike(question) && !ts.isClassLike(question);
  return isValue ? stepOfExpression(project, question) : stepOfDeclaration(project, question);
}

/** For an expression, a declaration, a type, or the name of a member. */
export function mayBeAnnotated(project: Project, subject: Question | undefined): boolean {
  return subject !== undefined && search(project, subject);
}

/** Whether the type that is expected of an object literal can have an annotation, under whatever key. */
export function mayExpectAnnotated(project: Project, literal: ts.Node): boolean {
  return hasAnyAnnotations(project) && contextOf(literal).some(question => mayBeAnnotated(project, question));
}
