// What probes are made of. This file is also bundled into the browser's page, so it imports nothing from Node.
//
// A file of probes exports up to four tables, each keyed by an entry's name, after `package:` if it has one:
// - `limits`: `(value, { key, kind, given }) => result` uses a value, or for a size a length, in the parameter `key`,
//   with the other arguments that are `given`. It shows a refusal by throwing, by returning `false`, or by returning the
//   number that was kept in its place.
// - `units`: `(amount, { key }) => boolean` says whether the platform takes that amount for one second, for half a turn
//   or for the mode rw-------.
// - `readings`: `() => values` collects what the platform gives out.
// - `pure`: `() => { before, after, returns }` shows that a call leaves its receiver and arguments alone.
import { names } from '../../../src/catalog/tables.js';

/** A table with one probe for each name of a list. */
export function forEach(prefix, list, probeOf) {
  return Object.fromEntries(names('', list).map(name => [prefix + name, probeOf(name)]));
}

export function ofLength(sample, length) {
  if (typeof sample === 'string') return 'A'.repeat(length);
  return Array.isArray(sample) ? Array(length).fill(1) : new sample.constructor(length).fill(1);
}

function replaced(holder, [first, ...rest], change) {
  return { ...holder, [first]: rest.length > 0 ? replaced(holder[first], rest, change) : change(holder[first]) };
}

/** The sample with the value at a key changed. A key is a name or a position, and may go on into an object. */
function changed(sample, key, change) {
  const [first, ...rest] = key.split('.');
  const name = first in sample ? first : Object.keys(sample)[first];
  if (name === undefined) throw new Error(`The probe has no sample for ${key}.`);
  return replaced(sample, [name, ...rest], change);
}

/** The sample's values in order, with the probed one and those that are given replaced. */
export function argumentsWith(sample, value, { key, kind, given = {} }) {
  const others = Object.entries(given).reduce((all, [at, other]) => changed(all, at, () => other), sample);
  const probed = old => (kind === 'size' ? ofLength(old, value) : Array.isArray(old) ? [value] : value);
  return Object.values(changed(others, key, probed));
}

export function isNear(a, b) {
  return Math.abs(a - b) < 1e-3;
}

/** Probes whether a call throws. `sample` holds valid arguments by name. */
export function calling(sample, call) {
  return async (value, place) => void (await call(...argumentsWith(sample, value, place)));
}

export function method(create, name, sample) {
  return calling(sample, async (...args) => (await create())[name](...args));
}

/** Probes whether an operation throws, whatever it returns. */
export function using(operation) {
  return async (value, place) => void (await operation(value, place));
}

export function property(create, name) {
  return value => {
    const target = create();
    target[name] = value;
    return target[name];
  };
}

/** For a place that drops a fraction before it looks at the value, so that "just past" is 1 away. */
export function truncating(probe) {
  return Object.assign((...args) => probe(...args), { step: 1 });
}

function snapshot(value) {
  if (typeof value === 'bigint' || typeof value === 'function') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (/ArrayBuffer|DataView/.test(value.constructor.name)) return [...new Uint8Array(value.buffer ?? value)];
  if (Symbol.iterator in value) return [...value].map(snapshot);
  return value.outerHTML ?? value.data ?? [String(value), JSON.stringify(value)];
}

/** `pure` probes for a list of methods. `create` returns the receiver and the arguments. */
export function pureMethods(prefix, list, create) {
  return forEach(prefix, list, name => async () => {
    const [receiver, ...args] = await create(name);
    const state = () => JSON.stringify(snapshot([receiver === globalThis ? null : receiver, ...args]));
    const before = state();
    const result = await receiver[name](...args);
    return { before, after: state(), returns: result !== undefined };
  });
}

/** Whether a timer runs as if its delay were 0, which shows in the order of two timers and not on a clock. */
export async function firesAtOnce(start) {
  let fired = false;
  const cancel = start(() => (fired = true));
  await new Promise(resolve => setTimeout(resolve, 5));
  cancel();
  return fired;
}

export function timer(start) {
  return truncating(async delay => (await firesAtOnce(task => start(task, delay))) === delay <= 0);
}

/** Runs a `limits` probe on each value, and returns what became of it as plain data. */
export async function outcomesOf(probe, values, place) {
  const outcomes = [];
  for (const value of values) {
    try {
      outcomes.push({ result: await probe(value, place) });
    } catch (error) {
      outcomes.push({ error: error.name, message: error.message });
    }
  }
  return outcomes;
}

/** Joins the tables of several files. */
export function joined(...files) {
  const table = kind => Object.assign({}, ...files.map(file => file[kind]));
  return { limits: table('limits'), units: table('units'), readings: table('readings'), pure: table('pure') };
}
