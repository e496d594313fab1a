import ts from 'typescript';
import { enumsOfType } from '../../../checks/flags/flag-enums.js';
import { constantOf, evaluate, type Constant } from '../../../constants/constant.js';
import { equalityOf, isArithmetic, isBitwise, operatorOf } from '../../../constants/operators.js';
import type { Primitive } from '../../../constants/primitive.js';
import { isConstrained } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { declarationOf } from '../../../symbols/names.js';
import { providerOf } from '../../../symbols/origins.js';
import { initializerOf, isConstBinding } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { addTo } from '../../../syntax/lists.js';
import { isNullish } from '../../../syntax/names.js';
import { isLogical } from '../../../syntax/truth-tests.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { isComparison } from '../../../values/guards/comparisons.js';
import { labelsOf } from '../../../values/guards/conditions.js';
import { declaredPlaceOf } from '../../../values/places/declared-places.js';
import { valuesOf } from '../../../values/values-of.js';
import { familiesOf, membersIn } from './families.js';
import { declarationReadBy, topOf } from './places.js';
import type { Scope } from './scope.js';

/** One thing that a place gets, or is compared with. */
export type Sighting = { readonly node: ts.Node } & (
  | { readonly kind: 'constant'; readonly constant: Constant; readonly isNamed: boolean }
  | { readonly kind: 'literal'; readonly value: Primitive }
  | { readonly kind: 'place'; readonly place: ts.Node }
  /** A `mix` combines or masks flags. Anything `unknown` shows that the place is not just for members. */
  | { readonly kind: 'mix' | 'unknown' }
);

function operandsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.TildeToken ? [node.operand] : undefined;
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = operatorOf(node);
  if (operator === ts.SyntaxKind.EqualsToken || operator === ts.SyntaxKind.AmpersandAmpersandToken) return [node.right];
  return isLogical(operator) || isBitwise(operator) ? [node.left, node.right] : undefined;
}

/** The members that an expression can be, going by its enum type or its typedef. */
function declaredMembers(project: Project, node: ts.Expression): readonly (Constant | undefined)[] {
  if (isConstrained(declaredPlaceOf(project, node)))
    return valuesOf(project, node).flatMap(value =>
      value.kind === 'typedef' ? value.typedef.members.map(({ constant }) => constant) : [undefined],
    );
  const enums = (enumsOfType(project, project.checker.getTypeAtLocation(node)) ?? []).flatMap(
    symbol => declarationOf(symbol) ?? [],
  );
  return enums.flatMap(container => membersIn(project, container).map(({ constant }) => constant));
}

function sightingsOfOperand(project: Project, node: ts.Expression): Sighting[] {
  if (isNullish(node) || ts.isVoidExpression(node)) return [];
  const constant = constantOf(project, node);
  const isMember =
    constant && [constant.declaration, constant.root].some(found => familiesOf(project, found).length > 0);
  if (isMember) return [{ kind: 'constant', node, constant, isNamed: true }];
  const value = evaluate(project, node);
  if (value !== undefined) return [{ kind: 'literal', node, value }];
  const members = declaredMembers(project, node);
  if (members.length > 0)
    return members.map(member =>
      member ? { kind: 'constant', node, constant: member, isNamed: false } : { kind: 'unknown', node },
    );
  const declaration = declarationReadBy(project, node);
  const place = declaration && providerOf(project, declaration) === 'own' ? topOf(project, declaration) : undefined;
  return [place ? { kind: 'place', node, place } : { kind: 'unknown', node }];
}

/** What an expression is made of, by name. Its values would not do: they do not say which untagged place they are from. */
export function sightingsIn(project: Project, expression: ts.Expression): Sighting[] {
  const sightings: Sighting[] = [];
  const pending = [expression];
  for (const node of pending) {
    const inner = unwrap(node);
    const operands = operandsOf(inner);
    if (ts.isBinaryExpression(inner) && isBitwise(operatorOf(inner))) sightings.push({ kind: 'mix', node: inner });
    if (operands) pending.push(...operands);
    else for (const sighting of sightingsOfOperand(project, inner)) sightings.push(sighting);
  }
  return sightings;
}

/** The place that an operand reads, also by way of `const mode = this.mode`. */
function placeReadBy(project: Project, operand: ts.Expression): ts.Node | undefined {
  const declaration = declarationReadBy(project, operand);
  const source =
    declaration && ts.isVariableDeclaration(declaration) && isConstBinding(declaration)
      ? initializerOf(declaration)
      : undefined;
  const read = (source && declarationReadBy(project, source)) ?? declaration;
  return read && providerOf(project, read) === 'own' ? topOf(project, read) : undefined;
}

function usesAt(project: Project, node: ts.BinaryExpression, other: ts.Expression): Sighting[] {
  const operator = operatorOf(node);
  const isText =
    operator === ts.SyntaxKind.PlusToken && (ts.isStringLiteralLike(other) || ts.isTemplateExpression(other));
  if (isText) return [];
  if (!isComparison(node) && !isBitwise(operator)) return [{ kind: 'unknown', node }];
  const named = sightingsIn(project, other).filter(
    one => one.kind === 'literal' || (one.kind === 'constant' && one.isNamed),
  );
  if (equalityOf(operator) !== undefined) return named;
  // An order among members says nothing against them, but any other bound or mask does.
  const isOfMembers = named.length > 0 && named.every(({ kind }) => kind === 'constant');
  if (isBitwise(operator))
    return named.length === 0 || isOfMembers ? [{ kind: 'mix', node }, ...named] : [{ kind: 'unknown', node }];
  return isOfMembers ? [] : [{ kind: 'unknown', node }];
}

/** For each place, what the operators and `switch` statements that read it show. They are looked at on demand. */
export function usesIn({ project, files }: Scope): ReadonlyMap<ts.Node, readonly (() => Sighting[])[]> {
  const uses = new Map<ts.Node, (() => Sighting[])[]>();
  const add = (operand: ts.Expression, look: () => Sighting[]): void => {
    const place = placeReadBy(project, operand);
    if (place) addTo(uses, place, look);
  };
  for (const file of files) {
    for (const node of nodesOf(file, ts.SyntaxKind.BinaryExpression)) {
      if (!isComparison(node) && !isArithmetic(operatorOf(node))) continue;
      add(node.left, () => usesAt(project, node, node.right));
      add(node.right, () => usesAt(project, node, node.left));
    }
    for (const { expression, caseBlock } of nodesOf(file, ts.SyntaxKind.SwitchStatement))
      add(expression, () => labelsOf(caseBlock).flatMap(label => sightingsIn(project, label)));
    for (const node of nodesOf(file, ts.SyntaxKind.PrefixUnaryExpression, ts.SyntaxKind.PostfixUnaryExpression))
      if (node.operator !== ts.SyntaxKind.ExclamationToken && node.operator !== ts.SyntaxKind.TildeToken)
        add(node.operand, () => [{ kind: 'unknown', node }]);
  }
  return uses;
}
