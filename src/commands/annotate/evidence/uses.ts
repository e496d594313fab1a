/* Collects what the code that reads a declaration shows about it: comparisons, masks, `switch` statements and look-ups. */
import ts from 'typescript';
import { enumerationNamedBy } from '../../../constants/enumerations.js';
import { equalityOf, isArithmetic, isBitwise, operatorOf } from '../../../constants/operators.js';
import type { Project } from '../../../project/project.js';
import { initializerOf, isConstBinding, writtenTypeOf } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { addTo } from '../../../syntax/lists.js';
import { lastNameOf } from '../../../syntax/names.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { isComparison } from '../../../values/guards/comparisons.js';
import { labelsOf } from '../../../values/guards/conditions.js';
import type { Family } from './families.js';
import { declarationReadBy, sourceOfBinding } from './places.js';
import { flowsIn, type Scope } from './scope.js';
import {
  familyOfEnum,
  familyOfWrittenType,
  isExtraction,
  isShift,
  ownPlaceOf,
  sightingsIn,
  type Sighting,
} from './sightings.js';

/** What one use shows. Most declarations are dismissed early, so it is worked out on demand. */
export type Look = () => Sighting[];

/** The declaration that an operand reads. After `const mode = this.mode` or `const { mode } = this`, also the property. */
function placesReadBy(project: Project, operand: ts.Expression): ts.Node[] {
  const declaration = declarationReadBy(project, operand);
  if (!declaration) return [];
  const isConstant = ts.isVariableDeclaration(declaration) && isConstBinding(declaration);
  const initializer = isConstant ? initializerOf(declaration) : undefined;
  const source = initializer ? declarationReadBy(project, initializer) : sourceOfBinding(project, declaration);
  return [declaration, source].flatMap(read => ownPlaceOf(project, read) ?? []);
}

function knownValuesIn(project: Project, expression: ts.Expression): Sighting[] {
  return sightingsIn(project, expression).filter(({ kind }) => kind === 'literal' || kind === 'constant');
}

function sightingsOfOperation(project: Project, node: ts.BinaryExpression, other: ts.Expression): Sighting[] {
  const operator = operatorOf(node);
  const isText =
    operator === ts.SyntaxKind.PlusToken && (ts.isStringLiteralLike(other) || ts.isTemplateExpression(other));
  if (isText) return [];
  // `code & 0xff` and `code >> 8` are how a member is written out in bytes.
  if (isExtraction(node) || (isShift(node) && other === node.right)) return [{ kind: 'unknown', node }];
  if (!isComparison(node) && !isBitwise(operator)) return [{ kind: 'amount', node }];
  const known = knownValuesIn(project, other);
  if (equalityOf(operator) !== undefined) return known;
  // An order among members says nothing against them, but any other bound or mask does.
  const isOfMembers = known.length > 0 && known.every(({ kind }) => kind === 'constant');
  if (!isBitwise(operator)) return isOfMembers ? [] : [{ kind: 'amount', node }];
  return known.length === 0 || isOfMembers ? [{ kind: 'mix', node }, ...known] : [{ kind: 'amount', node }];
}

/** The elements of `[A, B].includes(x)`. */
function listSearchedBy({ expression: callee }: ts.CallExpression): readonly ts.Expression[] | undefined {
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'includes') return undefined;
  const list = unwrap(callee.expression);
  return ts.isArrayLiteralExpression(list) ? list.elements : undefined;
}

/** The enum in which `Status[code]` looks up a name. */
function familyIndexedBy(project: Project, { expression }: ts.ElementAccessExpression): Family | undefined {
  const enumeration = /^[A-Z]/.test(lastNameOf(expression) ?? '') ? enumerationNamedBy(project, expression) : undefined;
  const family = enumeration?.form === 'native' ? familyOfEnum(project, enumeration) : undefined;
  return family?.base === 'number' ? family : undefined;
}

/** The uses of each declaration. */
export function usesIn(scope: Scope): ReadonlyMap<ts.Node, readonly Look[]> {
  const { project, files } = scope;
  const uses = new Map<ts.Node, Look[]>();
  const add = (operand: ts.Expression, look: Look): void => {
    for (const place of placesReadBy(project, operand)) addTo(uses, place, look);
  };
  const addFamily = (operand: ts.Expression, family: Family | undefined): void => {
    if (family) add(operand, () => [{ kind: 'family', node: operand, family, isOpen: false }]);
  };
  for (const file of files) {
    for (const node of nodesOf(file, ts.SyntaxKind.BinaryExpression)) {
      if (!isComparison(node) && !isArithmetic(operatorOf(node))) continue;
      add(node.left, () => sightingsOfOperation(project, node, node.right));
      add(node.right, () => sightingsOfOperation(project, node, node.left));
    }
    for (const { expression, caseBlock } of nodesOf(file, ts.SyntaxKind.SwitchStatement))
      add(expression, () => labelsOf(caseBlock).flatMap(label => knownValuesIn(project, label)));
    for (const node of nodesOf(file, ts.SyntaxKind.PrefixUnaryExpression, ts.SyntaxKind.PostfixUnaryExpression))
      if (node.operator !== ts.SyntaxKind.ExclamationToken && node.operator !== ts.SyntaxKind.TildeToken)
        add(node.operand, () => [{ kind: 'amount', node }]);
    for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
      const list = listSearchedBy(call);
      const [needle] = call.arguments;
      if (list && needle) add(needle, () => list.flatMap(element => knownValuesIn(project, element)));
    }
    for (const node of nodesOf(file, ts.SyntaxKind.ElementAccessExpression))
      addFamily(node.argumentExpression, familyIndexedBy(project, node));
    for (const { expression, type } of nodesOf(file, ts.SyntaxKind.AsExpression))
      addFamily(expression, familyOfWrittenType(project, type));
  }
  // The compiler lets any `number` go where a numeric enum is expected.
  for (const [target, flows] of flowsIn(scope).into) {
    const type = writtenTypeOf(target);
    const family = type && familyOfWrittenType(project, type);
    for (const { expression, key } of family ? flows : []) if (key === undefined) addFamily(expression, family);
  }
  return uses;
}
