import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { enumSideOf } from '../../constants/enum-types.js';
import { enumerationOfType } from '../../constants/enumerations.js';
import { valueOfType } from '../../constants/literals.js';
import { inventoryOf } from '../../contracts/inventory.js';
import { hasStrictNullChecks, type Project } from '../../project/project.js';
import { chosenSignatureOf } from '../../symbols/callees.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isCall } from '../../syntax/calls.js';
import { writtenTypeOf } from '../../syntax/declarations.js';
import { keyOfBinding } from '../../syntax/names.js';
import { isLogical } from '../../syntax/truth-tests.js';
import { castType, isWrapper, unwrap } from '../../syntax/wrappers.js';
import { declaredOrKnownValues } from '../../values/typedef-values.js';
import { falsyMemberOf, isFalsy, meansAbsence, type FalsyMember } from './falsy-member.js';
import { hasFalsyMembers, mayBeEnum } from './presence.js';

/* Whether a tested expression may hold the falsy member of a native enum, a const object or a typedef. */

const MAX_STEPS = 8;

/** The type that is written for what an expression reads or calls, or for the source of a variable that has none. */
function typeWrittenFor(project: Project, expression: ts.Expression, steps = MAX_STEPS): ts.TypeNode | undefined {
  const { checker } = project;
  const further = (node: ts.Expression | undefined): ts.TypeNode | undefined =>
    node && steps > 0 ? typeWrittenFor(project, node, steps - 1) : undefined;
  if (isWrapper(expression)) return castType(expression) ?? further(expression.expression);
  if (ts.isBinaryExpression(expression))
    return isLogical(expression.operatorToken.kind) ? further(expression.right) : undefined;
  const callee = isCall(expression) ? chosenSignatureOf(project, expression)?.declaration : undefined;
  const declaration = callee ?? declarationOf(symbolOf(project, expression));
  if (!declaration) return undefined;
  if (!ts.isBindingElement(declaration))
    return (
      writtenTypeOf(declaration) ??
      (ts.isVariableDeclaration(declaration) ? further(declaration.initializer) : undefined)
    );
  const owner = checker.getNonNullableType(checker.getTypeAtLocation(declaration.parent));
  const property = declarationOf(owner.getProperty(keyOfBinding(declaration) ?? ''));
  return property && writtenTypeOf(property);
}

function inNativeEnum(project: Project, parts: readonly ts.Type[]): FalsyMember | undefined {
  const type = parts.find(part => part.flags & ts.TypeFlags.EnumLike && isFalsy(valueOfType(part)));
  const enumeration = type && enumerationOfType(project, type);
  const member = enumeration && falsyMemberOf(project, enumeration);
  return member && { ...member, type };
}

function inConstObject(project: Project, subject: ts.Expression, parts: readonly ts.Type[]): FalsyMember | undefined {
  const type = parts.find(part => isFalsy(valueOfType(part)));
  const isWide = parts.some(({ flags }) => flags & (ts.TypeFlags.Number | ts.TypeFlags.String));
  const node = type || isWide ? typeWrittenFor(project, subject) : undefined;
  const { enumeration, side, isList } = (node && enumSideOf(project, { node })) ?? {};
  if (!enumeration || side !== 'value' || isList) return undefined;
  const [first] = enumeration.members;
  const member = first && mayBeEnum(first.declaration.parent) ? falsyMemberOf(project, enumeration) : undefined;
  return member && { ...member, type };
}

function inTypedef(project: Project, subject: ts.Expression): FalsyMember | undefined {
  const typedefs = declaredOrKnownValues(project, subject).filter(value => value.kind === 'typedef');
  // The catalog's typedefs are the platform's, where `getDay() || 7` is an idiom.
  const falsy = typedefs
    .filter(({ typedef, tested }) => !typedef.flag && typedef.origin.reading === 'all' && tested !== 'opaque')
    .flatMap(({ members }) => members.filter(({ value }) => isFalsy(value)));
  const [first] = falsy;
  const isMeant = falsy.some(({ label, path }) => meansAbsence(path?.at(-1) ?? label.replace(/.*\./, '')));
  if (first?.value === undefined || isMeant) return undefined;
  const values = typedefs.flatMap(({ typedef }) => typedef.members.map(({ value }) => value));
  return { label: first.label, value: first.value, values };
}

/** By its type, by the type under a cast, or as an entry of an open table, whose type leaves `undefined` out. */
function mayBeMissing({ checker }: Project, subject: ts.Expression): boolean {
  const inner = unwrap(subject);
  const has = (node: ts.Node, flags: number): boolean => {
    const type = checker.getTypeAtLocation(node);
    return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).some(part => part.flags & flags);
  };
  const missing = ts.TypeFlags.VoidLike | ts.TypeFlags.Null;
  const isCast = inner !== subject && !ts.isNonNullExpression(inner.parent);
  if (has(subject, missing) || (isCast && has(inner, missing | ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return true;
  return (
    ts.isElementAccessExpression(inner) &&
    checker.getTypeAtLocation(inner.expression).getStringIndexType() !== undefined
  );
}

/** The falsy member that an expression may hold here, if it may also be missing. */
export function falsyMemberIn(project: Project, subject: ts.Expression): FalsyMember | undefined {
  const mayBeTypedef = inventoryOf(project).typedefs && project.prefilter(project, subject, 'reading');
  if (!mayBeTypedef && !hasFalsyMembers(project)) return undefined;
  const { checker } = project;
  const type = checker.getTypeAtLocation(subject);
  const parts = unionConstituents(checker.getBaseConstraintOfType(type) ?? type);
  if (hasStrictNullChecks(project) && !mayBeMissing(project, subject)) return undefined;
  const inEnum = inNativeEnum(project, parts) ?? inConstObject(project, subject, parts);
  return inEnum ?? (mayBeTypedef ? inTypedef(project, subject) : undefined);
}
