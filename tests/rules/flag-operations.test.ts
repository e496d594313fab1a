import rule from '../../src/rules/flag-operations.js';
import { createRuleTester } from '../support/rule-tester.js';

const file = code =>
  `enum P { None, R = 1 << 0, W = 1 << 1, Top = 0x80000000 } enum Q { A = 1 << 0 } declare let p: P;\n${code}`;

function reported(code, [column, endColumn], messageId, data, swap) {
  const suggestions = swap ? [{ messageId: 'swap', data: { operator: swap[0] }, output: file(swap[1]) }] : [];
  return { code: file(code), errors: [{ messageId, data, line: 2, column, endColumn, suggestions }] };
}

createRuleTester().run('flag-operations', rule, {
  valid: [file('if (p & (P.R | P.W)) p &= ~P.R;')],
  invalid: [
    reported('p = P.R || P.W;', [5, 15], 'logical', { operator: '||' }, ['|', 'p = P.R | P.W;']),
    reported('p = p || P.R || P.W;', [5, 20], 'logical', { operator: '||' }),
    reported('p = P.R + P.R;', [5, 14], 'overlap', { sum: 'P.R + P.R' }, ['|', 'p = P.R | P.R;']),
    reported('if (p | P.R);', [5, 12], 'alwaysSet', { test: 'p | P.R', member: 'P.R' }, ['&', 'if (p & P.R);']),
    reported('if (p & P.W | P.R);', [5, 18], 'alwaysSet', { test: 'p & P.W | P.R', member: 'P.R' }),
    reported('if (p & P.None);', [5, 15], 'neverSet', { test: 'p & P.None', member: 'P.None' }),
    reported('(p & P.R) === 2;', [1, 16], 'fixedResult', { test: '(p & P.R) === 2', result: 'false' }),
    reported('(p & P.R) !== 2;', [1, 16], 'fixedResult', { test: '(p & P.R) !== 2', result: 'true' }),
    reported('(p & P.None) === 0;', [1, 19], 'fixedResult', { test: '(p & P.None) === 0', result: 'true' }),
    reported('(p & P.Top) === P.Top;', [1, 22], 'signedResult', {
      test: '(p & P.Top) === P.Top',
      wanted: 'P.Top',
      result: 'false',
    }),
    reported('enum Wide { A = 1 << 33 }', [17, 24], 'wideShift', { distance: '33', actual: '1' }),
    reported('p |= Q.A;', [1, 9], 'twoEnums', { expected: 'P', found: 'Q' }),
  ],
});
