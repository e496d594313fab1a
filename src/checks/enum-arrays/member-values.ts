// Facts about the values of an enum: which are numeric, and whether they are fixed and all different.
import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import type { Primitive } from '../../constants/primitive.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import type { EnumObject } from '../../symbols/enum-object.js';
import { enumMembersIn, isAmbient } from '../../syntax/declarations.js';
import { isMadeOfLiterals } from '../../syntax/literals.js';
import { nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';

function numericNames(project: Project, target: EnumObject): string[] {
  const isNumeric = (member: ts.EnumMember): boolean => {
    if (!member.initializer) return true;
    const value = valueOfMember(project, member);
    if (value !== undefined) return typeof value === 'number';
    return (project.checker.getTypeAtLocation(member.initializer).flags & ts.TypeFlags.NumberLike) !== 0;
  };
  return enumMembersIn(target.parts)
    .filter(isNumeric)
    .map(member => nameOf(member) ?? '');
}

/** The members that also map back from their number. What stands behind an ambient enum is not known. */
export const reverseMappedNames = oncePerProject((project, target: EnumObject): readonly string[] =>
  target.parts.some(isAmbient) ? [] : numericNames(project, target),
);

/** Whether the members are the same each time the declaration runs. */
export const hasFixedMembers = perObject(
  ({ literal }: EnumObject): boolean =>
    !literal ||
    literal.properties.every(member => ts.isPropertyAssignment(member) && isMadeOfLiterals(member.initializer)),
);

/** Whether the values are all different, some are equal, or one is not a known string or number, and so may be NaN. */
export const distinctnessOf = oncePerProject((project, target: EnumObject): 'distinct' | 'repeated' | 'unknown' => {
  const members = target.literal?.properties ?? enumMembersIn(target.parts);
  const values = [...members.map(member => valueOfMember(project, member)), ...numericNames(project, target)];
  const isUnknown = values.some(value => value === undefined || Number.isNaN(value));
  if (isUnknown || target.parts.some(ts.isModuleDeclaration)) return 'unknown';
  return new Set(values).size === values.length ? 'distinct' : 'repeated';
});

function valueOfMember(project: Project, member: ts.Declaration): Primitive | undefined {
  const isData = ts.isEnumMember(member) || ts.isPropertyAssignment(member) || ts.isShorthandPropertyAssignment(member);
  return isData ? constantOfDeclaration(project, member)?.value : undefined;
}
