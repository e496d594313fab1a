import { constraintOf, type Constraint, type Part, type UnitName } from './model.js';

/** The other unit of the same quantity. */
export const SIBLINGS: Readonly<Record<UnitName, UnitName | undefined>> = {
  Seconds: 'Millis',
  Millis: 'Seconds',
  Degrees: 'Radians',
  Radians: 'Degrees',
  FileMode: undefined,
};

export function isUnitName(name: string): name is UnitName {
  return Object.hasOwn(SIBLINGS, name);
}

export function isFileMode(constraint: Constraint): boolean {
  return constraint.kind === 'unit' && constraint.names.includes('FileMode');
}

/** The unit of what is read from a part, unless it may have several. */
export function unitOfPart(part: Part): UnitName | undefined {
  const unit = constraintOf(part, 'unit');
  return unit?.names.length === 1 && unit.origin.reading !== 'nothing' ? unit.names[0] : undefined;
}
