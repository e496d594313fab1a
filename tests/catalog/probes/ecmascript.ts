import { calling, forEach, isNear, method, property, pureMethods, truncating, using } from '../proof/probe.js';

const isNumber = result => !Number.isNaN(result);
const days = () => Array.from({ length: 366 }, (_, day) => new Date(2024, 0, 1 + day, 12));
const MATH = `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log
  log10 log1p log2 max min pow round sign sin sinh sqrt tan tanh trunc`;
const FIELDS = 'FullYear Month Date Day Hours Minutes Seconds Milliseconds';

export const limits = {
  ...forEach('Number.', 'toFixed toExponential toPrecision', name => using(digits => (1.5)[name](digits))),
  'Number.prototype.toString': using(radix => (10).toString(radix)),
  'BigInt.prototype.toString': using(radix => 10n.toString(radix)),
  ...forEach('BigInt.', 'asIntN asUintN', name => using(bits => BigInt[name](bits, 5n))),
  BigInt: using(value => BigInt(value)),
  parseInt: radix => isNumber(parseInt('0', radix)),
  'Number.parseInt': radix => isNumber(Number.parseInt('0', radix)),
  ...forEach('Math.', 'sqrt log log2 log10 acos asin atanh acosh log1p', name => x => isNumber(Math[name](x))),
  'String.repeat': using(count => 'a'.repeat(count)),
  'String.fromCodePoint': using(code => String.fromCodePoint(code)),
  'String.fromCharCode': code => String.fromCharCode(code).codePointAt(0),
  'String.normalize': using(form => 'a'.normalize(form)),
  'String.substring': truncating((index, { key }) =>
    key === 'start' ? 3 - 'abc'.substring(index).length : 'abc'.substring(0, index).length,
  ),
  'JSON.stringify': space => JSON.stringify([0], null, space).split('\n')[1].indexOf('0'),
  Array: length => Array(length).length,
  'new Array': length => new Array(length).length,
  'Array.from': using(length => {
    // The length is checked before the first element is made.
    const stop = new Error();
    try {
      Array.from({ length }, () => {
        throw stop;
      });
    } catch (error) {
      if (error !== stop) throw error;
    }
  }),
  'Array.prototype.length': property(() => [], 'length'),
  ...forEach('new ', 'ArrayBuffer SharedArrayBuffer', name => length => new globalThis[name](length).byteLength),
  'ArrayBuffer.resize': method(() => new ArrayBuffer(1, { maxByteLength: 8 }), 'resize', { length: 1 }),
  'new DataView': calling({ byteOffset: 0, byteLength: 1 }, (...args) => new DataView(new ArrayBuffer(8), ...args)),
};

const moments = () => days().map((day, index) => new Date(day.getTime() + index * 3_661_000));

export const readings = {
  ...forEach(
    'Date.get',
    'Month Date Day Hours Minutes Seconds'.replace(/\w+/g, '$& UTC$&'),
    name => () => moments().map(day => day[`get${name}`]()),
  ),
  'Date.now': async () => {
    const first = Date.now();
    while (Date.now() === first) await new Promise(setImmediate);
    return [first, Date.now()];
  },
};

const SECOND = '1970-01-01T00:00:01Z';
const isSecond = time => new Date(time).toISOString().startsWith(SECOND.slice(0, -1) + '.000');
const setting = name => amount => isSecond(new Date(0)[name](amount));

export const units = {
  ...forEach('Math.', 'sin tan', name => halfTurn => isNear(Math[name](halfTurn), 0)),
  'Math.cos': halfTurn => isNear(Math.cos(halfTurn), -1),
  'Math.asin': halfTurn => isNear(Math.asin(1) * 2, halfTurn),
  'Math.acos': halfTurn => isNear(Math.acos(-1), halfTurn),
  'Math.atan': halfTurn => isNear(Math.atan(1) * 4, halfTurn),
  'Math.atan2': halfTurn => isNear(Math.atan2(0, -1), halfTurn),
  'Date.now': amount => new Date((Date.now() / amount) * 1000).getFullYear() < 3000,
  'Date.parse': amount => Date.parse(SECOND) === amount,
  'Date.UTC': amount => Date.UTC(1970, 0, 1, 0, 0, 1) === amount,
  'Date.getTime': amount => new Date(SECOND).getTime() === amount,
  'Date.prototype.valueOf': amount => new Date(SECOND).valueOf() === amount,
  'new Date': isSecond,
  ...forEach('Date.', 'setTime setMilliseconds setUTCMilliseconds setSeconds setUTCSeconds', setting),
};

const ARRAY = 'concat flat slice toReversed toSpliced with at entries includes indexOf join keys lastIndexOf values';

const VISITING = 'filter map flatMap find findIndex findLast findLastIndex some every reduce reduceRight';
const ERRORS = 'Error TypeError RangeError SyntaxError ReferenceError';
const builder = name => ({ [name]: (...args) => new globalThis[name](...args) });

export const pure = {
  ...pureMethods('new ', ERRORS, name => [builder(name), 'text']),
  ...pureMethods('Array.', VISITING, () => [[3, 1, 2], Number]),
  ...pureMethods('ReadonlyArray.', VISITING, () => [[3, 1, 2], Number]),
  ...pureMethods('', 'parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent', () => [globalThis, '1']),
  ...pureMethods('Number.', 'parseInt parseFloat isNaN isFinite isInteger isSafeInteger', () => [Number, '1']),
  ...pureMethods('Number.prototype.', 'toFixed toExponential toPrecision toString', () => [1.5]),
  ...pureMethods('BigInt.', 'asIntN asUintN', () => [BigInt, 8, 300n]),
  ...pureMethods('BigInt.prototype.', 'toString', () => [300n]),
  ...pureMethods('Math.', MATH, () => [Math, 1, 2]),
  ...pureMethods(
    'String.',
    `concat normalize padEnd padStart repeat slice substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase
    toUpperCase toWellFormed trim trimEnd trimLeft trimRight trimStart replace replaceAll at charAt charCodeAt
    codePointAt endsWith includes indexOf isWellFormed lastIndexOf localeCompare matchAll search split startsWith`,
    () => [' Text '],
  ),
  ...pureMethods('String.prototype.', 'toString', () => ['text']),
  ...pureMethods('String.', 'fromCharCode fromCodePoint', () => [String, 65]),
  ...pureMethods('Array.', ARRAY, () => [[3, 1, 2], 0, 1]),
  ...pureMethods('ReadonlyArray.', ARRAY, () => [[3, 1, 2], 0, 1]),
  ...pureMethods('Array.', 'toSorted', () => [[3, 1, 2]]),
  ...pureMethods('ReadonlyArray.', 'toSorted', () => [[3, 1, 2]]),
  ...pureMethods('Array.', 'isArray of', () => [Array, [1]]),
  ...pureMethods('ArrayBuffer.', 'slice', () => [Uint8Array.of(1, 2).buffer, 1]),
  ...pureMethods('SharedArrayBuffer.', 'slice', () => [new SharedArrayBuffer(2), 1]),
  ...pureMethods('Function.prototype.', 'bind', () => [isNumber, {}]),
  ...pureMethods('CallableFunction.', 'bind', () => [isNumber, {}]),
  ...pureMethods('Map.', 'has', () => [new Map([[1, 2]]), 1]),
  ...pureMethods('ReadonlyMap.', 'has', () => [new Map([[1, 2]]), 1]),
  ...pureMethods('WeakMap.', 'has', () => [new WeakMap(), {}]),
  ...pureMethods('WeakSet.', 'has', () => [new WeakSet(), {}]),
  ...pureMethods('Object.', 'keys values entries fromEntries getOwnPropertyNames hasOwn is isFrozen', () => [
    Object,
    [['a', 1]],
  ]),
  ...pureMethods('Date.', 'now parse UTC', () => [Date, 2024]),
  ...pureMethods('Date.', `${FIELDS} Time TimezoneOffset`.replace(/\w+/g, 'get$&'), () => [new Date(0)]),
  ...pureMethods('Date.', FIELDS.replace(/\w+/g, 'getUTC$&'), () => [new Date(0)]),
  ...pureMethods('Date.prototype.', 'toDateString toJSON toString toTimeString toUTCString', () => [new Date(0)]),
  ...pureMethods('Intl.NumberFormat.', 'format formatToParts', () => [new Intl.NumberFormat(), 1]),
  ...pureMethods('Intl.ListFormat.', 'format', () => [new Intl.ListFormat(), ['a', 'b']]),
  ...pureMethods('Intl.RelativeTimeFormat.', 'format', () => [new Intl.RelativeTimeFormat(), 1, 'day']),
  ...pureMethods('Intl.PluralRules.', 'select', () => [new Intl.PluralRules(), 1]),
  ...pureMethods('Intl.Collator.', 'compare', () => [new Intl.Collator(), 'a', 'b']),
};
