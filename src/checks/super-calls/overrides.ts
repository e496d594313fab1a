import ts from 'typescript';
import { annotationNamed, isFromCatalog, type Annotation } from '../../contracts/annotation.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { ancestorsOf, basesOf } from '../../symbols/inheritance.js';
import { calledBy, forwardingOf } from '../../syntax/calls.js';
import { bodyOf, hasModifier, heritageOf, initializerOf, isStatic, signatureIn } from '../../syntax/declarations.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { dottedNameOf, identifiersIn } from '../../syntax/references.js';
import { someNode } from '../../syntax/walk.js';
import { castType, unwrap } from '../../syntax/wrappers.js';
import { startOf } from '../../values/guards/guard-index.js';
import {
  extendsOnly,
  extensionOf,
  extensionOfObject,
  isExtendCall,
  isMixinCall,
  membersAbove,
  objectsIn,
  type Extension,
} from './extensions.js';

/* Finds the members of a file that override one tagged `@CallSuper`. */

export type Member = ts.ClassElement | ts.ObjectLiteralElementLike;

/** A member with a body that overrides another. */
export interface Override {
  readonly member: Member;
  readonly name: ts.PropertyName;
  /** The member itself, or the function that it is initialised with. */
  readonly fn: ts.SignatureDeclaration;
  readonly body: ts.ConciseBody;
  /** The declarations that `super` reaches. */
  readonly bases: readonly ts.Declaration[];
  /** All that it overrides, nearest first. */
  readonly ancestors: readonly ts.Node[];

  /** Set for a member of the object in `Base.extend({…})`. */
  readonly extension?: Extension | undefined;
}

const { ExtendsKeyword, SuperKeyword, ThisKeyword } = ts.SyntaxKind;

/** An abstract member has no body to call, and a field is not on the prototype, where `super` looks. */
function isReachable(base: ts.Node): boolean {
  const isField =
    ts.isPropertyDeclaration(base) && !hasModifier(base, ts.ModifierFlags.Static | ts.ModifierFlags.Accessor);
  return !isField && !hasModifier(base, ts.ModifierFlags.Abstract);
}

/** The member itself, or the function that it starts as. */
function functionOfMember(member: Member): ts.SignatureDeclaration | undefined {
  const initializer = initializerOf(member);
  const fn = initializer ? unwrap(initializer) : member;
  return ts.isFunctionLike(fn) ? fn : undefined;
}

/** The checker gives up on a base that `extend` made, or that may be no class. One that is cast is hidden on purpose. */
function isLostBase({ checker }: Project, base: ts.ExpressionWithTypeArguments): boolean {
  const cast = ts.findAncestor(unwrap(base.expression), node =>
    node === base ? 'quit' : castType(node) !== undefined,
  );
  return !cast && (checker.getTypeAtLocation(base).flags & ts.TypeFlags.Any) !== 0;
}

function lineOf(project: Project, member: Member): Pick<Override, 'bases' | 'ancestors' | 'extension'> {
  if (ts.isObjectLiteralExpression(member.parent)) {
    const extension = extensionOfObject(project, member.parent);
    const ancestors = extension ? membersAbove(project, extension, member) : [];
    return { bases: ancestors.slice(0, 1), ancestors, extension };
  }
  const bases = basesOf(project, member);
  const [base] = heritageOf(member.parent, ExtendsKeyword);
  if (base && bases.length === 0 && !isStatic(member) && isLostBase(project, base)) {
    const extension = extensionOf(project, base.expression);
    const ancestors = extension ? membersAbove(project, extension, member) : [];
    return { bases: ancestors.slice(0, 1), ancestors };
  }
  return { bases, ancestors: bases.some(isReachable) ? ancestorsOf(project, member) : [] };
}

export function overrideOf(project: Project, member: Member): Override | undefined {
  const { name } = member;
  const fn = functionOfMember(member);
  const body = fn && bodyOf(fn);
  if (!name || !body) return undefined;
  const line = lineOf(project, member);
  return line.ancestors.length > 0 ? { member, name, fn, body, ...line } : undefined;
}

/** `super.m()` or `this._super()`, as a statement or returned. */
function callsSuper(statement: ts.Statement): boolean {
  const value =
    ts.isExpressionStatement(statement) || ts.isReturnStatement(statement) ? statement.expression : undefined;
  const call = value && unwrap(value);
  if (!call || !ts.isCallExpression(call)) return false;
  return startOf(call).kind === SuperKeyword || dottedNameOf(calledBy(call)) === 'this._super';
}

/** Whether a member does more than pass the call on. */
function hasStatements(member: ts.Node): boolean {
  const fn = signatureIn(member);
  const body = fn && bodyOf(fn);
  const statements = body && ts.isBlock(body) ? body.statements : [];
  return !statements.every(callsSuper);
}

/** `patch.set.call(this, …)` in `set`: a library's method cannot be edited, so a mended copy of it runs instead. */
function runsCopyOf(member: Member, node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || !forwardingOf(node) || !isAccess(node.expression)) return false;
  const [receiver] = node.arguments;
  const fn = unwrap(node.expression.expression);
  const isOfOther = !isAccess(fn) || (fn.expression.kind !== ThisKeyword && fn.expression.kind !== SuperKeyword);
  return isOfOther && lastNameOf(fn) === nameOf(member) && receiver?.kind === ThisKeyword;
}

/** Whether a pack's entry says that this override loses nothing without the call. */
function isExcused(project: Project, { ancestors, body, member }: Override, tag: Annotation): boolean {
  if (isFromCatalog(tag) && someNode(body, node => runsCopyOf(member, node))) return true;
  const { isEmpty, isEmptyOn, orCalls } = 'entry' in tag ? tag.entry : {};
  if (isEmptyOn !== undefined && extendsOnly(project, member, isEmptyOn)) return true;
  if (isEmpty && !ancestors.some(hasStatements)) return true;
  return orCalls !== undefined && identifiersIn(body.getSourceFile(), body, orCalls).length > 0;
}

export interface TaggedOverride extends Override {
  readonly tag: Annotation;
}

function taggedOverrideOf(project: Project, member: Member): TaggedOverride | undefined {
  const mayHaveTag = member.name && functionOfMember(member) && project.prefilter(project, member, 'super');
  const override = mayHaveTag ? overrideOf(project, member) : undefined;
  const tag = override?.ancestors
    .filter(isReachable)
    .map(base => annotationNamed(project, base, 'CallSuper'))
    .find(Boolean);
  return override && tag && !isExcused(project, override, tag) ? { ...override, tag } : undefined;
}

/** The overrides of `@CallSuper` members in a file. */
export function overridesIn(project: Project, file: ts.SourceFile): TaggedOverride[] {
  const members: Member[] = [];
  for (const owner of nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression))
    if (heritageOf(owner, ExtendsKeyword).length > 0) for (const member of owner.members) members.push(member);
  const hasExtensions = /\bextend\b|Mixin/.test(file.text);
  for (const call of hasExtensions ? nodesOf(file, ts.SyntaxKind.CallExpression) : [])
    if (isExtendCall(call) || isMixinCall(call))
      members.push(...objectsIn(call).flatMap(({ properties }) => properties));
  return foundAt(taggedOverrideOf, project, members);
}
