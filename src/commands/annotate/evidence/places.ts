/* Tells which declaration an expression reads, and whether that declaration can take a tag. */
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { annotationsOn } from '../../../contracts/annotation.js';
import { isConstrained, type Part } from '../../../contracts/model.js';
import { placeOf } from '../../../contracts/places.js';
import { placeOfType } from '../../../contracts/type-places.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { chosenSignatureOf } from '../../../symbols/callees.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { declarationOf, symbolOf } from '../../../symbols/names.js';
import { symbolOfReference } from '../../../symbols/written-types.js';
import { bodyOf, holderOf, isAssignment, isConstBinding, writtenTypeOf } from '../../../syntax/declarations.js';
import { isAccess, nameOf, textOfName } from '../../../syntax/names.js';
import { isJavaScript, unwrap } from '../../../syntax/wrappers.js';
import { tagsOn } from '../../../tags/doc-tags.js';
import { isValueTag } from '../../../tags/tag-names.js';

/** The parameter, variable or property that an expression reads, or the function whose result it is. */
export function declarationReadBy(project: Project, expression: ts.Expression): ts.Node | undefined {
  const node = unwrap(expression);
  if (ts.isCallExpression(node)) return chosenSignatureOf(project, node)?.declaration;
  const declaration = ts.isIdentifier(node) || isAccess(node) ? declarationOf(symbolOf(project, node)) : undefined;
  return declaration && ts.isFunctionLike(declaration) && !ts.isAccessor(declaration) ? undefined : declaration;
}

/** The property that `const { mode } = options` reads. */
export function sourceOfBinding({ checker }: Project, declaration: ts.Node): ts.Node | undefined {
  if (!ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent)) return undefined;
  if (declaration.dotDotDotToken || declaration.initializer) return undefined;
  const name = textOfName(declaration.propertyName ?? declaration.name);
  const owner = checker.getNonNullableType(checker.getTypeAtLocation(declaration.parent));
  return name === undefined ? undefined : declarationOf(owner.getProperty(name));
}

/** Whether a parameter or result is that of one overload among several, which sees only some of the calls. */
export function isOverloaded({ checker }: Project, declaration: ts.Node): boolean {
  const fn = ts.isParameter(declaration) ? declaration.parent : declaration;
  if (!ts.isFunctionLike(fn) || ts.isAccessor(fn) || bodyOf(fn) || !fn.name) return false;
  return (checker.getSymbolAtLocation(fn.name)?.declarations?.length ?? 0) > 1;
}

/** The aliases that a declaration's written type names, whose tags apply to it. */
export function aliasesOf(project: Project, declaration: ts.Node): ts.Node[] {
  const type = writtenTypeOf(declaration);
  const parts: readonly ts.Node[] = type && ts.isUnionTypeNode(type) ? type.types : [type ?? declaration];
  const symbols = parts.filter(ts.isTypeReferenceNode).map(reference => symbolOfReference(project, reference));
  return symbols.flatMap(symbol => symbol?.declarations?.filter(ts.isTypeAliasDeclaration) ?? []);
}

/** A getter, its setter and the setter's parameter are one place, which the first of the two stands for. */
export function wholePlaceOf({ checker }: Project, declaration: ts.Node): ts.Node {
  if (isAssignment(declaration) && !ts.isExpressionStatement(declaration.parent)) {
    // In JavaScript, any assignment declares a property, but only a statement can have a comment.
    const assignments = checker.getSymbolAtLocation(declaration.left)?.declarations;
    return assignments?.find(({ parent }) => ts.isExpressionStatement(parent)) ?? declaration;
  }
  const accessor =
    ts.isParameter(declaration) && ts.isSetAccessor(declaration.parent) ? declaration.parent : declaration;
  if (!ts.isAccessor(accessor)) return declaration;
  return checker.getSymbolAtLocation(accessor.name)?.declarations?.find(ts.isAccessor) ?? accessor;
}

/** The top of a declaration's lineage, where one tag serves all that override it. There is none if it has two. */
export const topOf = oncePerProject((project, declaration: ts.Node): ts.Node | undefined => {
  const placesFrom = (node: ts.Node): Set<ts.Node> =>
    new Set(lineageOf(project, node).map(one => wholePlaceOf(project, one)));
  const tops = [...placesFrom(declaration)].filter(place => placesFrom(place).size === 1);
  return tops.length === 1 ? tops[0] : undefined;
});

/** A function that callers know by a name. Nobody sees the comment of a callback. */
function isNamed(fn: ts.Node): boolean {
  const holder = holderOf(fn);
  if (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) || ts.isFunctionTypeNode(fn))
    return (
      holder !== undefined && !ts.isParameter(holder) && !ts.isBindingElement(holder) && nameOf(holder) !== undefined
    );
  return (
    ts.isFunctionDeclaration(fn) ||
    ts.isConstructorDeclaration(fn) ||
    ts.isMethodDeclaration(fn) ||
    ts.isMethodSignature(fn)
  );
}

function canHaveTags(node: ts.Node): boolean {
  if (ts.isParameter(node))
    return isNamed(node.parent) && ts.isIdentifier(node.name) && node.name.text !== 'this' && !node.dotDotDotToken;
  if (isAssignment(node))
    return (
      ts.isExpressionStatement(node.parent) &&
      isAccess(node.left) &&
      node.left.expression.kind === ts.SyntaxKind.ThisKeyword
    );
  if (ts.isJSDocPropertyLikeTag(node)) return !ts.isJSDoc(node.parent);
  if (ts.isVariableDeclaration(node))
    return !isConstBinding(node) && ts.isIdentifier(node.name) && ts.isSourceFile(node.parent.parent.parent);
  const isProperty =
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isAccessor(node);
  return isProperty || ts.isTypeAliasDeclaration(node) || (isNamed(node) && !ts.isConstructorDeclaration(node));
}

function typeOf({ checker }: Project, declaration: ts.Node): ts.Type | undefined {
  const written = ts.isJSDocPropertyLikeTag(declaration) ? writtenTypeOf(declaration) : undefined;
  if (written) return checker.getTypeFromTypeNode(written);
  if (isAssignment(declaration)) {
    const symbol = checker.getSymbolAtLocation(declaration.left);
    return symbol && checker.getTypeOfSymbol(symbol);
  }
  return ts.isFunctionLike(declaration) && !ts.isAccessor(declaration)
    ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
    : checker.getTypeAtLocation(declaration);
}

/** `any` is a declaration of plain JavaScript that states no type. */
export type Base = Extract<Part['base'], 'number' | 'bigint' | 'string' | 'collection' | 'any'>;

/** Whether a declaration has a tag about its values, even a broken one. */
export function hasValueTags(project: Project, declaration: ts.Node): boolean {
  const tags = [...tagsOn(declaration), ...annotationsOn(project, declaration)];
  return tags.some(({ name }) => isValueTag(name) && !name.includes('Null'));
}

/** What a declaration holds, if it could take a value tag and nothing constrains it yet. */
export const openBaseOf = oncePerProject((project, declaration: ts.Node): Base | undefined => {
  if (!canHaveTags(declaration) || isConstrained(placeOf(project, declaration))) return undefined;
  const isTagged = lineageOf(project, declaration).some(node => hasValueTags(project, node));
  const type = isTagged ? undefined : typeOf(project, declaration);
  if (!type) return undefined;
  const isChecked = !isJavaScript(declaration);
  // In JavaScript, `mode = null` says nothing about the values that come later.
  const isUntyped = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.Any | ts.TypeFlags.Null | ts.TypeFlags.Undefined)) !== 0;
  if (unionConstituents(type).every(isUntyped)) return isChecked || writtenTypeOf(declaration) ? undefined : 'any';
  // The compiler already holds an enum or a union of literals to its members.
  const isNarrow = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.Literal)) !== 0;
  if (isChecked && unionConstituents(type).some(isNarrow)) return undefined;
  const [base, other] = new Set(placeOfType(project, type).map(part => part.base));
  return !other && (base === 'number' || base === 'bigint' || base === 'string' || base === 'collection')
    ? base
    : undefined;
});
