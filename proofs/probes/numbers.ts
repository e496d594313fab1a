import { forEach, singly } from '../support/prove.js';

/** Probes for a class of numbers: a sample of each sign, and the class itself for its statics. */
function numbersOf(owner, Class, [first, second] = [0.75, -12.5]) {
  const make = value => new Class(value);
  return {
    receivers: { [owner]: [make(first), make(second), Class] },
    args: [[], [2], [make(2)], [make(1), make(3)]],
  };
}

export const decimal = {
  versions: { 'decimal.js': () => import('decimal.js'), 'decimal.js-light': () => import('decimal.js-light') },
  fileName: 'example.js',
  example: name => `
    import Decimal from '${name}'; const Required = require('${name}'); «new Required(1).plus(1).times(2)»;
    const sum = new Decimal(1); «sum.plus(1)»; «sum.toFixed(2)»; Decimal.set({ precision: 5 }); new Decimal('x');`,
  probes: ({ default: Decimal }) => numbersOf('Decimal', Decimal),
};

export const big = {
  versions: { 'big.js': () => import('big.js') },
  example: () => `import Big from 'big.js'; const sum = Big(1); «sum.plus(1)»; [1].forEach(x => «sum.times(x)»);`,
  probes: ({ default: Big }) => numbersOf('Big', Big),
};

export const bignumber = {
  versions: { 'bignumber.js': () => import('bignumber.js'), 'bignumber.js-9': () => import('bignumber.js-9') },
  example: () => `
    import BigNumber from 'bignumber.js';
    const sum = new BigNumber(1); «sum.plus(1)»; «BigNumber.max(1, 2)»; BigNumber.config({ DECIMAL_PLACES: 2 });`,
  probes: ({ default: BigNumber }) => numbersOf('BigNumber', BigNumber, [3, -12.5]),
};

export const bn = {
  versions: { 'bn.js': () => import('bn.js') },
  example: () => `import BN from 'bn.js'; const sum = new BN(1); «sum.add(sum)»; sum.iadd(sum); sum.setn(1, 1);`,
  probes: ({ default: BN }) => ({
    receivers: { BN: [new BN(13), new BN(-7)] },
    // It does not check its arguments, and may loop on one of the wrong kind.
    args: {
      ...forEach('', 'cmpn ltn lten gtn gten eqn toTwos fromTwos addn subn muln divn modn', () => [[8]]),
      ...forEach('', 'shln ushln shrn ushrn maskn notn', () => [[8]]),
      ...forEach('', 'toArray toBuffer', () => [[]]),
      others: [[new BN(5)]],
    },
  }),
};

export const long = {
  versions: { long: () => import('long') },
  example: () => `import Long from 'long'; «Long.fromInt(1).add(1)»;`,
  probes: ({ default: Long }) => ({
    receivers: { Long: [Long.fromInt(-13), Long.fromInt(13, true)] },
    args: [[], [2], [Long.fromInt(5)]],
  }),
};

export const fraction = {
  versions: { 'fraction.js': () => import('fraction.js') },
  example: () => `import Fraction from 'fraction.js'; «new Fraction(1, 2).add(1)»;`,
  probes: ({ default: Fraction }) => numbersOf('Fraction', Fraction, [0.33333, 8]),
};

export const ethers = {
  versions: { '@ethersproject/bignumber': () => import('@ethersproject/bignumber') },
  example: () => `import { BigNumber } from '@ethersproject/bignumber'; «BigNumber.from(1).add(1)»;`,
  probes: ({ BigNumber, FixedNumber }) => ({
    receivers: { BigNumber: [BigNumber.from(13), BigNumber.from(-13)], FixedNumber: [FixedNumber.from('1.75')] },
    args: { pow: [[2]], others: [[], ...singly(2, 8, 'fixed128x18', FixedNumber.from('2'))] },
  }),
};

export const currency = {
  versions: { 'currency.js': () => import('currency.js') },
  example: () => `import currency from 'currency.js'; const price = currency(1); «price.add(1)»;`,
  probes: ({ default: make }) => ({ receivers: { currency: [make(12.5)] }, args: [[2]] }),
};

export const dinero = {
  versions: { 'dinero.js': () => import('dinero.js'), 'dinero.js-1': () => import('dinero.js-1') },
  example: (_, version) =>
    version === 'dinero.js'
      ? `import { add, dinero, USD } from 'dinero.js'; const one = dinero({ amount: 1, currency: USD }); «add(one, one)»;`
      : `import Dinero from 'dinero.js'; const one = Dinero({ amount: 1 }); «one.add(one)»;`,
  probes(module) {
    const dollar = { code: 'USD', base: 10, exponent: 2 };
    const price = module.dinero?.({ amount: 1250, currency: dollar }) ?? module.default({ amount: 1250 });
    return {
      receivers: { '': [module.default ?? module], Dinero: [price] },
      args: [
        [],
        ...singly(2, 'de', price, [1, 2], [price, price]),
        ...[price, 3, [1, 2]].map(second => [price, second]),
        [price, dollar, { USD: 2 }],
      ],
      show: value => JSON.stringify([value, value.getLocale?.()]),
    };
  },
};
