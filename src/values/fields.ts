import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import type { Primitive } from '../constants/primitive.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../symbols/names.js';
import { operation } from '../syntax/chains.js';
import { hasModifier, heritageOf, initializerOf, isAmbient, isAssignment } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { identifiersIn, isWritten } from '../syntax/references.js';
import { isTested } from './guard-index.js';

/* A field that its class sets once, and never tests, is a setting: `this.lifetime = options.lifetime ?? 30 * DAY`. */

/** A protected field is there to be overridden, and a decorator or `Object.assign` may fill any. */
export function isFilledElsewhere(field: ts.Node, owner: ts.Node): boolean {
  return (
    (ts.canHaveDecorators(field) && ts.getDecorators(field) !== undefined) ||
    hasModifier(field, ts.ModifierFlags.Protected) ||
    owner.getText().includes('assign(this')
  );
}

/** The right side of `this.name = …` among the statements of a constructor. */
function constructedAs(write: ts.PropertyAccessExpression, owner: ts.Node): ts.Expression | undefined {
  const { parent } = write;
  if (!isAssignment(parent) || parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const fn = ts.isExpressionStatement(parent.parent) ? parent.parent.parent.parent : undefined;
  const isConstructor = fn === owner || (fn?.parent === owner && ts.isConstructorDeclaration(fn));
  return isConstructor && write.expression.kind === ts.SyntaxKind.ThisKeyword ? parent.right : undefined;
}

const settingOfField = oncePerProject((project, field: ts.Node): ts.Expression | undefined => {
  const owner = ts.findAncestor(field, node => ts.isClassLike(node) || ts.isFunctionDeclaration(node));
  const [name, file] = [nameOf(field), field.getSourceFile()];
  if (!owner || name === undefined || isAmbient(field)) return undefined;
  const mentions = identifiersIn(file, file, name).map(({ parent }) => parent);
  const mayBeField = (use: ts.Expression): boolean =>
    symbolOf(project, use)?.declarations?.includes(field as ts.Declaration) ?? true;
  const uses = mentions.filter(ts.isPropertyAccessExpression).filter(use => use.name.text === name);
  const writes = uses.filter(use => isWritten(use) && mayBeField(use));
  const own = isAssignment(field) || ts.isPropertyAccessExpression(field) ? undefined : initializerOf(field);
  const [only, ...others] = [...(own ? [own] : []), ...writes.map(use => constructedAs(use, owner))];
  const isOverridden = mentions.some(
    other => ts.isClassElement(other) && other !== field && heritageOf(other.parent).length > 0,
  );
  if (!only || others.length > 0 || isOverridden || isFilledElsewhere(field, owner)) return undefined;
  return uses.some(use => !isWritten(use) && isTested(project, use) && mayBeField(use)) ? undefined : only;
});

/** The one expression that a field of `this`, or a static one, is given in its file. */
export function settingOf(project: Project, read: ts.Expression): ts.Expression | undefined {
  if (!ts.isPropertyAccessExpression(read)) return undefined;
  const isOwn = read.expression.kind === ts.SyntaxKind.ThisKeyword;
  const field = declarationOf((isOwn ? symbolOf : staticSymbolOf)(project, read));
  const isField =
    field && (ts.isPropertyDeclaration(field) || (isOwn && (ts.isParameter(field) || ts.isExpression(field))));
  return isField && field.getSourceFile() === read.getSourceFile() ? settingOfField(project, field) : undefined;
}

/** What a field starts as until code elsewhere gives it a value. */
function isPlaceholder(value: Primitive): boolean {
  return !value || value === -1 || value === Infinity || value === -Infinity;
}

export interface ConstantSetting {
  readonly expression: ts.Expression;
  /** True for the default of a constructor's parameter. */
  readonly isDefault: boolean;
}

/** The constant that such a field holds unless it is given another value. */
export function constantSettingOf(project: Project, read: ts.Expression): ConstantSetting | undefined {
  const setting = settingOf(project, read);
  if (!setting) return undefined;
  const given = ts.isIdentifier(setting) ? declarationOf(symbolOf(project, setting)) : undefined;
  const isDefault = ts.isParameter(setting.parent) || (given !== undefined && !ts.isVariableDeclaration(given));
  const fallback = operation(setting, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken)?.right;
  const value = evaluate(project, (given && initializerOf(given)) ?? fallback ?? setting);
  return value === undefined || isPlaceholder(value) ? undefined : { expression: fallback ?? setting, isDefault };
}
