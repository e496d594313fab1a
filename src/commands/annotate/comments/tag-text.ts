import ts from 'typescript';
import { constantOf, evaluate } from '../../../constants/constant.js';
import { literalText, type Numeric } from '../../../constants/primitive.js';
import type { Constraint, Member, Range, Size, Typedef } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { kindList, listOf } from '../../../rules/messages/constraints.js';
import { declarationOf, symbolAtPath, symbolInScope } from '../../../symbols/names.js';
import { isIdentifierText, nameOf } from '../../../syntax/names.js';
import { containerOf, membersIn } from '../evidence/families.js';
import type { Proposal } from '../proposal.js';

/** A tag is written once and read for ever. */
const MAX_MEMBERS = 24;

/** Where a tag will stand, and what it turns out to need there. */
interface Scope {
  readonly project: Project;
  readonly proposal: Proposal;
  readonly obstacles: string[];
}

/** How the comment of a proposal can name a declaration. */
function nameInScope({ project, proposal }: Scope, target: ts.Node, hint?: readonly string[]): string | undefined {
  const { checker } = project;
  const { declaration } = proposal;
  const home =
    ts.findAncestor(declaration, ts.isJSDoc)?.parent ??
    (ts.isParameter(declaration) ? declaration.parent : declaration);
  const leadsThere = ([first = '', ...rest]: readonly string[]): boolean =>
    [first, ...rest].every(isIdentifierText) &&
    // A tag may stand outside a function or among its parameters.
    [home.parent, home].every(
      at => declarationOf(symbolAtPath(project, symbolInScope(project, first, at), rest)) === target,
    );
  if (hint && leadsThere(hint)) return hint.join('.');
  const name = ts.getNameOfDeclaration(target as ts.Declaration);
  const symbol = name && checker.getSymbolAtLocation(name);
  const path = symbol && checker.symbolToString(symbol, home.parent, ts.SymbolFlags.Value).split('.');
  return path && leadsThere(path) ? path.join('.') : undefined;
}

/** The enum or object whose members these are, if they are all of them. */
function wholeContainer(project: Project, members: readonly Member[]): ts.Node | undefined {
  const [container, other] = new Set(members.map(({ constant }) => constant && containerOf(constant.declaration)));
  const isOne = members.every(({ constant }) => constant && containerOf(constant.declaration)) && !other;
  return container && isOne && membersIn(project, container).length === members.length ? container : undefined;
}

function typedefText(scope: Scope, { members, base, flag, open }: Typedef): string {
  const { project, obstacles } = scope;
  const missing = new Set<string>();
  const nameFor = (target: ts.Node | undefined, path: readonly string[]): string => {
    const name = target && nameInScope(scope, target, path);
    if (name === undefined) missing.add(path[0] ?? '');
    return name ?? path.join('.');
  };
  const container = wholeContainer(project, members);
  const names = container
    ? [nameFor(container, [nameOf(container) ?? ''])]
    : members.map(({ path, constant, value = 0 }) =>
        path ? nameFor(constant?.declaration, path) : literalText(value),
      );
  if (missing.size > 0) obstacles.push(`the tag would need an import of ${listOf([...missing], 'and')}`);
  if (names.length > MAX_MEMBERS)
    obstacles.push(`the tag would list ${names.length} members, and the limit is ${MAX_MEMBERS}`);
  const list = container
    ? names.join()
    : `{${names.length > MAX_MEMBERS ? listOf(names) : [...new Set(names)].join(', ')}}`;
  const tag = base === 'string' ? 'StringDef' : flag ? 'FlagDef' : 'IntDef';
  return `@${tag}(${open ? `value=${list}, open=true` : list})`;
}

/** A bound is written as the code writes it, so that the tag follows a change of the constant. */
function boundText(scope: Scope, value: Numeric): string {
  const { project, proposal } = scope;
  const written = proposal.bounds?.find(bound => evaluate(project, bound) === value);
  if (written && ts.isNumericLiteral(written) && /^0[xob]/i.test(written.getText())) return written.getText();
  const constant = written && constantOf(project, written);
  return (constant && nameInScope(scope, constant.declaration, written.getText().split('.'))) ?? literalText(value);
}

function rangeText(scope: Scope, range: Range): string {
  const { from, to, fromInclusive, toInclusive, numbers } = range;
  const [hasFrom, hasTo] = [from !== -Infinity || !fromInclusive, to !== Infinity || !toInclusive];
  const isPlain = hasFrom && hasTo && fromInclusive && toInclusive;
  // `@IntRange` has no exclusive ends, and needs none.
  const step = (end: Numeric, by: number): Numeric => (typeof end === 'bigint' ? end + BigInt(by) : end + by);
  if (numbers === 'integer' && !(fromInclusive && toInclusive)) {
    const closed = { from: step(from, Number(!fromInclusive)), to: step(to, -Number(!toInclusive)) };
    return rangeText(scope, { ...range, ...closed, fromInclusive: true, toInclusive: true });
  }
  const args = [
    (hasFrom || !hasTo) && `${isPlain ? '' : 'from='}${boundText(scope, from)}`,
    hasTo && `${isPlain ? '' : 'to='}${boundText(scope, to)}`,
    !fromInclusive && 'fromInclusive=false',
    !toInclusive && 'toInclusive=false',
  ];
  return `@${numbers === 'integer' ? 'IntRange' : 'FloatRange'}(${args.filter(Boolean).join(', ')})`;
}

function sizeText(scope: Scope, { min, max, multiple }: Size): string {
  const args = [
    min > 0 && `min=${boundText(scope, min)}`,
    max < Infinity && `max=${boundText(scope, max)}`,
    multiple > 1 && `multiple=${boundText(scope, multiple)}`,
  ];
  return `@Size(${min === max ? boundText(scope, min) : args.filter(Boolean).join(', ')})`;
}

function constraintText(scope: Scope, constraint: Constraint): string {
  switch (constraint.kind) {
    case 'typedef':
      return typedefText(scope, constraint);
    case 'range':
      return rangeText(scope, constraint);
    case 'size':
      return sizeText(scope, constraint);
    case 'resource':
      return constraint.kinds.map(kind => kindList([kind])).join(' ');
    case 'unit':
      return constraint.names.map(name => `@${name}`).join(' ');
    case 'nullness':
      return constraint.nullable ? '@Nullable' : '@NonNull';
  }
}

/** The tags that state a proposal, and as a clause, why they cannot be written. */
export function tagsFor(project: Project, proposal: Proposal): { tags: string; obstacle: string | undefined } {
  const { contract } = proposal;
  const scope: Scope = { project, proposal, obstacles: [] };
  const tags =
    typeof contract === 'string' ? `@${contract}` : contract.map(one => constraintText(scope, one)).join(' ');
  return { tags, obstacle: tags.includes('*/') ? 'the tag would end its comment' : scope.obstacles[0] };
}
