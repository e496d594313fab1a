import { describe, expect, it } from 'vitest';
import { accepts, trialsOf } from './boundaries.js';
import { provableBy } from './claims.js';

function isSame(kept, value) {
  return Math.fround(kept) === Math.fround(Number(value));
}

function worked({ result, error }, value) {
  return error === undefined && (typeof result === 'number' ? isSame(result, value) : result !== false);
}

/** Whether an outcome is the refusal that the entry's message promises. */
function isAsPromised(effect, outcome, value, inside) {
  const named = /^it throws an? (\w+)$|^the call sets ([A-Z_]+) /.exec(effect);
  if (named) return outcome.error === (named[1] ?? named[2]);
  if (effect === 'it throws' || effect.startsWith('the call sets')) return outcome.error !== undefined;
  if (worked(outcome, value)) return false;
  if (effect === 'it is clamped') return inside.some(bound => isSame(outcome.result, bound));
  return effect.includes('throws') || outcome.error === undefined;
}

/**
 * Declares a test for each claim that the probes cover.
 * `platform` runs them where they belong: `outcomes(id, values, place)`, `run(table, id)` and `others(id)`.
 */
export function proveClaims(probes, platform) {
  const provable = provableBy(probes);
  const titled = claims => claims.map(claim => [claim.title, claim]);

  describe('a value works at the boundary and fails just past it', () => {
    it.each(titled(provable.limits))('%s', async (_, { id, key, entry, constraints }) => {
      const { step, takesPartOf = [] } = probes.limits[id];
      const others = constraints[0].kind === 'typedef' ? await platform.others(id) : undefined;
      for (const { kind, inside, outside } of trialsOf(constraints, { step, others })) {
        const failing = async (values, isRight) => {
          expect(values).not.toEqual([]);
          const outcomes = await platform.outcomes(id, values, { key, kind });
          return values.flatMap((value, i) =>
            isRight(outcomes[i], value) ? [] : `${value} gives ${JSON.stringify(outcomes[i])}`,
          );
        };
        // A member that this machine lacks, such as an extension's, cannot be tried.
        const available = inside.filter(value => others?.includes(value) ?? true);
        const refused = await failing(available, worked);
        if (takesPartOf.includes(key)) expect(refused.length, 'inside').toBeLessThan(available.length);
        else expect(refused, 'inside').toEqual([]);
        const isRefused = (outcome, value) => isAsPromised(entry.effect, outcome, value, inside);
        expect(await failing(outside, isRefused), 'outside').toEqual([]);
      }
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
