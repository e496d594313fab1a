import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { wordsOf } from '../../constants/enumerations.js';
import { operatorOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { operation } from '../../syntax/chains.js';
import { enclosingFunction, holderOf, initializerOf, isAssignment } from '../../syntax/declarations.js';
import { excerpt, lastNameOf, nameOf } from '../../syntax/names.js';
import { isOnlyTested } from '../../syntax/truth-tests.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { isComparison } from '../../values/guards/comparisons.js';
import type { Check } from './fault.js';
import { numericValueOf } from './flag-operands.js';

/* Finds `(pixel & 0xff000000) >> 24`, which is negative whenever the top bit is set. */

const { AmpersandToken, BarToken, CaretToken, GreaterThanGreaterThanToken, LessThanLessThanToken, MinusToken } =
  ts.SyntaxKind;

/** A shorter shift, as in `(size & 0xfffffff8) >> 3`, rounds a small number and extracts no field. */
const SHORTEST_SHIFT = 8;

/** How many variables a result is followed through. */
const MAX_HOPS = 2;

/** Whether a mask picks a field that has the top bit. `~0xff` and `-256` only round down, and mean to keep the sign. */
function picksTopBit(project: Project, mask: ts.Expression): boolean {
  const value = numericValueOf(project, mask);
  if (typeof value !== 'number' || (value | 0) >= -1) return false;
  const definition = constantOf(project, mask)?.root;
  const written = (definition && initializerOf(definition)) ?? mask;
  return value > 0 || operation(written, LessThanLessThanToken) !== undefined;
}

/** A typed array or a buffer keeps the low bits of what it is given. One with no type may be either. */
function cutsToWidth({ checker }: Project, list: ts.Node): boolean {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(list));
  if (type.flags & ts.TypeFlags.Any) return true;
  return type.getProperty('BYTES_PER_ELEMENT') !== undefined && type.getSymbol()?.name !== 'Uint8ClampedArray';
}

/** `view.setUint8(0, x)`, `Uint8Array.of(x)` and `String.fromCharCode(x)`, or a function that asks for a signed number. */
function takesSigned(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const name = lastNameOf(call.expression) ?? '';
  if (/^(?:set(?:Ui|I)nt\d+|writeInt\w+|fromCharCode)$/.test(name)) return true;
  return /^(?:of|from|Buffer|\w+Array)$/.test(name) && cutsToWidth(project, call);
}

/** A name such as `signedHigh` or `signOf` says that the sign is wanted. */
function isNamedSigned(declaration: ts.Node | undefined): boolean {
  const words = wordsOf((declaration && nameOf(holderOf(declaration) ?? declaration)) ?? '');
  return words.some(word => word === 'signed' || word === 'sign');
}

function dropsSignInOperation(project: Project, node: ts.Node, parent: ts.BinaryExpression, hops: number): boolean {
  const operator = operatorOf(parent);
  if (operator === AmpersandToken || operator === LessThanLessThanToken) return true;
  if (isComparison(parent)) return [parent.left, parent.right].some(side => Number(numericValueOf(project, side)) <= 0);
  if (isAssignment(parent) && parent.right === node && ts.isElementAccessExpression(parent.left))
    return cutsToWidth(project, parent.left.expression);
  if (isAssignment(parent) && ts.isIdentifier(parent.left))
    return isSignHandledIn(project, declarationOf(symbolOf(project, parent.left)), hops);
  // `x ^ sign` and `x - sign` spread the sign bit on purpose.
  if (operator === CaretToken || operator === MinusToken) return true;
  return operator === BarToken && isSignHarmless(project, parent, hops);
}

/** Whether any use of the variable that holds the result masks it or looks at its sign. */
function isSignHandledIn(project: Project, variable: ts.Node | undefined, hops: number): boolean {
  if (!variable || hops === 0) return false;
  return isNamedSigned(variable) || usesOf(project, variable).some(use => isSignHarmless(project, use, hops - 1));
}

/** Whether the code masks a value again, only tests it, or wants its sign. */
function isSignHarmless(project: Project, value: ts.Node, hops: number): boolean {
  const node = outermostValueOf(value);
  const { parent } = node;
  if (isOnlyTested(node)) return true;
  if (ts.isBinaryExpression(parent)) return dropsSignInOperation(project, node, parent, hops);
  if (ts.isArrayLiteralExpression(parent)) return isSignHarmless(project, parent, hops);
  if (ts.isCallOrNewExpression(parent)) return takesSigned(project, parent);
  return ts.isVariableDeclaration(parent) && isSignHandledIn(project, parent, hops);
}

export const signedShift: Check = (project, node) => {
  const masking = operation(node.left, AmpersandToken);
  if (!masking || node.operatorToken.kind !== GreaterThanGreaterThanToken) return undefined;
  const distance = numericValueOf(project, node.right);
  if (typeof distance !== 'number' || distance < SHORTEST_SHIFT) return undefined;
  const mask = [masking.right, masking.left].find(side => picksTopBit(project, side));
  if (!mask || isNamedSigned(enclosingFunction(node)) || isSignHarmless(project, node, MAX_HOPS)) return undefined;
  return { kind: 'signedShift', node, data: { mask: excerpt(mask) }, swap: { links: [node], operator: '>>>' } };
};
