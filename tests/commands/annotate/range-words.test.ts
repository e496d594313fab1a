import { expect, it } from 'vitest';
import { rangeStatedIn } from '../../../src/commands/annotate/evidence/range-words.js';

function read(description, name) {
  const range = rangeStatedIn(description, name);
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
  ['The player waits between 2 and 3 frames.', 'seconds', undefined],
  ['The delay in seconds. The player waits between 2 and 3 frames.', 'delay', undefined],
  ['The delay in seconds, between 2 and 3 frames.', 'delay', undefined],
  ['The frame rate is between 24 and 60.', 'delay', undefined],
  ['The seed. Dice land between 1 and 6.', 'seed', undefined],
  ['The server retries between 2 and 5 times.', 'timeout', undefined],
  ['The seed of a generator that yields [0, 1].', 'seed', undefined],
  ['The frame rate is between 24 and 60.', 'frameRate', '[24, 60]'],
  ['How loud. Must be between 0 and 11.', 'volume', '[0, 11]'],
  ['Sets the opacity, between 0 and 1.', 'alpha', '[0, 1]'],
  ['The interpolation factor in the closed interval [0, 1].', 't', '[0, 1]'],
  ['The turn, between 0 and 360 degrees.', 'angle', '[0, 360]'],
  ['The number of retries, between 1 and 5.', 'n', 'integer [1, 5]'],
])('asks whether %j is about `%s`', (description, name, range) => {
  expect(read(description, name)).toBe(range);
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
