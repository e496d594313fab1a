/* Tells whether a number with known bounds is a whole one, where no test for an integer says so. */
import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { isBitwise, operatorOf } from '../../../constants/operators.js';
import { isInteger } from '../../../constants/primitive.js';
import { constraintOf, type Bounds, type Part, type Range } from '../../../contracts/model.js';
import type { Project } from '../../../project/project.js';
import { usesOf } from '../../../symbols/references.js';
import { nameOf } from '../../../syntax/names.js';
import { flowsIn, type Scope } from './scope.js';

/** The last word of a name for something that is counted or numbered. */
const COUNTED =
  /^(?:id|index|idx|count|byte|octet|bit|port|channel|code|version|month|weekday|year|page|digit|decimal|attempt|slot|opcode|endpoint)s?$|^(?:retries|entries|tries|indices)$/;

/** `numRows`, `dayOfWeek`, `bufferSize`. */
const COUNTED_PHRASE =
  /^(?:num|number of|day of) |\b(?:buf|buffer|page|batch|chunk|block|packet|pool|byte|key) (?:size|length|offset)$|\w number$/;

/** The fields of a clock end one short of a round number only if they are whole. */
const LAST_OF_FIELD: Readonly<Record<string, number>> = {
  hour: 23,
  minute: 59,
  second: 59,
  hundredth: 99,
  millisecond: 999,
  day: 31,
};

function isNamedWhole(declaration: ts.Node, { to }: Bounds): boolean {
  const words = wordsOf(nameOf(declaration) ?? '');
  const noun = words.at(-1) ?? '';
  // From 0 to 1 is a share, whatever it is a share of.
  if (to === 1 || words.includes('per')) return false;
  return COUNTED.test(noun) || COUNTED_PHRASE.test(words.join(' ')) || LAST_OF_FIELD[noun.replace(/s$/, '')] === to;
}

/** `table[n]`, `n & 7`, or the count of `for (…; i < n; i++)`. `n | 0` is there to cut off a fraction. */
function needsWhole(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === use;
  const loop = parent.parent;
  if (ts.isForStatement(loop) && loop.condition === parent && ts.isBinaryExpression(parent))
    return parent.right === use && loop.incrementor !== undefined && ts.isPostfixUnaryExpression(loop.incrementor);
  if (!ts.isBinaryExpression(parent) || (ts.isNumericLiteral(parent.right) && parent.right.text === '0')) return false;
  return isBitwise(operatorOf(parent)) || /^(?:<<|>>>?)$/.test(ts.tokenToString(parent.operatorToken.kind) ?? '');
}

export function isWholeRange({ from, to }: Bounds): boolean {
  return [from, to].every(end => isInteger(end) || Math.abs(Number(end)) === Infinity);
}

/** The integers in a range. */
export function wholeRangeOf(range: Range): Range {
  const from = typeof range.from === 'number' ? Math.ceil(range.from) : range.from;
  const to = typeof range.to === 'number' ? Math.floor(range.to) : range.to;
  const fromInclusive = range.fromInclusive || from !== range.from;
  const toInclusive = range.toInclusive || to !== range.to;
  return { ...range, numbers: 'integer', from, to, fromInclusive, toInclusive };
}

/** Whether a parameter is passed to one that takes integers, such as the value of `writeUInt8`. */
export function goesToInteger(scope: Scope, parameter: ts.ParameterDeclaration): boolean {
  const takesIntegers = (part: Part): boolean =>
    constraintOf(part, 'range')?.numbers === 'integer' && !constraintOf(part, 'unit');
  return (flowsIn(scope).from.get(parameter) ?? []).some(({ place }) => place.some(takesIntegers));
}

/** `spellings` are the bounds as they are written. Nobody writes the bound of a fraction in hexadecimal. */
export function isWholeNumber(
  project: Project,
  declaration: ts.Node,
  bounds: Bounds,
  spellings: readonly string[],
): boolean {
  if (!isWholeRange(bounds)) return false;
  if (spellings.some(text => /\b0[xob][\da-f]/i.test(text)) || isNamedWhole(declaration, bounds)) return true;
  return ts.isParameter(declaration) && usesOf(project, declaration).some(needsWhole);
}
