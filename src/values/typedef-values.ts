import type ts from 'typescript';
import { isConstrained, type Place } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { castType, isWrapper, unwrap } from '../syntax/wrappers.js';
import { declaredPlaceOf } from './places/declared-places.js';
import { valuesOfPlace } from './declared-values.js';
import { afterGuards } from './guards/guards.js';
import { unknown, type Value, type ValueOfKind } from './value.js';
import { valuesOf } from './values-of.js';
import { isNamedMember } from './verdicts/typedefs.js';

export type TypedefValue = ValueOfKind<'typedef'>;

function isTypedefValue(value: Value): value is TypedefValue {
  return value.kind === 'typedef';
}

/** `mode as number` is how a comparison or a `switch` opts out. */
function isWidened(expression: ts.Expression, place: Place): boolean {
  return (
    isWrapper(expression) &&
    !isConstrained(place) &&
    (castType(expression) !== undefined || isWidened(expression.expression, place))
  );
}

/** What an expression is declared to hold, even where its very value is known. */
export function declaredOrKnownValues(project: Project, expression: ts.Expression): readonly Value[] {
  const place = declaredPlaceOf(project, expression);
  if (isWidened(expression, place)) return unknown(expression);
  return isConstrained(place)
    ? afterGuards(project, unwrap(expression), valuesOfPlace(place, expression))
    : valuesOf(project, expression);
}

/** The typedef that an expression's value is bound to: that of one place, or of `flags & MEMBER`. */
export function typedefValueOf(project: Project, expression: ts.Expression): TypedefValue | undefined {
  const place = declaredPlaceOf(project, expression);
  if (isWidened(expression, place)) return undefined;
  const values = isConstrained(place) ? valuesOfPlace(place, expression) : valuesOf(project, expression);
  const operands = values.length === 1 ? values[0]?.mix?.operands.map(({ value }) => value) : undefined;
  const found = (operands ?? values).find(isTypedefValue);
  if (!found) return undefined;
  const belongs = (value: Value): boolean =>
    isTypedefValue(value) ? value.typedef === found.typedef : isNamedMember(project, found.typedef, value);
  if (operands) return found.typedef.flag && operands.every(belongs) ? found : undefined;
  const isFromPlace = (value: Value): boolean =>
    value.kind === 'interval' || (value.kind === 'exact' && value.source === 'type');
  return isConstrained(place) || values.every(value => belongs(value) || isFromPlace(value)) ? found : undefined;
}
