import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Primitive } from '../../constants/primitive.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { operation } from '../../syntax/chains.js';
import { bodyOf, hasModifier, heritageOf, initializerOf } from '../../syntax/declarations.js';
import { lastNameOf, nameOf } from '../../syntax/names.js';
import { perNode, perObject } from '../../syntax/node-cache.js';
import { dottedNameOf, identifiersIn, isWritten } from '../../syntax/references.js';
import { someNode } from '../../syntax/walk.js';
import { isTested } from '../guards/guard-index.js';

/* A field that its class sets once, and never tests, is a setting: `this.lifetime = options.lifetime ?? 30 * DAY`. */

/** `Object.assign(this, options)`, a library's `extend(this, options)`, or `this[key] = value`. */
function fillsThis(node: ts.Node): boolean {
  const isThis = (value: ts.Expression | undefined): boolean => value !== undefined && dottedNameOf(value) === 'this';
  if (ts.isElementAccessExpression(node)) return isThis(node.expression) && isWritten(node);
  if (!ts.isCallExpression(node) || !isThis(node.arguments[0])) return false;
  return /assign|extend|merge|mixin|^defaults|^set$|^definePropert/i.test(lastNameOf(node.expression) ?? '');
}

const fillsItself = perObject((owner: ts.Node) => someNode(owner, fillsThis));

/** A protected field is there to be overridden, and a decorator or the class itself may fill any. */
export function isFilledElsewhere(field: ts.Node, owner: ts.Node): boolean {
  const isDecorated = ts.canHaveDecorators(field) && ts.getDecorators(field) !== undefined;
  return isDecorated || hasModifier(field, ts.ModifierFlags.Protected) || fillsItself(owner);
}

function ownerOfField(field: ts.Node): ts.Node | undefined {
  return ts.findAncestor(field, node => ts.isClassLike(node) || ts.isFunctionDeclaration(node));
}

/** What a field is declared with, or else what a statement of its constructor gives it. */
const initialValueOf = perNode((field: ts.Node): ts.Expression | undefined => {
  const own = ts.isExpression(field) ? undefined : initializerOf(field);
  const owner = own ? undefined : ownerOfField(field);
  const maker = owner && ts.isClassLike(owner) ? owner.members.findLast(ts.isConstructorDeclaration) : owner;
  const body = maker && bodyOf(maker);
  const assignments = (body && ts.isBlock(body) ? body.statements : []).flatMap(statement =>
    ts.isExpressionStatement(statement) ? (operation(statement.expression, ts.SyntaxKind.EqualsToken) ?? []) : [],
  );
  const name = nameOf(field);
  return own ?? assignments.find(({ left }) => isOwnRead(left) && left.name.text === name)?.right;
});

function isOwnRead(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

/** The field of `this`, or the static one, that an expression reads, if this file declares it. */
function fieldReadBy(project: Project, read: ts.Expression): ts.Node | undefined {
  if (!ts.isPropertyAccessExpression(read)) return undefined;
  const isOwn = read.expression.kind === ts.SyntaxKind.ThisKeyword;
  const field = declarationOf((isOwn ? symbolOf : staticSymbolOf)(project, read));
  const isField =
    field && (ts.isPropertyDeclaration(field) || (isOwn && (ts.isParameter(field) || ts.isExpression(field))));
  return isField && field.getSourceFile() === read.getSourceFile() ? field : undefined;
}

/** What the field that an expression reads starts as, whatever becomes of it. */
export function initialValueAt(project: Project, read: ts.Expression): ts.Expression | undefined {
  const field = fieldReadBy(project, read);
  return field && initialValueOf(field);
}

/** Whether nothing in its file writes a field again, overrides it or tests it. */
const isSettled = oncePerProject((project, field: ts.Node): boolean => {
  const owner = ownerOfField(field);
  const name = nameOf(field);
  const file = field.getSourceFile();
  if (!owner || name === undefined || isFilledElsewhere(field, owner)) return false;
  const mayBeField = (use: ts.Expression): boolean =>
    symbolOf(project, use)?.declarations?.includes(field as ts.Declaration) ?? true;
  const unsettles = (other: ts.Node): boolean => {
    if (ts.isClassElement(other)) return other !== field && heritageOf(other.parent).length > 0;
    if (!ts.isPropertyAccessExpression(other) || other.name.text !== name) return false;
    const isActive = isWritten(other) ? other.parent !== initialValueOf(field)?.parent : isTested(project, other);
    return isActive && mayBeField(other);
  };
  return !identifiersIn(file, file, name).some(({ parent }) => unsettles(parent));
});

/** The one expression that a field is given in its file. */
export function settingOf(project: Project, read: ts.Expression): ts.Expression | undefined {
  const field = fieldReadBy(project, read);
  return field && isSettled(project, field) ? initialValueOf(field) : undefined;
}

/** What a field starts as until code elsewhere gives it a value. */
export function isPlaceholder(value: Primitive): boolean {
  return !value || value === -1 || value === Infinity || value === -Infinity;
}

export interface ConstantSetting {
  readonly expression: ts.Expression;
  /** True for the default of a constructor's parameter. */
  readonly isDefault: boolean;
}

/** The constant that such a field holds unless it is given another value. */
export function constantSettingOf(project: Project, read: ts.Expression): ConstantSetting | undefined {
  const setting = initialValueAt(project, read);
  if (!setting) return undefined;
  const given = ts.isIdentifier(setting) ? declarationOf(symbolOf(project, setting)) : undefined;
  const isDefault = ts.isParameter(setting.parent) || (given !== undefined && !ts.isVariableDeclaration(given));
  const fallback = operation(setting, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken)?.right;
  const value = evaluate(project, (given && initializerOf(given)) ?? fallback ?? setting);
  return value === undefined || isPlaceholder(value) || !settingOf(project, read)
    ? undefined
    : { expression: fallback ?? setting, isDefault };
}
