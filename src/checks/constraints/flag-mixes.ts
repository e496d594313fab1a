import ts from 'typescript';
import type { Typedef } from '../../contracts/model.js';
import { allTypedefsListing, typedefsListing } from '../../contracts/typedef-lists.js';
import type { Project } from '../../project/project.js';
import { typedefValueOf } from '../../values/typedef-values.js';
import type { Value } from '../../values/value.js';
import { valuesOf } from '../../values/values-of.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { judge, judgeComparison } from '../../values/verdicts/judge.js';
import { isNamedMember, isPlatformConstant } from '../../values/verdicts/typedefs.js';

/** `a.compareDocumentPosition(b) & Node.TEXT_NODE`: the platform's flags under a mask of another family. */
export function platformMaskFaults(project: Project, { left, right }: ts.BinaryExpression): readonly Fault[] {
  const masking = (subject: ts.Expression, mask: ts.Expression): readonly Fault[] => {
    const found =
      !ts.isBinaryExpression(subject) && project.prefilter(project, subject, 'reading')
        ? typedefValueOf(project, subject)
        : undefined;
    if (!found?.typedef.flag || found.typedef.origin.membership === 'name') return [];
    return judge(project, valuesOf(project, mask), found.place).filter(({ value }) =>
      isPlatformConstant(project, value),
    );
  };
  return [...masking(left, right), ...masking(right, left)];
}

/** The user's flag typedefs that a value is of, or that list it. */
function flagTypedefsOf(project: Project, value: Value): readonly Typedef[] {
  const typedefs =
    value.kind === 'typedef' ? [value.typedef] : (value.names ?? []).flatMap(name => typedefsListing(project, name));
  return typedefs.filter(({ flag, origin }) => flag && origin.membership === 'name');
}

function belongsTo(project: Project, value: Value, typedef: Typedef): boolean {
  if (value.kind !== 'typedef')
    return isNamedMember(project, typedef, value) || (value.kind === 'exact' && value.value === 0);
  return judgeComparison(project, [value], [{ base: 'number', constraints: [typedef] }]).length === 0;
}

/** `style & Access.Read`: flags of two typedefs in one expression, wherever its result goes. */
export function mixedFlagFaults(project: Project, node: ts.BinaryExpression): readonly Fault[] {
  const mixed = valuesOf(project, node)[0]?.mix?.operands ?? [];
  const masksValue = mixed.some(({ value, masking }) => masking && value.kind === 'typedef');
  const operands = mixed.flatMap(({ value, masking }) => {
    const typedefs = flagTypedefsOf(project, value);
    // A plain member may be packed beside flags with `|`, but it is no mask for them.
    const isListedMask = masksValue && masking && value.names?.some(name => typedefsListing(project, name).length > 0);
    return typedefs.length > 0 || isListedMask ? [{ value, typedefs }] : [];
  });
  const holdsAll = (typedef: Typedef): boolean => operands.every(({ value }) => belongsTo(project, value, typedef));
  const isShared = operands.some(({ typedefs }) => typedefs.some(holdsAll));
  const anchor = operands.find(({ value }) => value.kind === 'typedef') ?? operands[0];
  const constraint = anchor?.typedefs[0];
  if (isShared || !constraint || constraint.open) return [];
  const farther = operands.flatMap(({ value }) =>
    (value.names ?? []).flatMap(name => allTypedefsListing(project, name)),
  );
  if (farther.some(typedef => typedef.flag && holdsAll(typedef))) return [];
  const part = { base: 'number', constraints: [constraint] } as const;
  return operands.flatMap(({ value }) =>
    belongsTo(project, value, constraint) ? [] : [{ node: value.node, value, constraint, part, place: [part] }],
  );
}
