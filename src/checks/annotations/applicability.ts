import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { inheritedAnnotations } from '../../contracts/annotation.js';
import { isKind, type Constraint } from '../../contracts/model.js';
import { untaggedPlaceOf } from '../../contracts/places.js';
import { applyConstraint } from '../../contracts/tag-application.js';
import type { Project } from '../../project/project.js';
import { isEmptyResult } from '../../symbols/callees.js';
import { bodyOf, hasModifier, initializerOf, signatureIn, writtenTypeOf } from '../../syntax/declarations.js';
import { isObjectLiteral } from '../../syntax/literals.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import type { DocTag } from '../../tags/doc-tags.js';
import { TAG_SPECS, type TagName } from '../../tags/tag-names.js';

/** Says, as a clause, why a tag cannot stand on a declaration. */
type Check = (project: Project, target: ts.Node) => string | undefined;

function isTypeDeclaration(node: ts.Node): boolean {
  return (
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node)
  );
}

function mayBeCalled({ checker }: Project, target: ts.Node): boolean {
  if (ts.isJSDocSignature(target) || (signatureIn(target) && !ts.isAccessor(target))) return true;
  if (ts.isSourceFile(target) || ts.isExportAssignment(target)) return ts.isExportAssignment(target);
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(target)));
  return unionConstituents(type).some(part => part.flags & ts.TypeFlags.Any || part.getCallSignatures().length > 0);
}

const callable: Check = (project, target) => (mayBeCalled(project, target) ? undefined : 'it applies to functions');

const callableOrType: Check = (project, target) =>
  isTypeDeclaration(target) || mayBeCalled(project, target)
    ? undefined
    : 'it applies to functions, classes, interfaces and type aliases';

const hasResult: Check = (project, target) => {
  const signature = isTypeDeclaration(target) || ts.isAccessor(target) ? undefined : signatureIn(target);
  if (!signature) return callableOrType(project, target);
  const body = bodyOf(signature);
  // A body that only throws is a placeholder for overrides that do return something.
  const isPlaceholder =
    !writtenTypeOf(signature) && (!body || (ts.isBlock(body) && body.statements.some(ts.isThrowStatement)));
  const result = project.checker.getSignatureFromDeclaration(signature)?.getReturnType();
  return result && !isPlaceholder && isEmptyResult(project, result) ? 'this function returns nothing' : undefined;
};

const overridable: Check = (_, target) => {
  if (hasModifier(target, ts.ModifierFlags.Abstract)) return 'an abstract member has nothing to call';
  const isMember =
    ts.isClassLike(target.parent) ||
    ts.isTypeElement(target) ||
    (isJavaScript(target) && ts.isBinaryExpression(target));
  const isMethod = !ts.isSourceFile(target) && isMember && signatureIn(target) && !ts.isConstructorDeclaration(target);
  return isMethod ? undefined : "it applies to a class's methods and accessors";
};

const member: Check = (_, target) =>
  ts.isClassElement(target) ||
  ts.isTypeElement(target) ||
  ts.isEnumMember(target) ||
  ts.isObjectLiteralElement(target) ||
  ts.isTypeAliasDeclaration(target) ||
  ts.isJSDocPropertyTag(target) ||
  ts.isJSDocTypedefTag(target) ||
  ts.isParameter(target)
    ? undefined
    : 'it applies to properties';

const renamable: Check = (project, target) =>
  ts.isInterfaceDeclaration(target) || ts.isClassDeclaration(target) || !member(project, target)
    ? undefined
    : 'it applies to properties, enum members, interfaces and classes';

const adaptable: Check = (project, target) =>
  ts.isEnumDeclaration(target) || !renamable(project, target)
    ? undefined
    : 'it applies to properties, type aliases, enums, interfaces and classes';

const ignorable: Check = (project, target) => {
  const isProperty =
    ((ts.isTypeElement(target) || ts.isClassElement(target) || ts.isObjectLiteralElement(target)) &&
      target.name !== undefined) ||
    ts.isParameterPropertyDeclaration(target, target.parent) ||
    ts.isJSDocPropertyTag(target);
  if (!isProperty) return 'it applies to properties';
  const isOptional = ts.isJSDocPropertyTag(target)
    ? target.isBracketed || (target.typeExpression && ts.isJSDocOptionalType(target.typeExpression.type))
    : 'questionToken' in target && target.questionToken;
  return isOptional || inheritedAnnotations(project, target, ({ name }) => name === 'default').length > 0
    ? undefined
    : 'JSON will not hold this property, so it must be optional or have a @default';
};

const listOfVariants: Check = (project, target) => {
  const { checker } = project;
  const isOpen = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable)) !== 0;
  const isTag = (property: ts.Symbol): boolean => {
    const parts = unionConstituents(checker.getTypeOfSymbol(property)).flatMap(intersectionConstituents);
    const booleans = parts.filter(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
    return booleans.length === 1 || parts.some(part => isOpen(part) || part.isLiteral());
  };
  const isVariant = (type: ts.Type): boolean => isOpen(type) || checker.getPropertiesOfType(type).some(isTag);
  const holdsVariants = (type: ts.Type): boolean =>
    isOpen(type) || [type.getNumberIndexType() ?? []].flat().flatMap(unionConstituents).some(isVariant);
  if (!member(project, target)) {
    const written = writtenTypeOf(target);
    const type = written ? checker.getTypeFromTypeNode(written) : checker.getTypeAtLocation(target);
    if (unionConstituents(type).some(holdsVariants)) return undefined;
  }
  return 'it applies to an array of a discriminated union';
};

const CHECKS: Partial<Record<TagName, Check>> = {
  CheckResult: hasResult,
  CanIgnoreReturnValue: callableOrType,
  CallSuper: overridable,
  HotPath: callable,
  SerializedName: renamable,
  EmptyToNull: member,
  JsonAdapter: adaptable,
  JsonIgnore: ignorable,
  SkipUnknown: listOfVariants,
};

function needsOf(constraint: Constraint): string {
  if (constraint.kind === 'size') return 'strings and collections';
  return constraint.kind === 'typedef' && constraint.base === 'string' ? 'strings' : 'numbers';
}

/** An enum, a namespace or an object, whose members take a kind from it. */
function holdsConstants(target: ts.Node): boolean {
  if (ts.isEnumDeclaration(target) || ts.isModuleDeclaration(target)) return true;
  const [type, initializer] = [writtenTypeOf(target), initializerOf(target)];
  const isNamed =
    ts.isVariableDeclaration(target) || ts.isPropertyAssignment(target) || ts.isPropertyDeclaration(target);
  const hasMembers = type !== undefined && ts.isTypeLiteralNode(type) && type.members.some(ts.isPropertySignature);
  return isNamed && (hasMembers || (initializer !== undefined && isObjectLiteral(initializer)));
}

function constraintProblem(project: Project, constraint: Constraint, declaration: ts.Node): string | undefined {
  const target = signatureIn(declaration) ?? declaration;
  if (ts.isVariableDeclaration(target) && ts.isObjectBindingPattern(target.name))
    return 'it cannot apply to a pattern; put it on the property that is read';
  const isPlace =
    !ts.isClassLike(target) &&
    !ts.isInterfaceDeclaration(target) &&
    !ts.isEnumDeclaration(target) &&
    !ts.isModuleDeclaration(target) &&
    !ts.isConstructorDeclaration(target);
  if (isPlace && applyConstraint(project, untaggedPlaceOf(project, target), constraint)) return undefined;
  if (isKind(constraint) && holdsConstants(target)) return undefined;
  if (!isPlace) return 'it applies to parameters, results, properties, variables and type aliases';
  const isHolder = !ts.isFunctionLike(target) && !ts.isJSDocSignature(target) && !isTypeDeclaration(target);
  if (isHolder && mayBeCalled(project, target)) return undefined;
  const subject = ts.isFunctionLike(target) && !ts.isAccessor(target) ? 'the result' : 'this';
  const written = writtenTypeOf(target)?.getText().replace(/\s+/g, ' ');
  return `it applies to ${needsOf(constraint)}, and ${subject} is ${written && written.length < 60 ? `\`${written}\`` : 'none'}`;
}

export function applicabilityProblem(
  project: Project,
  tag: DocTag,
  constraint: Constraint | undefined,
  target: ts.Node,
): string | undefined {
  const { family } = TAG_SPECS[tag.name];
  if (ts.isSourceFile(target))
    return family === 'thread' || family === 'requirement' || tag.name === 'Keep'
      ? undefined
      : 'it cannot apply to a whole file';
  return constraint && constraint.kind !== 'nullness'
    ? constraintProblem(project, constraint, target)
    : CHECKS[tag.name]?.(project, target);
}
