import { expect, it } from 'vitest';
import { rangeStatedIn } from '../../../src/commands/annotate/evidence/range-words.js';

function read(description) {
  const range = rangeStatedIn(description);
  if (!range) return undefined;
  const { from, to, fromInclusive, toInclusive, isInteger } = range;
  return `${isInteger ? 'integer ' : ''}${fromInclusive ? '[' : '('}${from}, ${to}${toInclusive ? ']' : ')'}`;
}

it.each([
  ['How loud it is, between 0 and 1.', '[0, 1]'],
  ['The channel, [0, 255]', '[0, 255]'],
  ['An integer in the range `[-8,7]`.', 'integer [-8, 7]'],
  ['Progress, in the interval [0, 1).', '[0, 1)'],
  ['The odds, in the open interval (0, 1).', '(0, 1)'],
  ['Between `0.5` (slow) and\n * `2.0` (fast).', '[0.5, 2]'],
  ['The red part (0x00 to 0xFF).', '[0, 255]'],
  ['The valid range is 1-12. The default is 3.', '[1, 12]'],
  ['A whole number from 1 to 6.', 'integer [1, 6]'],
  ['The gain, 0..10', '[0, 10]'],
  ['Floating-point value between -1 and 1, inclusive.', '[-1, 1]'],
])('reads %j', (description, range) => {
  expect(read(description)).toBe(range);
});

it.each([
  'Typically between 0 and 1.',
  'In [0, 1]. Values outside it extrapolate.',
  'Between 0 and 100. Pass -1 to turn it off.',
  'Between 0 and 1, or a count of pixels.',
  'If relative, between 0 and 1.',
  'Between 0 and 2 * Math.PI.',
  'Between 0 and 100%.',
  'Between 1 and 10,000.',
  'Between 0 and 1, exclusive.',
  'How long it takes to fade from 0 to 1.',
  'The corner, (0, 1).',
  'Defaults to [1, 2].',
  'The result is mapped to [0, 1].',
  'In [0, 1] on the left and [0, 2] on the right.',
  'Read from grid[0, 1].',
  'Between 9 and 1.',
])('finds nothing sure in %j', description => {
  expect(read(description)).toBeUndefined();
});
