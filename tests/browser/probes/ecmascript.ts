// The parts of the language that are newer than the oldest supported Node, with the families they belong to.
import { names } from '../../../src/catalog/tables.js';
import { calling, forEach, method, pureMethods, using } from '../../catalog/proof/probe.js';

const ELEMENTS = 'Int8 Uint8 Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64';
const TYPED_ARRAYS = names('', `${ELEMENTS} Uint8Clamped`).map(element => `${element}Array`);
const DIGITS = `minimumFractionDigits maximumFractionDigits minimumIntegerDigits minimumSignificantDigits
  maximumSignificantDigits`;
const SET = 'union intersection difference symmetricDifference has isSubsetOf isSupersetOf isDisjointFrom';

const FORMAT = { locale: 'en', options: {} };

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
  ...forEach('IteratorObject.', 'take drop', name => using(limit => [1].values()[name](limit))),
  ...forEach('Intl.NumberFormatOptions.', DIGITS, name => using(n => new Intl.NumberFormat('en', { [name]: n }))),
  ...forEach('Intl.PluralRulesOptions.', DIGITS, name => using(n => new Intl.PluralRules('en', { [name]: n }))),
  'new Intl.NumberFormat': calling(FORMAT, (...args) => new Intl.NumberFormat(...args)),
  'new Intl.DateTimeFormat': calling(FORMAT, (...args) => new Intl.DateTimeFormat(...args)),
  ...forEach('Date.prototype.', 'toLocaleString toLocaleDateString toLocaleTimeString', name =>
    method(() => new Date(), name, FORMAT),
  ),
  'Intl.NumberFormat': calling(FORMAT, Intl.NumberFormat),
  'Number.prototype.toLocaleString': method(() => 1, 'toLocaleString', FORMAT),
  'new WebAssembly.Memory': calling({ descriptor: { initial: 0 } }, descriptor => new WebAssembly.Memory(descriptor)),
  'Intl.NumberFormatOptions.currency': using(length => new Intl.NumberFormat('en', { currency: 'E'.repeat(length) })),
};

function typedArrayMethods(type) {
  const sample = () => globalThis[type].from([3, 1, 2], value => elementFor(type, value));
  return {
    ...pureMethods(`${type}.`, 'slice subarray at includes indexOf join lastIndexOf', () => [sample(), 1]),
    ...pureMethods(`${type}.`, 'filter map', () => [sample(), element => element]),
    ...pureMethods(`${type}.`, 'toReversed toSorted', () => [sample()]),
    ...pureMethods(`${type}.`, 'with', () => [sample(), 0, elementFor(type, 9)]),
  };
}

/** Neither the source nor the callback has run. */
function lazy(name) {
  return () => {
    let steps = 0;
    const source = Iterator.from({ next: () => ({ value: steps++ }) });
    const result = source[name](/take|drop/.test(name) ? 1 : () => [steps++]);
    return { before: 0, after: steps, returns: result !== undefined };
  };
}

export const pure = {
  ...forEach('IteratorObject.', 'map filter flatMap take drop', lazy),
  ...pureMethods('RegExp.', 'escape', () => [RegExp, 'a.b']),
  ...Object.assign({}, ...TYPED_ARRAYS.map(typedArrayMethods)),
  ...pureMethods('DataView.', names('get', ELEMENTS).join(' '), () => [view(), 0]),
  ...pureMethods('Set.', SET, () => [new Set([1, 2]), new Set([2, 3])]),
  ...pureMethods('ReadonlySet.', SET, () => [new Set([1, 2]), new Set([2, 3])]),
};
