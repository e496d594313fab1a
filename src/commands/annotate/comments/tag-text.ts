/* Spells the tags of a proposal, in the form that TSDoc and eslint-plugin-jsdoc accept. */
import ts from 'typescript';
import { constantOf, evaluate } from '../../../constants/constant.js';
import { literalText, type Numeric } from '../../../constants/primitive.js';
import type { Constraint, Range, Size, Typedef } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { kindList } from '../../../rules/messages/constraints.js';
import type { Proposal } from '../proposal.js';
import { memberTexts } from './member-lists.js';
import { nameFor, textOfTagName } from './names.js';

/** A tag is written once and read for ever. */
const MAX_MEMBERS = 24;

/** Where a tag will stand, and what it turns out to need there. */
interface Scope {
  readonly project: Project;
  readonly proposal: Proposal;
  readonly obstacles: string[];
}

/** In a string that a tag lists, TSDoc would take these for its own syntax. */
const TSDOC_SYNTAX = /[{}<>@`\\]/;

function typedefText({ project, proposal, obstacles }: Scope, { members, base, flag, open }: Typedef): string {
  const texts = memberTexts(project, proposal.declaration, members);
  const isLong = texts.length > MAX_MEMBERS;
  if (isLong) obstacles.push(`the tag would list ${texts.length} members, and the limit is ${MAX_MEMBERS}`);
  if (texts.some(text => /^['"]/.test(text) && TSDOC_SYNTAX.test(text)))
    obstacles.push('TSDoc would refuse one of its strings');
  const listed = isLong ? [...texts.slice(0, 3), '…'] : texts;
  const args = open ? [...listed, 'open=true'] : listed;
  const numericTag = flag ? 'FlagDef' : 'IntDef';
  return `@${base === 'string' ? 'StringDef' : numericTag} (${args.join(', ')})`;
}

/** A bound is written as the code writes it, so that the tag follows a change of the constant. */
function boundText(scope: Scope, value: Numeric): string {
  const { project, proposal } = scope;
  const written = proposal.bounds?.find(bound => evaluate(project, bound) === value);
  if (written && ts.isNumericLiteral(written) && /^0[xob]/i.test(written.getText())) return written.getText();
  const constant = written && constantOf(project, written);
  const name = constant && nameFor(project, proposal.declaration, constant.declaration);
  return name?.isInScope ? textOfTagName(name) : literalText(value);
}

function rangeText(scope: Scope, range: Range): string {
  const { from, to, fromInclusive, toInclusive, numbers } = range;
  const hasFrom = from !== -Infinity || !fromInclusive;
  const hasTo = to !== Infinity || !toInclusive;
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
  return `@${numbers === 'integer' ? 'IntRange' : 'FloatRange'} (${args.filter(Boolean).join(', ')})`;
}

function sizeText(scope: Scope, { min, max, multiple }: Size): string {
  const args = [
    min > 0 && `min=${boundText(scope, min)}`,
    max < Infinity && `max=${boundText(scope, max)}`,
    multiple > 1 && `multiple=${boundText(scope, multiple)}`,
  ];
  return `@Size (${min === max ? boundText(scope, min) : args.filter(Boolean).join(', ')})`;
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
      return constraint.kinds.map(kind => kindList([kind]).replace('(', ' (')).join(' ');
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
