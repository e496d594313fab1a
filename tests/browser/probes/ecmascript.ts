// The parts of the language that are newer than the oldest supported Node, with the families they belong to.
import { names } from '../../../src/catalog/tables.js';
import { calling, forEach, method, pureMethods, truncating, using } from '../../catalog/proof/probe.js';

const ELEMENTS = 'Int8 Uint8 Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64';
const TYPED_ARRAYS = names('', `${ELEMENTS} Uint8Clamped`).map(element => `${element}Array`);
const DIGITS = `minimumFractionDigits maximumFractionDigits minimumIntegerDigits minimumSignificantDigits
  maximumSignificantDigits`;
const SET = 'union intersection difference symmetricDifference has isSubsetOf isSupersetOf isDisjointFrom';

const view = () => new DataView(new ArrayBuffer(8));
const elementFor = (name, value) => (name.startsWith('Big') ? BigInt(value) : value);

export const limits = {
  ...forEach('new ', TYPED_ARRAYS.join(' '), name =>
    calling({ byteOffset: 0, length: 1 }, (...args) => new globalThis[name](new ArrayBuffer(8), ...args)),
  ),
  ...Object.fromEntries(
    TYPED_ARRAYS.map(name => [`${name}.set`, method(() => new globalThis[name](1), 'set', { array: [], offset: 0 })]),
  ),
  ...forEach('DataView.get', ELEMENTS, name => using(offset => view()[`get${name}`](offset))),
  ...forEach('DataView.set', ELEMENTS, name => using(offset => view()[`set${name}`](offset, elementFor(name, 1)))),
  ...forEach(
    'ArrayBuffer.',
    'transfer transferToFixedLength',
    name => size => new ArrayBuffer(1)[name](size).byteLength,
  ),
  ...forEach('IteratorObject.', 'take drop', name => truncating(using(limit => [1].values()[name](limit)))),
  ...forEach('Intl.NumberFormatOptions.', DIGITS, name => using(n => new Intl.NumberFormat('en', { [name]: n }))),
  ...forEach('Intl.PluralRulesOptions.', DIGITS, name => using(n => new Intl.PluralRules('en', { [name]: n }))),
  'Intl.NumberFormatOptions.currency': using(length => new Intl.NumberFormat('en', { currency: 'E'.repeat(length) })),
};

function typedArrayMethods(type) {
  const sample = () => globalThis[type].from([3, 1, 2], value => elementFor(type, value));
  return {
    ...pureMethods(`${type}.`, 'slice subarray at includes indexOf join lastIndexOf', () => [sample(), 1]),
    ...pureMethods(`${type}.`, 'toReversed toSorted', () => [sample()]),
    ...pureMethods(`${type}.`, 'with', () => [sample(), 0, elementFor(type, 9)]),
  };
}

export const pure = {
  ...Object.assign({}, ...TYPED_ARRAYS.map(typedArrayMethods)),
  ...pureMethods('DataView.', names('get', ELEMENTS).join(' '), () => [view(), 0]),
  ...pureMethods('Set.', SET, () => [new Set([1, 2]), new Set([2, 3])]),
  ...pureMethods('ReadonlySet.', SET, () => [new Set([1, 2]), new Set([2, 3])]),
};
