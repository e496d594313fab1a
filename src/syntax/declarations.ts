import ts from 'typescript';
import { textOfName } from './names.js';
import { walk } from './walk.js';
import { isJavaScript, unwrap, withWrappers } from './wrappers.js';

/* The parts of a declaration, in TypeScript's syntax or in JavaScript's with JSDoc. */

const { SyntaxKind } = ts;

export function hasModifier(node: ts.Node, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;
}

export function isStatic(member: ts.Node): boolean {
  return hasModifier(member, ts.ModifierFlags.Static);
}

/** Whether the declaration only describes something that exists elsewhere. */
export function isAmbient(node: ts.Node): boolean {
  if (node.getSourceFile().isDeclarationFile) return true;
  return ts.findAncestor(node, ancestor => hasModifier(ancestor, ts.ModifierFlags.Ambient)) !== undefined;
}

export function isConstBinding(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (node.kind !== SyntaxKind.BinaryExpression) return false;
  const { kind } = (node as ts.BinaryExpression).operatorToken;
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
}

export function initializerOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  // JavaScript declares by assigning: `exports.A = 1`.
  if (isAssignment(declaration)) return declaration.right;
  if (ts.isPropertyAccessExpression(declaration) && isAssignment(declaration.parent)) return declaration.parent.right;
  return ts.hasOnlyExpressionInitializer(declaration) ? declaration.initializer : undefined;
}

/** The type written for a declaration, or for a signature's result, in TypeScript's syntax or in JSDoc's. */
export function writtenTypeOf(declaration: ts.Node): ts.TypeNode | undefined {
  if (ts.isJSDocPropertyLikeTag(declaration)) return declaration.typeExpression?.type;
  if (ts.isJSDocSignature(declaration)) return declaration.type?.typeExpression?.type;
  if (ts.isJSDocTypedefTag(declaration)) {
    const { typeExpression } = declaration;
    return typeExpression && ts.isJSDocTypeExpression(typeExpression) ? typeExpression.type : undefined;
  }
  const { type } = declaration as { type?: ts.TypeNode };
  if (type || !isJavaScript(declaration)) return type;
  if (ts.isFunctionLike(declaration)) return ts.getJSDocReturnType(declaration);
  return ts.getJSDocType(ts.isPropertyAccessExpression(declaration) ? declaration.parent : declaration);
}

/** The variable, property, parameter or alias that a function or a function type is written for. */
export function holderOf(signature: ts.Node): ts.Node | undefined {
  if (ts.isFunctionTypeNode(signature) || ts.isConstructorTypeNode(signature)) {
    let type: ts.Node = signature;
    while (ts.isParenthesizedTypeNode(type.parent) || ts.isUnionTypeNode(type.parent)) type = type.parent;
    return ts.isTypeNode(type.parent) || ts.isFunctionLike(type.parent) ? undefined : type.parent;
  }
  if (!ts.isArrowFunction(signature) && !ts.isFunctionExpression(signature)) return undefined;
  const value = withWrappers(signature);
  return initializerOf(value.parent) === value ? value.parent : undefined;
}

/** The reverse of `holderOf`: the signature that a declaration is or holds. */
export function signatureIn(declaration: ts.Node): ts.SignatureDeclaration | undefined {
  if (ts.isFunctionLike(declaration)) return declaration;
  const written = writtenTypeOf(declaration);
  const inType = written && functionTypeIn(written);
  if (inType) return inType;
  const initializer = initializerOf(declaration);
  const value = initializer && unwrap(initializer);
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}

function functionTypeIn(type: ts.TypeNode): ts.SignatureDeclaration | undefined {
  if (ts.isParenthesizedTypeNode(type)) return functionTypeIn(type.type);
  if (ts.isUnionTypeNode(type)) return type.types.map(functionTypeIn).find(Boolean);
  return ts.isFunctionTypeNode(type) || ts.isConstructorTypeNode(type) ? type : undefined;
}

export function bodyOf(declaration: ts.Node): ts.ConciseBody | undefined {
  return ts.isFunctionLike(declaration) && 'body' in declaration ? declaration.body : undefined;
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

export type Signature = ts.SignatureDeclaration | ts.JSDocSignature;
export type Parameter = ts.ParameterDeclaration | ts.JSDocParameterTag;

/** The parameters that take arguments, so without `this`. */
export function parametersOf<Of extends Signature>(signature: Of): readonly Of['parameters'][number][] {
  const parameters: readonly Of['parameters'][number][] = signature.parameters;
  // A parameter of JSDoc's `function(number)` has no name, whatever its type says.
  return textOfName(parameters[0]?.name) === 'this' ? parameters.slice(1) : parameters;
}

/** The parameter that receives the argument at `index`. */
export function parameterAt(signature: Signature, index: number): Parameter | undefined {
  const parameters = parametersOf(signature);
  const last = parameters.at(-1);
  return parameters[index] ?? (last && ts.isRestParameter(last) ? last : undefined);
}

/** What a function's own `return` statements give back. */
export function returnedBy(signature: ts.Node): ts.Expression[] {
  const body = bodyOf(signature);
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returned: ts.Expression[] = [];
  walk(body, node => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isVariableStatement(node);
  });
  return returned;
}

export function heritageOf(owner: ts.Node, token?: ts.SyntaxKind): readonly ts.ExpressionWithTypeArguments[] {
  const clauses = ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner) ? owner.heritageClauses : undefined;
  return (clauses ?? []).flatMap(clause => (token === undefined || clause.token === token ? clause.types : []));
}

/** The class, interface or object literal that a member belongs to. */
export function ownerOf(member: ts.Node): ts.Node {
  return ts.isParameterPropertyDeclaration(member, member.parent) ? member.parent.parent : member.parent;
}

export function isDefaultExport(declaration: ts.Node): boolean {
  return ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
}

/** The members of a native enum, which may be declared in several parts. */
export function enumMembersIn(parts: readonly ts.Node[] = []): ts.EnumMember[] {
  return parts.filter(ts.isEnumDeclaration).flatMap(({ members }) => members);
}
