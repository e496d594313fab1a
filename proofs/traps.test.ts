// The probes must be able to fail, so each kind is shown a claim that is false.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import BN from 'bn.js';
import lodash from 'lodash';
import moment from 'moment';

import { Object3D, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { problemWith } from './support/prove.js';

const load = createRequire(import.meta.url);

const pure = (receiver, method, ...args) =>
  problemWith({ receivers: { It: [receiver] }, args: [args] }, { name: `It.${method}`, tag: 'CheckResult' });

it('refuses a method that changes its receiver or an argument', async () => {
  expect(await pure(moment(0), 'add', 1, 'day')).toMatch(/^it changes/);
  expect(await pure(new BN(1), 'iadd', new BN(1))).toMatch(/^it changes/);
  expect(await pure(new Vector3(1), 'negate')).toMatch(/^it changes/);
  expect(await pure(lodash, 'pull', [1, 2], 1)).toMatch(/^it changes/);
  expect(await pure(new Vector3(), 'normalize')).toBe('no call returned a new value');
});

it('refuses Day.js under badMutable', async () => {
  // The plugin cannot be taken back, so it gets a copy of the library.
  const module = { exports: {} };
  runInThisContext(`(module, exports) => { ${fs.readFileSync(load.resolve('dayjs'), 'utf8')} }`)(
    module,
    module.exports,
  );
  const dayjs = module.exports.extend(load('dayjs/plugin/badMutable'));
  expect(await pure(dayjs(0), 'add', 1, 'day')).toMatch(/^it changes/);
});

it('refuses a super call that nothing needs, a wrong unit and a wrong limit', async () => {
  const supers = { onBeforeRender: [Object3D, Subclass => new Subclass().clone().isObject3D] };
  expect(await problemWith({ supers }, { name: 'onBeforeRender', tag: 'CallSuper' })).toBe('it works without the call');
  const units = { unix: () => [moment(5000).unix(), 5000] };
  expect(await problemWith({ units }, { name: 'unix', tag: 'Millis' })).toBe('5 is 5000');
  const limit = { name: 'hour', tag: 'IntRange', effect: 'it throws', trials: [{ inside: [23], outside: [24] }] };
  expect(await problemWith({ limits: { hour: value => void moment(0).hour(value) } }, limit)).toBe('24 gives 24');
});

it.each(['CheckResult', 'CallSuper', 'Seconds', 'IntRange'])('refuses a @%s with no probe', async tag => {
  expect(await problemWith({}, { name: 'It.method', tag })).toBe('it has no probe');
});
