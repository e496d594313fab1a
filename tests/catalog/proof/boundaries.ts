// The values on each side of a constraint's edges, worked out from the constraint alone.

import { isInteger } from '../../../src/constants/primitive.js';

function rangeEdges({ from, to, fromInclusive, toInclusive, numbers }, floatStep) {
  const edge = (bound, isInclusive, outwards) => {
    if (bound === Infinity || bound === -Infinity) return [];
    // Many places hold a 32-bit float, in which a large number has no hundredths.
    const step = outwards * (numbers === 'integer' || Math.abs(Number(bound)) > 1000 ? 1 : floatStep);
    const moved = by => bound + (typeof bound === 'bigint' ? BigInt(by) : by);
    // Far outside, a value may wrap around or break the type that holds it, and have another effect.
    const far = moved(outwards * Math.max(Math.abs(Number(bound)) + 2, 1000));
    return [bound, moved(isInclusive ? step : -step), far];
  };
  const edges = [...edge(from, fromInclusive, -1), ...edge(to, toInclusive, 1)];
  return edges.length > 0 ? edges : [1];
}

function allBits({ members }) {
  return members.reduce((bits, { value }) => bits | value, 0);
}

function typedefEdges(typedef, others) {
  const values = typedef.members.map(member => member.value);
  if (typedef.base === 'string') return [...values, ...values.map(value => `${value}?`)];
  if (typedef.flag) return [...values, 2 ** (32 - Math.clz32(allBits(typedef)))];
  return [...values, ...(others ?? values.flatMap(value => [value - 1, value + 1]))];
}

function sizeEdges({ min, max, multiple }) {
  return [min - 1, min, min + 1, min + multiple, max, max + 1].filter(length => length >= 0 && length < Infinity);
}

export function accepts(constraint, value) {
  const { kind, from, to, min, max } = constraint;
  if (kind === 'size') return value >= min && value <= max && value % constraint.multiple === 0;
  if (kind === 'range') {
    if (constraint.numbers === 'integer' && !isInteger(value)) return false;
    return (
      (constraint.fromInclusive ? value >= from : value > from) && (constraint.toInclusive ? value <= to : value < to)
    );
  }
  return constraint.flag
    ? (value & ~allBits(constraint)) === 0
    : constraint.members.some(member => member.value === value);
}

/** A fraction between two integers of a range, and one just below it that is not cut back into it. */
export function fractionsOf({ kind, numbers, from, to }) {
  if (kind !== 'range' || numbers !== 'integer' || typeof from === 'bigint') return {};
  const within = to < 0 ? to - 0.5 : Math.max(from, 0) + 0.5;
  return { within: within < to ? within : undefined, below: from >= 1 ? from - 0.5 : undefined };
}

/**
 * One trial for a place's size and one for its values, each with `inside` and `outside` lists.
 * `others` replaces a typedef's neighbours with all the values that someone might pass.
 */
export function trialsOf(constraints, { step = 0.01, others }) {
  const edgesOf = constraint => {
    if (constraint.kind === 'size') return sizeEdges(constraint);
    return constraint.kind === 'range' ? rangeEdges(constraint, step) : typedefEdges(constraint, others);
  };
  return ['size', 'value'].flatMap(kind => {
    const group = constraints.filter(constraint => (constraint.kind === 'size') === (kind === 'size'));
    const values = [...new Set(group.flatMap(edgesOf))];
    const inside = values.filter(value => group.some(constraint => accepts(constraint, value)));
    return group.length > 0 ? [{ kind, inside, outside: values.filter(value => !inside.includes(value)) }] : [];
  });
}
