import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { claims, claimsTagged } from '../catalog/proof/claims.js';
import { proveClaims } from '../catalog/proof/suite.js';
import { openPage } from './chromium.js';
import { probes } from './probes/index.js';

let page;
let close;

beforeAll(async () => {
  ({ page, close } = await openPage(path.join(import.meta.dirname, 'page-script.ts')));
});
afterAll(() => close?.());

function inPage(name, ...args) {
  return page.evaluate(([name, args]) => window.catalog[name](...args), [name, args]);
}

proveClaims(probes, {
  outcomes: (...args) =>
    page.evaluate(
      ([table, id, values, place]) => window.catalog.outcomesOf(window.catalog.probes[table][id], values, place),
      args,
    ),
  run: (...args) => page.evaluate(([table, id]) => window.catalog.probes[table][id](), args),
  others: id => (/^(WebGL|ANGLE)/.test(id) ? inPage('constantsFor', id) : undefined),
});

it("states the values that WebGPU's flags have", async () => {
  const members = claims
    .filter(({ id }) => id.startsWith('GPU'))
    .flatMap(({ constraints: [{ members }] }) => members.filter(({ path }) => path));
  const paths = members.map(({ path }) => path);
  const values = await page.evaluate(paths => paths.map(([owner, name]) => window[owner][name]), paths);
  expect(members.length).toBeGreaterThan(0);
  expect(values).toEqual(members.map(({ value }) => value));
});

describe('a page has it and a Worker does not', () => {
  it.each(claimsTagged('MainThread').map(({ id }) => id))('%s', async name => {
    expect(await inPage('whereDefined', name)).toEqual({ page: true, worker: false });
  });
});

describe('an element breaks without the super call', () => {
  const BROKEN = {
    'the element never renders': 'updated',
    'the update never finishes': 'settled',
    'its controllers are never told': 'told',
    'attributes never reach their properties': 'reflected',
    'updateComplete does not wait for the update': 'awaited',
  };

  it.each(claimsTagged('CallSuper').map(({ id, entry }) => [id, entry]))('%s', async (_, { name, effect }) => {
    const life = callsSuper => inPage('lifeOfElement', ...name.split('.'), callsSuper);
    expect(await life(true)).toEqual({ updated: true, told: true, reflected: true, awaited: true, settled: true });
    expect(await life(false)).toHaveProperty(BROKEN[effect], false);
  });
});
