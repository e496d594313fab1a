// Runs one claim against a library. This file is also bundled into the browser's page, so it imports nothing from Node.
//
// A pack's `probes(library)` returns up to four tables. A claim that finds nothing in them fails.
// - `receivers`, for `@CheckResult`: sample values by the name of their type, or by `''` for the module's functions.
//   Each method is tried on them with each list in `args`. `show` prints what can be observed of a value, where its
//   fields will not do, and `effects` what has happened outside of it.
// - `supers`, for `@CallSuper`: `[Base, Subclass => boolean]` says whether a subclass works.
// - `units`: `key => [number, quantity]` gives a number of the API, and what it stands for in milliseconds or radians.
// - `limits`: `(value, key) => result` uses a value, or for a size a length. It throws, or returns what was kept.

const SCALES = { Millis: 1, Seconds: 1000, Radians: 1, Degrees: Math.PI / 180 };

/** All that a value holds, as text. */
export function fieldsOf(value, seen = new Map()) {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);
  const inner = value instanceof Date ? [+value] : value instanceof Map || value instanceof Set ? [...value] : [];
  const own = Reflect.ownKeys(value).map(key => [key, Object.getOwnPropertyDescriptor(value, key).value]);
  return `{${[...own.flat(), ...inner].map(item => fieldsOf(item, seen))}}`;
}

async function attempt(action) {
  try {
    const result = action();
    return { result: result instanceof Promise ? await result : result };
  } catch (error) {
    return { error: String(error) };
  }
}

async function provePure({ receivers = {}, args = [[]], show = fieldsOf, effects = () => '' }, { name }) {
  const [, owner = '', method] = /^(?:(.*)\.)?(.*)$/.exec(name);
  const samples = (receivers[owner] ?? []).filter(receiver => typeof receiver[method] === 'function');
  const state = async values => JSON.stringify([values.map(value => show(value)), await effects()]);
  let hasResult = false;
  for (const receiver of samples) {
    // A module has nothing to show, and may be large.
    const held = owner === '' ? [] : [receiver];
    for (const list of Array.isArray(args) ? args : args[Object.hasOwn(args, method) ? method : 'others']) {
      const before = await state([...held, ...list]);
      const { result } = await attempt(() => receiver[method](...list));
      const after = await state([...held, ...list]);
      if (after !== before) return `it changes ${before.slice(0, 200)} to ${after.slice(0, 200)}`;
      hasResult ||= result !== undefined && result !== receiver;
    }
  }
  if (samples.length === 0) return 'it has no probe';
  return hasResult ? undefined : 'no call returned a new value';
}

async function proveSuper({ supers = {} }, { name }) {
  if (!supers[name]) return 'it has no probe';
  const [[Base, works], method] = [supers[name], name.split('.').at(-1)];
  const outcome = callsSuper =>
    attempt(() =>
      works(
        class extends Base {
          [method](...args) {
            return callsSuper ? super[method](...args) : this;
          }
        },
      ),
    );
  const [withCall, without] = [await outcome(true), await outcome(false)];
  if (withCall.result !== true) return `it fails even with the call: ${withCall.error ?? withCall.result}`;
  return without.result === true ? 'it works without the call' : undefined;
}

async function proveUnit({ units = {} }, { name, key, tag }) {
  if (!units[name]) return 'it has no probe';
  const { result: [number, quantity] = [], error } = await attempt(() => units[name](key));
  return Math.abs((number * SCALES[tag]) / quantity - 1) < 0.01 ? undefined : (error ?? `${number} is ${quantity}`);
}

async function proveLimit({ limits = {} }, { name, key, effect, trials }) {
  if (!limits[name]) return 'it has no probe';
  for (const { inside, outside } of trials) {
    for (const value of [...inside, ...outside]) {
      const { result = value, error } = await attempt(() => limits[name](value, key));
      const isKept = error === undefined && result === value;
      const isChanged = effect === 'it is clamped' ? inside.includes(result) : result !== value;
      const isRefused = effect.includes('throws') ? error !== undefined : isChanged;
      if (!(inside.includes(value) ? isKept : isRefused)) return `${value} gives ${error ?? result}`;
    }
  }
  return trials.some(({ outside }) => outside.length > 0) ? undefined : 'there is nothing to refuse';
}

/** What speaks against a claim, if anything does. */
export function problemWith(probes, claim) {
  if (claim.tag in SCALES) return proveUnit(probes, claim);
  return ({ CheckResult: provePure, CallSuper: proveSuper }[claim.tag] ?? proveLimit)(probes, claim);
}

/** Runs the claims on one version of a pack's library, and lists those that fail. */
export async function failuresOf(proof, version, claims, context) {
  const probes = await proof.probes(await proof.versions[version](), context);
  const failures = [];
  for (const claim of claims) {
    const problem = await problemWith(probes, claim);
    if (problem !== undefined) failures.push(`${claim.title}: ${problem}`);
  }
  await probes.close?.();
  return failures;
}

/** A table with one probe, or one list of samples, for each name of a list. */
export function forEach(prefix, list, probeOf) {
  return Object.fromEntries(list.split(' ').map(name => [prefix + name, probeOf(name)]));
}

/** Each value as a list of one argument. */
export function singly(...values) {
  return values.map(value => [value]);
}
