import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from '../../src/constants/constant.js';
import { exactValueOf } from '../../src/values/value.js';
import { valuesOf } from '../../src/values/values-of.js';
import { analyse } from '../support/analyse.js';

const OPERATORS = ['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>'];

function expressions(leaf, operators, prefixes) {
  return fc.letrec(tie => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc
        .tuple(tie('expression'), fc.constantFrom(...operators), tie('expression'))
        .map(([a, op, b]) => `((${a}) ${op} (${b}))`),
      fc.tuple(fc.constantFrom(...prefixes), tie('expression')).map(([op, a]) => `(${op}(${a}))`),
    ),
  })).expression;
}

const CONSTANTS =
  "const A = 3, B = 1 << 31, HALF = 0.5, WORD = 'w', BIG = 2n ** 64n; const Mode = Object.freeze({ Low: A - 1 });";

const numbers = expressions(
  fc.oneof(
    fc.nat(40).map(String),
    fc.double({ min: 0, noNaN: true }).map(String),
    fc.constantFrom(
      '0xff',
      '1_000',
      '1e3',
      '0b101',
      '.5',
      'NaN',
      'Infinity',
      'A',
      'B',
      'HALF',
      'Mode.Low',
      'Math.PI',
      'Number.EPSILON',
    ),
  ),
  [...OPERATORS, '>>>'],
  ['-', '+', '~'],
);
const bigints = expressions(
  fc.oneof(
    fc.bigInt(1n, 40n).map(value => `${value}n`),
    fc.constantFrom('BIG', '0xffn'),
  ),
  ['+', '-', '*', '&', '|', '^'],
  ['-', '~'],
);
const strings = fc
  .tuple(fc.string(), numbers, fc.boolean())
  .map(([text, number, asTemplate]) =>
    asTemplate ? `\`\${WORD}-\${${number}}\`` : `${JSON.stringify(text)} + ${number} + WORD`,
  );

it('evaluates a constant expression as JavaScript does', () => {
  const batch = fc.array(fc.oneof({ weight: 4, arbitrary: numbers }, bigints, strings), {
    minLength: 40,
    maxLength: 40,
  });
  fc.assert(
    fc.property(batch, texts => {
      const { project, probes } = analyse(`${CONSTANTS}\n${texts.map(text => `probe(${text});`).join('\n')}`);
      const expected = texts.map(text => new Function(`${CONSTANTS} return ${text};`)());
      expect(probes.map(node => evaluate(project, node))).toEqual(expected);
      expect(probes.map(node => exactValueOf(valuesOf(project, node)))).toEqual(expected);
    }),
    { seed: 1, numRuns: 50 },
  );
});
