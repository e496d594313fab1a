/* Says what an expression is made of: members of a family, literals, other declarations, or something unknown. */
import ts from 'typescript';
import { enumsOfType } from '../../../checks/flags/flag-enums.js';
import { constantOf, evaluate, type Constant } from '../../../constants/constant.js';
import { enumSideOf } from '../../../constants/enum-types.js';
import { enumerationOfSymbol, type Enumeration } from '../../../constants/enumerations.js';
import { isArithmetic, isBitwise, operatorOf } from '../../../constants/operators.js';
import type { Primitive } from '../../../constants/primitive.js';
import { constraintOf, type Member } from '../../../contracts/model.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { providerOf } from '../../../symbols/origins.js';
import { writtenTypeOf } from '../../../syntax/declarations.js';
import { isNullish } from '../../../syntax/names.js';
import { isLogical } from '../../../syntax/truth-tests.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { declaredPlaceOf } from '../../../values/places/declared-places.js';
import { familiesOf, familyAround, type Family } from './families.js';
import { declarationReadBy, sourceOfBinding, topOf } from './places.js';

/** One thing that a declaration gets, or is compared with. */
export type Sighting = { readonly node: ts.Node } & (
  | { readonly kind: 'constant'; readonly constant: Constant }
  /** Any member, going by an enum type or a typedef. */
  | { readonly kind: 'family'; readonly family: Family; readonly isOpen: boolean }
  | { readonly kind: 'literal'; readonly value: Primitive }
  | { readonly kind: 'place'; readonly place: ts.Node }
  /** A `mix` combines or masks flags. An `amount` is arithmetic, which nobody does with members. */
  | { readonly kind: 'mix' | 'amount' | 'unknown' }
);

function operandsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.TildeToken ? [node.operand] : undefined;
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = operatorOf(node);
  if (operator === ts.SyntaxKind.EqualsToken || operator === ts.SyntaxKind.AmpersandAmpersandToken) return [node.right];
  return isLogical(operator) || isBitwise(operator) ? [node.left, node.right] : undefined;
}

export const familyOfEnum = oncePerProject((project, { members }: Enumeration): Family | undefined =>
  familyAround(
    project,
    members.map(({ declaration }) => declaration),
  ),
);

const familyOfMembers = oncePerProject((project, members: readonly Member[]): Family | undefined =>
  familyAround(
    project,
    members.map(({ constant }) => constant?.declaration),
  ),
);

/** The enum, native or const-object, that a written type stands for. */
export const familyOfWrittenType = oncePerProject((project, node: ts.TypeNode): Family | undefined => {
  const found = enumSideOf(project, { node });
  return found?.side === 'value' && !found.isList ? familyOfEnum(project, found.enumeration) : undefined;
});

/** What an expression can be, going by its typedef or its enum type. */
function declaredSightings(project: Project, node: ts.Expression, declaration: ts.Node | undefined): Sighting[] {
  const sightingOf = (family: Family | undefined, isOpen = false): Sighting =>
    family ? { kind: 'family', node, family, isOpen } : { kind: 'unknown', node };
  const parts = declaredPlaceOf(project, node).filter(({ constraints }) => constraints.length > 0);
  if (parts.length > 0) {
    const typedefs = parts.map(part => constraintOf(part, 'typedef'));
    return typedefs.map(typedef => sightingOf(typedef && familyOfMembers(project, typedef.members), typedef?.open));
  }
  const written = declaration && writtenTypeOf(declaration);
  if (written?.kind === ts.SyntaxKind.NumberKeyword || written?.kind === ts.SyntaxKind.StringKeyword) return [];
  const family = written && familyOfWrittenType(project, written);
  if (family) return [sightingOf(family)];
  const symbols = enumsOfType(project, project.checker.getTypeAtLocation(node)) ?? [];
  const enums = symbols.map(symbol => enumerationOfSymbol(project, symbol));
  return enums.map(enumeration => sightingOf(enumeration && familyOfEnum(project, enumeration)));
}

/** The declaration of the project's own code that stands for this one and for all that override it. */
export function ownPlaceOf(project: Project, declaration: ts.Node | undefined): ts.Node | undefined {
  return declaration && providerOf(project, declaration) === 'own' ? topOf(project, declaration) : undefined;
}

function sightingsOfOperand(project: Project, node: ts.Expression): Sighting[] {
  if (isNullish(node) || ts.isVoidExpression(node)) return [];
  const constant = constantOf(project, node);
  const isMember =
    constant && [constant.declaration, constant.root].some(found => familiesOf(project, found).length > 0);
  if (isMember) return [{ kind: 'constant', node, constant }];
  const value = evaluate(project, node);
  if (value !== undefined) return [{ kind: 'literal', node, value }];
  if (ts.isBinaryExpression(node) && isArithmetic(operatorOf(node)))
    return [{ kind: isShift(node) ? 'unknown' : 'amount', node }];
  const read = declarationReadBy(project, node);
  const declaration = (read && sourceOfBinding(project, read)) ?? read;
  const declared = declaredSightings(project, node, declaration);
  if (declared.length > 0) return declared;
  const place = ownPlaceOf(project, declaration);
  return [place ? { kind: 'place', node, place } : { kind: 'unknown', node }];
}

/** Code shifts a member into a word, or out of one. */
export function isShift(node: ts.BinaryExpression): boolean {
  return /^(?:<<|>>>?)$/.test(ts.tokenToString(node.operatorToken.kind) ?? '');
}

/** `byte & 0x0f` cuts a field out of a word, and says nothing about its values. */
export function isExtraction(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.AmpersandToken) return false;
  return ts.isNumericLiteral(unwrap(node.right));
}

/** The values of an expression would not do here: they do not say which untagged declaration they are from. */
export function sightingsIn(project: Project, expression: ts.Expression): Sighting[] {
  const sightings: Sighting[] = [];
  const pending = [expression];
  for (const node of pending) {
    const inner = unwrap(node);
    if (isExtraction(inner)) {
      sightings.push({ kind: 'unknown', node: inner });
      continue;
    }
    const operands = operandsOf(inner);
    if (ts.isBinaryExpression(inner) && isBitwise(operatorOf(inner))) sightings.push({ kind: 'mix', node: inner });
    if (operands) pending.push(...operands);
    else sightings.push(...sightingsOfOperand(project, inner));
  }
  return sightings;
}
