import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { enumerationAround, enumerationNamedBy, type Enumeration } from '../../constants/enumerations.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { castType, isJavaScript, unwrap } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import { fateOf } from '../../values/storage/changes.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import { falsyMemberOf, type FalsyMember } from './falsy-member.js';

/* Where no type says that a value is of an enum, its source or its fallback may. */

function hasDistinctValues({ members }: Enumeration): boolean {
  const values = new Set(members.map(({ value }) => value));
  return members.length > 1 && values.size === members.length && !values.has(undefined);
}

/** `Level[name]`, which is missing for an unknown name although its type does not say so. */
export function lookedUpMember(project: Project, subject: ts.Expression): FalsyMember | undefined {
  const lookup = firstSourceOf(project, subject);
  if (!ts.isElementAccessExpression(lookup) || lastNameOf(lookup) !== undefined) return undefined;
  const enumeration = enumerationNamedBy(project, lookup.expression);
  // In a table of prefixes or labels, an empty text is a gap.
  const member = enumeration && hasDistinctValues(enumeration) ? falsyMemberOf(project, enumeration) : undefined;
  if (!member || (member.value === '' && enumeration?.form !== 'native')) return undefined;
  const { checker } = project;
  if (enumeration?.form === 'native') {
    const isName = !checker.isTypeAssignableTo(
      checker.getTypeAtLocation(unwrap(lookup.argumentExpression)),
      checker.getNumberType(),
    );
    const isUntyped = checker.getTypeAtLocation(unwrap(lookup.argumentExpression)).flags & ts.TypeFlags.Any;
    return isName || (isUntyped && castType(lookup.argumentExpression)) ? member : undefined;
  }
  const table = declarationOf(staticSymbolOf(project, lookup.expression));
  return table && fateOf(project, table, 'object') !== 'changed' ? member : undefined;
}

const DRAWING_MODE = /^(?:LINES|LINE_LOOP|LINE_STRIP|TRIANGLES|TRIANGLE_STRIP|TRIANGLE_FAN)$/;

/** WebGL's modes are plain numbers, and `POINTS` is 0. */
function drawingMode(project: Project, fallback: ts.Expression): FalsyMember | undefined {
  if (!isAccess(fallback) || !DRAWING_MODE.test(lastNameOf(fallback) ?? '')) return undefined;
  const symbol = symbolOf(project, fallback);
  const isWebGl = symbol ? isPlatformSymbol(project, symbol) : /^_?gl$/.test(lastNameOf(fallback.expression) ?? '');
  return isWebGl ? { label: `${fallback.expression.getText()}.POINTS`, value: 0 } : undefined;
}

/** An object that numbers its capitalised keys from 0. One that holds defaults may do so by chance. */
function isNumbering({ name, form, members }: Enumeration): boolean {
  if (form === 'native') return true;
  const isInOrder = members.every((member, index) => member.value === index && /^[A-Z]/.test(member.name));
  const isSettings = [name, ...members.map(member => member.name)].some(text =>
    /default|config|option|setting|^m(?:in|ax)/i.test(text),
  );
  return isInOrder && !isSettings;
}

/** The falsy sibling of the fallback in `options.level || Level.Info`, for JavaScript in which `options` has no type. */
export function siblingOf(project: Project, subject: ts.Expression, other: ts.Expression): FalsyMember | undefined {
  if (!isJavaScript(subject) && !isAccess(unwrap(other))) return undefined;
  const value = unwrap(subject);
  const fallback = firstSourceOf(project, other);
  // An object's own state is not known to be ever missing, and neither is a value that is only compared.
  const isGiven = ts.isIdentifier(value) || (isAccess(value) && value.expression.kind !== ts.SyntaxKind.ThisKeyword);
  if (!isAccess(fallback) || !isGiven || isComparison(other.parent)) return undefined;
  const enumeration = isJavaScript(subject) ? enumerationAround(project, fallback) : undefined;
  const sibling = enumeration && isNumbering(enumeration) ? falsyMemberOf(project, enumeration) : undefined;
  const member = sibling ?? drawingMode(project, fallback);
  if (!member) return undefined;
  const type = project.checker.getTypeAtLocation(subject);
  const mayBeMissing =
    !sibling &&
    unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Number) &&
    type !== project.checker.getNonNullableType(type);
  return type.flags & ts.TypeFlags.Any || mayBeMissing ? member : undefined;
}
