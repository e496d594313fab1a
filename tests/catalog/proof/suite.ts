import { describe, expect, it } from 'vitest';
import { accepts, fractionsOf, trialsOf } from './boundaries.js';
import { provableBy } from './claims.js';

function isSame(kept, value) {
  return Math.fround(kept) === Math.fround(Number(value));
}

function worked({ result, error }, value) {
  return error === undefined && (typeof result === 'number' ? isSame(result, value) : result !== false);
}

/** Whether an outcome is the refusal that the entry's message promises. */
function isAsPromised(effect, outcome, value, inside) {
  const named = /it throws an? (\w+)$|^the call sets ([A-Z_]+) /.exec(effect);
  if (named) return outcome.error === (named[1] ?? named[2]);
  if (effect.endsWith('it throws') || effect.startsWith('the call sets')) return outcome.error !== undefined;
  if (worked(outcome, value)) return false;
  if (effect === 'it is clamped') return inside.some(bound => isSame(outcome.result, bound));
  return effect.includes('throws') || outcome.error === undefined;
}

function effectOn(value, { effect, effects }, constraints) {
  const range = constraints.find(({ kind }) => kind === 'range');
  return (range && effects?.[value < range.from ? 'below' : 'above']) ?? effect;
}

/** The other arguments of the calls that an entry is about: each listed value once, beside the first of the others. */
function givensOf({ when = {} }, key) {
  const lists = Object.entries(when).filter(([at, values]) => at !== key && Array.isArray(values));
  const first = Object.fromEntries(lists.map(([at, values]) => [at, values[0]]));
  return [first, ...lists.flatMap(([at, values]) => values.slice(1).map(value => ({ ...first, [at]: value })))];
}

async function proveLimit({ id, key, entry, constraints }, given, probe, platform) {
  const { step, takesPartOf = [] } = probe;
  const listed = entry.when?.[key];
  const others = constraints[0].kind === 'typedef' && !listed ? await platform.others(id) : undefined;
  for (const { kind, inside, outside } of trialsOf(constraints, { step, others })) {
    const failing = async (values, isRight) => {
      const outcomes = await platform.outcomes('limits', id, values, { key, kind, given });
      return values.flatMap((value, i) =>
        isRight(outcomes[i], value) ? [] : `${value} gives ${JSON.stringify(outcomes[i])}`,
      );
    };
    // A member that this machine lacks, such as an extension's, cannot be tried.
    const available = inside.filter(value => others?.includes(value) ?? true);
    const refused = await failing(available, worked);
    if (takesPartOf.includes(key) && !listed) expect(refused.length, 'inside').toBeLessThan(available.length);
    else expect(refused, 'inside').toEqual([]);

    const isRefused = (outcome, value) => isAsPromised(effectOn(value, entry, constraints), outcome, value, inside);
    const { within, below } = kind === 'value' && !listed ? Object.assign({}, ...constraints.map(fractionsOf)) : {};
    const wrong =
      listed ?? [...outside, below, entry.refusesFractions ? within : undefined].filter(value => value !== undefined);
    expect([available.length, wrong.length]).not.toContain(0);
    expect(await failing(wrong, isRefused), 'outside').toEqual([]);
    const isCut = outcome => worked(outcome, Math.trunc(within)) || !isRefused(outcome, within);
    if (within !== undefined && !entry.refusesFractions)
      expect(await failing([within], isCut), 'a fraction').toEqual([]);
  }
}

/** What stands for one second, half a turn or rw------- in each unit, and what does in the one that is mistaken for it. */
const AMOUNTS = {
  Seconds: [1, 1000],
  Millis: [1000, 1],
  Radians: [Math.PI, 180],
  Degrees: [180, Math.PI],
  FileMode: [0o600, 600],
};

/**
 * Declares a test for each claim that the probes cover.
 * `platform` runs them where they belong: `outcomes(table, id, values, place)`, `run(table, id)` and `others(id)`.
 */
export function proveClaims(probes, platform) {
  const provable = provableBy(probes);
  const titled = claims => claims.map(claim => [claim.title, claim]);

  describe('a value works at the boundary, and has the stated effect past it', () => {
    it.each(titled(provable.limits))('%s', async (_, claim) => {
      for (const given of givensOf(claim.entry, claim.key))
        await proveLimit(claim, given, probes.limits[claim.id], platform);
    });
  });

  describe('the platform counts in the stated unit', () => {
    it.each(titled(provable.units))('%s', async (_, { id, key, constraints: [{ names }] }) => {
      const outcomes = await platform.outcomes('units', id, AMOUNTS[names[0]], { key });
      expect(outcomes).toEqual([{ result: true }, { result: false }]);
    });
  });

  describe('the platform gives out only members', () => {
    it.each(titled(provable.readings))('%s', async (_, { id, constraints: [typedef] }) => {
      const values = await platform.run('readings', id);
      expect(new Set(values).size).toBeGreaterThan(1);
      expect(values.filter(value => !accepts(typedef, value))).toEqual([]);
    });
  });

  describe('a call returns something and changes nothing', () => {
    it.each(titled(provable.pure))('%s', async (_, { id }) => {
      const { before, after, returns } = await platform.run('pure', id);
      expect({ state: after, returns }).toEqual({ state: before, returns: true });
    });
  });
}
