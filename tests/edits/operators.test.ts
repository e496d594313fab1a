import { it } from 'vitest';
import { expectSuggestions } from './suggested.js';

it('swaps each operator of a chain, and keeps its grouping', () =>
  expectSuggestions(
    'flag-operations',
    [
      ['n = P.R || /* || */ (P.W) || P.RW;', 'n = P.R | /* || */ (P.W) | P.RW;'],
      ['n = n & (P.R && P.W);', 'n = n & (P.R | P.W);'],
      ['n = P.RW + P.R + P.W;', 'n = P.RW | P.R | P.W;'],
      ['n = n & P.RW + P.R;', 'n = n & (P.RW | P.R);'],
      ['n = n - 1 + P.RW + P.R;'],
      ['{ let m: number = P.RW; m += P.R; }', '{ let m: number = P.RW; m |= P.R; }'],
      ['if ((n | P.R) !== 0) n++;', 'if ((n & P.R) !== 0) n++;'],
      ['if (n | P.R | P.W) n++;'],
      ['if (n && P.W) n++;', 'if (n & P.W) n++;'],
      ['if (n && P.R | P.W) n++;'],
      ['n = P.R & P.W;', 'n = P.R | P.W;'],
      ['n = n & (P.R | P.W) === P.R ? 1 : 0;', 'n = (n & (P.R | P.W)) === P.R ? 1 : 0;'],
      ['if (!n & P.W) n++;', 'if (!(n & P.W)) n++;'],
      ['n &= !P.W;', 'n &= ~P.W;'],
    ],
    { head: 'enum P { R = 1 << 0, W = 1 << 1, RW = R | W } declare let n: number;' },
  ));
