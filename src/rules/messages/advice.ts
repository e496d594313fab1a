import ts from 'typescript';
import { conversionFor } from '../../checks/constraints/conversions.js';
import { equalityOf } from '../../constants/operators.js';
import type { Member, Typedef } from '../../contracts/model.js';
import { memberIndexOf, membersWithValue, typedefsListing } from '../../contracts/typedef-lists.js';
import { scopeOf } from '../../syntax/references.js';
import { withWrappers } from '../../syntax/wrappers.js';
import type { Value, ValueOfKind } from '../../values/value.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { flagsMaking } from '../../values/verdicts/typedefs.js';
import { spell, type Viewpoint } from './viewpoint.js';

/** Whether a value is written as a literal where it is reported. */
export function isLiteralHere(value: Value): boolean {
  return value.kind === 'exact' && value.source === 'literal' && !value.indirect;
}

function outcomeOfComparison(node: ts.Node): string | undefined {
  const { parent } = withWrappers(node);
  if (ts.isCaseClause(parent)) return 'this case never matches';
  const isEquality = ts.isBinaryExpression(parent) ? equalityOf(parent.operatorToken.kind) : undefined;
  return isEquality === undefined ? undefined : `the comparison is always ${String(!isEquality)}`;
}

/** A constant of the members' own file that no typedef lists may have been added after the list was written. */
function mayBeNewMember({ document }: Viewpoint, { names = [] }: Value, { members, origin }: Typedef): boolean {
  const constant = names.at(-1);
  if (!document || !constant || origin.membership !== 'name') return false;
  const isBeside = ({ constant: member }: Member): boolean =>
    !!member && areDeclaredTogether(member.root, constant.root);
  return members.some(isBeside) && typedefsListing(document.project, constant).length === 0;
}

function areDeclaredTogether(a: ts.Node, b: ts.Node): boolean {
  return ts.isVariableDeclaration(a) && ts.isVariableDeclaration(b) ? scopeOf(a) === scopeOf(b) : a.parent === b.parent;
}

function adviceOnTypedef(
  view: Viewpoint,
  { node, compared }: Fault,
  value: ValueOfKind<'exact'>,
  typedef: Typedef,
): string | undefined {
  const twins = membersWithValue(typedef, value.value).map(member => spell(view, member));
  const mix = typedef.flag ? flagsMaking(typedef, value.value)?.map(member => spell(view, member)) : undefined;
  const texts = twins.length > 0 || !mix ? twins : [mix.join(' | ')];
  if (texts.length > 0) return isLiteralHere(value) ? `write \`${texts.slice(0, 3).join('` or `')}\`` : undefined;
  if (mayBeNewMember(view, value, typedef)) return 'if that is a new member, add it to the list';
  const isFixed = compared === true && !typedef.open && !memberIndexOf(typedef).hasLostValues;
  return isFixed ? outcomeOfComparison(node) : undefined;
}

const ON_EXCESS = {
  scale: 'scale or clamp it',
  counter: "narrow the loop's bounds",
  wider: 'clamp or test it first',
};

/** What to do about a fault, or what a comparison comes to, as a clause. */
export function adviceFor(view: Viewpoint, fault: Fault): string | undefined {
  const { constraint, value, excess, mixed } = fault;
  const conversion = conversionFor(fault);
  if (conversion) return `${conversion.operator === '*' ? 'multiply' : 'divide'} it by ${conversion.factor}`;
  if (excess) return ON_EXCESS[excess];
  return constraint.kind === 'typedef' && value.kind === 'exact' && !mixed
    ? adviceOnTypedef(view, fault, value, constraint)
    : undefined;
}
