import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { bodyOf, isStatic } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { declaredAround, declaredOn, type Layers, type RequirementKind } from './declared.js';
import type { Use } from './uses.js';

/* Which requirements apply to one use of a declaration. */

type Finder = <Kind extends RequirementKind>(
  project: Project,
  use: Use,
  declaration: ts.Node,
  kind: Kind,
) => Layers<Kind>;

function ownLayer<Kind extends RequirementKind>(project: Project, declaration: ts.Node, kind: Kind): Layers<Kind> {
  return [declaredOn(project, declaration, kind)].filter(stated => stated.length > 0);
}

/** A type's methods are written elsewhere, so the file that declares it says nothing of them, unless it only declares. */
function leavesType(outer: ts.Node): boolean {
  const isFile = ts.isSourceFile(outer) || ts.isModuleBlock(outer);
  return isFile && !outer.getSourceFile().isDeclarationFile;
}

/** A function's tag is about calls of it, and not about what it declares or returns. */
function codeAround<Kind extends RequirementKind>(project: Project, declaration: ts.Node, kind: Kind): Layers<Kind> {
  const isInType = (node: ts.Node): boolean => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const type = ts.findAncestor(declaration, isInType);
  const isBeyond = (outer: ts.Node): boolean => ts.isFunctionLike(outer) || (type !== undefined && leavesType(outer));
  return declaredAround(project, declaration, kind, isBeyond);
}

function holdsFunction({ checker }: Project, declaration: ts.Node): boolean {
  if (ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return true;
  return checker.getNonNullableType(checker.getTypeAtLocation(declaration)).getCallSignatures().length > 0;
}

/** Threads and permissions are needed where code runs. Passing a function on needs none, nor does a class's data. */
const toRun: Finder = (project, { call, signature }, declaration, kind) => {
  if (ts.isAccessor(declaration)) return codeAround(project, declaration, kind);
  const own = ownLayer(project, declaration, kind);
  if (!call)
    return own.some(([first]) => first?.carrier === declaration) && !holdsFunction(project, declaration) ? own : [];
  if (!signature || signature === declaration) return codeAround(project, declaration, kind);
  const behind = codeAround(project, signature, kind);
  if (signature.parent === declaration) return behind;
  // A variable that only holds a function from elsewhere does not move it to its own file's thread.
  const isElsewhere = bodyOf(signature) !== undefined || ts.isFunctionDeclaration(signature);
  return [
    ...own,
    ...behind,
    ...(isElsewhere && !ts.isClassLike(declaration) ? [] : codeAround(project, declaration, kind)),
  ];
};

/** Whether a member is read from an object whose type is the member's class itself, and not a subclass. */
function isOnOwnClass({ checker }: Project, { name: { parent } }: Use, owner: ts.Node): boolean {
  if (!isAccess(parent)) return true;
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(parent.expression)));
  return type.getSymbol()?.declarations?.some(found => found === owner) ?? false;
}

function isNamelessSignature(signature: ts.Node): boolean {
  return (
    ts.isConstructorDeclaration(signature) ||
    ts.isConstructSignatureDeclaration(signature) ||
    ts.isCallSignatureDeclaration(signature) ||
    ts.isJSDocSignature(signature) ||
    (ts.isFunctionTypeNode(signature) && ts.isTypeAliasDeclaration(signature.parent))
  );
}

/** API levels and restrictions are needed wherever a declaration is named. */
const toName: Finder = (project, use, declaration, kind) => {
  const { name, signature } = use;
  if (name.kind === ts.SyntaxKind.SuperKeyword) return ownLayer(project, declaration, kind);
  // A tagged object is reported where it is named. Its properties may be handed out by other ways.
  const isBeyond = (outer: ts.Node): boolean => ts.isFunctionLike(outer) || ts.isObjectLiteralExpression(outer);
  // Production code uses the instances of a class that is only exported for tests, and the subclasses of an internal one.
  const around = declaredAround(project, declaration, kind, isBeyond).filter(([first]) => {
    const isFromClass =
      first && kind === 'restriction' && first.carrier !== declaration && ts.isClassLike(first.carrier);
    if (!isFromClass) return true;
    return (first.tag.name === 'RestrictTo' || isStatic(declaration)) && isOnOwnClass(project, use, first.carrier);
  });
  // A constructor or a function type has no name of its own, at which it could have been reported.
  const isNameless = signature && signature !== declaration && isNamelessSignature(signature);
  return isNameless ? [...ownLayer(project, signature, kind), ...around] : around;
};

/** What a use needs, nearest first. Where it may be one of several declarations, each must need something. */
export function needsOf<Kind extends RequirementKind>(project: Project, use: Use, kind: Kind): Layers<Kind> {
  const find = kind === 'thread' || kind === 'permission' ? toRun : toName;
  const needs = use.declarations.map(declaration => find(project, use, declaration, kind));
  return needs.every(layers => layers.length > 0) ? (needs[0] ?? []) : [];
}
