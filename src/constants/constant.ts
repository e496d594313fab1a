import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationOf, isFixedContainer, memberOf, staticSymbolOf } from '../symbols/names.js';
import { globalNameOf } from '../symbols/origins.js';
import { isReassigned } from '../symbols/references.js';
import { hasModifier, initializerOf, isAmbient, isStatic, writtenTypeOf } from '../syntax/declarations.js';
import { isCommonJsExport } from '../syntax/exports.js';
import { isImmutableLiteral } from '../syntax/literals.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { isJavaScript, isWrapper, unwrap } from '../syntax/wrappers.js';
import { builtInValue, literalValue, valueOfType } from './literals.js';
import { applyBinary, applyUnary, isArithmetic, withinLimits } from './operators.js';
import type { Primitive } from './primitive.js';

/* Which names are constants, and the value of a constant expression. */

/** A name that can stand in a typedef. */
export interface Constant {
  readonly declaration: ts.Declaration;
  /** Where a chain of `const B = A` ends. Constants with one root are one member. */
  readonly root: ts.Declaration;
  /** `undefined` where it cannot be worked out, as for a computed constant in a `.d.ts` file. */
  readonly value: Primitive | undefined;
  /** True for a property that is only constant by convention. Its value is what it starts as. */
  readonly mutable: boolean;
}

const lastSpreadIn = perObject((literal: ts.ObjectLiteralExpression) =>
  literal.properties.findLast(ts.isSpreadAssignment),
);

/** Whether a later spread may replace a property of an object literal. */
function isOverridable(property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment): boolean {
  return property.pos < (lastSpreadIn(property.parent)?.pos ?? -1);
}

function mutabilityOf(project: Project, declaration: ts.Declaration): 'fixed' | 'conventional' | 'variable' {
  if (ts.isEnumMember(declaration) || ts.isExportAssignment(declaration)) return 'fixed';
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) {
    return isReassigned(project, declaration) ? 'variable' : 'fixed';
  }
  if (ts.isPropertyAssignment(declaration) || ts.isShorthandPropertyAssignment(declaration)) {
    if (isOverridable(declaration)) return 'variable';
    return isImmutableLiteral(declaration.parent) || isCommonJsExport(declaration) ? 'fixed' : 'conventional';
  }
  if (ts.isPropertyDeclaration(declaration) || ts.isPropertySignature(declaration)) {
    const isReadonly = hasModifier(declaration, ts.ModifierFlags.Readonly);
    if (isReadonly)
      return isStatic(declaration) || !initializerOf(declaration) || hasLiteralType(project, declaration)
        ? 'fixed'
        : 'variable';
    return isStatic(declaration) || isAmbient(declaration) ? 'conventional' : 'variable';
  }
  return isJavaScript(declaration) && (ts.isPropertyAccessExpression(declaration) || ts.isBinaryExpression(declaration))
    ? 'conventional'
    : 'variable';
}

function hasLiteralType({ checker }: Project, declaration: ts.Declaration): boolean {
  return valueOfType(checker.getTypeAtLocation(declaration)) !== undefined;
}

/** The constant that a declaration only gives another name to. */
function linkOf(project: Project, declaration: ts.Declaration): Constant | undefined {
  if (ts.isBindingElement(declaration)) {
    const key = keyOfBinding(declaration);
    const source = initializerOf(declaration.parent.parent);
    const container =
      source && !ts.isParameter(declaration.parent.parent) ? staticSymbolOf(project, source) : undefined;
    if (key === undefined || !container || !isFixedContainer(project, container)) return undefined;
    return constantOfSymbol(project, memberOf(project, container, key));
  }
  const initializer = initializerOf(declaration);
  return initializer && constantOf(project, initializer);
}

function ownValue(project: Project, declaration: ts.Declaration): Primitive | undefined {
  const { checker } = project;
  if (ts.isBindingElement(declaration)) return undefined;
  const initializer = initializerOf(declaration);
  const computed = ts.isEnumMember(declaration) ? checker.getConstantValue(declaration) : undefined;
  if (computed !== undefined || initializer) return computed ?? (initializer && evaluate(project, initializer));
  const type = writtenTypeOf(declaration);
  return type && valueOfType(checker.getTypeFromTypeNode(type));
}

export const constantOfDeclaration: (project: Project, declaration: ts.Declaration) => Constant | undefined =
  perProject((project, declaration: ts.Declaration) => {
    const mutability = mutabilityOf(project, declaration);
    if (mutability === 'variable') return undefined;
    const link = linkOf(project, declaration);
    const value = link ? link.value : ownValue(project, declaration);
    return {
      declaration,
      root: link?.root ?? declaration,
      value,
      mutable: mutability === 'conventional' || (link?.mutable ?? false),
    };
  }, undefined);

export function constantOfSymbol(project: Project, symbol: ts.Symbol | undefined): Constant | undefined {
  const declaration = declarationOf(symbol);
  return declaration && constantOfDeclaration(project, declaration);
}

/** The constant that an expression names. */
export function constantOf(project: Project, expression: ts.Expression): Constant | undefined {
  const inner = unwrap(expression);
  const symbol = staticSymbolOf(project, inner);
  if (symbol || !ts.isPropertyAccessExpression(inner)) return constantOfSymbol(project, symbol);

  // `gl.TRIANGLES`, `this.LIMIT`: only the checker knows the object, so ask for what looks like a constant alone.
  if (!/^[A-Z]/.test(inner.name.text)) return undefined;
  const constant = constantOfSymbol(project, project.checker.getSymbolAtLocation(inner.name));
  if (!constant || constant.mutable) return undefined;
  // Another object of the same type may hold another value, unless the type is the value.
  const { declaration } = constant;
  return isAmbient(declaration) || ts.isEnumMember(declaration) || hasLiteralType(project, declaration)
    ? constant
    : undefined;
}

/** The value of a constant expression, as JavaScript computes it. */
export const evaluate: (project: Project, expression: ts.Expression) => Primitive | undefined = perProject(
  (project, node: ts.Expression) => {
    if (isWrapper(node)) return evaluate(project, node.expression);
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = evaluate(project, node.operand);
      return operand === undefined ? undefined : applyUnary(node.operator, operand);
    }
    if (ts.isBinaryExpression(node)) return evaluateBinary(project, node);
    if (ts.isTemplateExpression(node)) return evaluateTemplate(project, node);
    return ts.isIdentifier(node) || isAccess(node) ? evaluateName(project, node) : literalValue(node);
  },
  undefined,
);

function evaluateBinary(project: Project, { left, operatorToken, right }: ts.BinaryExpression): Primitive | undefined {
  const b = isArithmetic(operatorToken.kind) ? evaluate(project, right) : undefined;
  const a = b === undefined ? undefined : evaluate(project, left);
  return a === undefined || b === undefined ? undefined : applyBinary(operatorToken.kind, a, b);
}

function evaluateTemplate(project: Project, { head, templateSpans }: ts.TemplateExpression): Primitive | undefined {
  let text: Primitive | undefined = head.text;
  for (const { expression, literal } of templateSpans) {
    const part = evaluate(project, expression);
    if (part === undefined || text === undefined) return undefined;
    text = withinLimits(`${String(text)}${String(part)}${literal.text}`);
  }
  return text;
}

function evaluateName(project: Project, name: ts.Expression): Primitive | undefined {
  const builtIn = builtInValue(lastNameOf(name), () => globalNameOf(project, name));
  if (builtIn !== undefined) return builtIn;
  const constant = constantOf(project, name);
  return constant && !constant.mutable ? constant.value : undefined;
}
