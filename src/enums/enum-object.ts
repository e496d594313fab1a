import ts from 'typescript';
import { isAmbient, isConstBinding } from '../syntax/declarations.js';
import { lastNameOf, nameOf } from '../syntax/names.js';
import { isConstCast, isWrapper, unwrap } from '../syntax/wrappers.js';
import { bindingOf, builtInName } from './symbols.js';

/** A native enum, or a `const` bound to an `as const` or frozen object literal with no getter. */
export interface EnumObject {
  readonly declaration: ts.EnumDeclaration | ts.VariableDeclaration;
  /** Every declaration that adds to the object at run time, merged namespaces included. */
  readonly parts: readonly ts.Declaration[];
  readonly literal?: ts.ObjectLiteralExpression;
  readonly isFrozen: boolean;
}

/** The enum that an expression names, also through `const Alias = Color`. */
export function enumNamedBy(program: ts.Program, expression: ts.Expression): EnumObject | undefined {
  const seen = new Set<ts.Symbol>();
  for (let symbol = bindingOf(program, expression); symbol && !seen.has(symbol);) {
    seen.add(symbol);
    const parts = runtimeDeclarations(symbol);
    const native = parts.find(ts.isEnumDeclaration);
    if (native && symbol.flags & ts.SymbolFlags.RegularEnum) return { declaration: native, parts, isFrozen: false };
    const declaration = parts.find(ts.isVariableDeclaration);
    if (!declaration?.initializer || !isConstBinding(declaration)) return undefined;
    const constant = constantLiteral(program, declaration.initializer);
    if (constant) return { declaration, parts, ...constant };
    symbol = bindingOf(program, declaration.initializer);
  }
  return undefined;
}

function constantLiteral(
  program: ts.Program,
  initializer: ts.Expression,
): Pick<EnumObject, 'literal' | 'isFrozen'> | undefined {
  let [node, isConst, isFrozen] = [initializer, false, false];
  for (;;) {
    isConst ||= isConstCast(node);
    if (isWrapper(node)) node = node.expression;
    else if (ts.isCallExpression(node) && node.arguments[0] && isFreeze(program, node)) {
      [node, isFrozen] = [node.arguments[0], true];
    } else break;
  }
  if (!(isConst || isFrozen) || !ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.some(ts.isGetAccessor) ? undefined : { literal: node, isFrozen };
}

export function isFreeze(program: ts.Program, { expression }: ts.CallExpression): boolean {
  return lastNameOf(expression) === 'freeze' && builtInName(program, expression) === 'Object.freeze';
}

/** The declarations of a symbol that are more than types. */
export function runtimeDeclarations(symbol: ts.Symbol): ts.Declaration[] {
  return (symbol.declarations ?? []).filter(declaration => !isErased(declaration));
}

function isErased(node: ts.Node): boolean {
  if (ts.isModuleDeclaration(node)) return !node.body || isErased(node.body);
  if (ts.isModuleBlock(node)) return node.statements.every(isErased);
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node) ||
    isJsEnumTag(node)
  );
}

/** TypeScript lists an `@enum` tag, or the name that it stands on, among the declarations. */
function isJsEnumTag(node: ts.Node): boolean {
  return ts.isJSDocEnumTag(node) || ts.isIdentifier(node);
}

function nativeMembers({ parts }: EnumObject): ts.EnumMember[] {
  return parts.filter(ts.isEnumDeclaration).flatMap(part => [...part.members]);
}

/** The names of the members that also map back from their number. A computed member is always numeric. */
export function reverseMappedNames(program: ts.Program, target: EnumObject): string[] {
  if (target.parts.some(isAmbient)) return [];
  const checker = program.getTypeChecker();
  const isNumeric = (member: ts.EnumMember): boolean => {
    if (!member.initializer) return true;
    if (ts.isStringLiteralLike(member.initializer)) return false;
    const value = checker.getConstantValue(member);
    if (value !== undefined) return typeof value === 'number';
    return (checker.getTypeAtLocation(member.initializer).flags & ts.TypeFlags.NumberLike) !== 0;
  };
  return nativeMembers(target)
    .filter(isNumeric)
    .map(member => nameOf(member) ?? '');
}

/** Whether the members are the same each time the declaration runs. */
export function hasFixedMembers({ literal }: EnumObject): boolean {
  const isFixed = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (ts.isPrefixUnaryExpression(node)) return isFixed(node.operand);
    return ts.isBinaryExpression(node)
      ? ts.isNumericLiteral(node.left) && isFixed(node.right)
      : ts.isLiteralExpression(node);
  };
  return !literal || literal.properties.every(member => ts.isPropertyAssignment(member) && isFixed(member.initializer));
}

/** What `Object.values` gives, in no order, if every value is a known string or number. */
export function knownValues(program: ts.Program, target: EnumObject): (string | number)[] | undefined {
  const checker = program.getTypeChecker();
  if (target.parts.some(ts.isModuleDeclaration)) return undefined;
  const values = target.literal
    ? target.literal.properties.map(member => literalValue(checker, member))
    : [
        ...nativeMembers(target).map(member => checker.getConstantValue(member)),
        ...reverseMappedNames(program, target),
      ];
  return values.every(value => value !== undefined && !Number.isNaN(value))
    ? (values as (string | number)[])
    : undefined;
}

function literalValue(checker: ts.TypeChecker, member: ts.ObjectLiteralElementLike): string | number | undefined {
  if (!ts.isPropertyAssignment(member) && !ts.isShorthandPropertyAssignment(member)) return undefined;
  const value = ts.isPropertyAssignment(member) ? unwrap(member.initializer) : member.name;
  if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.LessThanLessThanToken) {
    const { left, right } = value;
    return ts.isNumericLiteral(left) && ts.isNumericLiteral(right)
      ? Number(left.text) << Number(right.text)
      : undefined;
  }
  const type = checker.getTypeAtLocation(value);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}
