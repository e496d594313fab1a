import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { lint } from './support/lint.js';

const entriesOf = config =>
  Object.fromEntries(
    Object.entries(plugin.configs[config].rules).map(([name, entry]) => [name.replace('enum-discipline/', ''), entry]),
  );
const notErrors = config =>
  Object.fromEntries(Object.entries(entriesOf(config)).filter(([, entry]) => entry !== 'error'));
const names = Object.keys(plugin.rules).sort();

describe('configs', () => {
  it('recommends every rule but nullness', () => {
    expect(Object.keys(entriesOf('recommended')).sort()).toEqual(names.filter(name => name !== 'nullness'));
    expect(notErrors('recommended')).toEqual({
      'no-values-in-loop': 'warn',
      'prefer-enum-lookup': ['warn', { scope: 'function' }],
    });
  });

  it('widens some rules in strict', () => {
    expect(Object.keys(entriesOf('strict')).sort()).toEqual(names);
    expect(notErrors('strict')).toEqual({
      'call-super': ['error', { everyPath: true }],
      'no-falsy-member': ['error', { everyTest: true }],
      'exhaustive-switch': ['error', { everyMember: true }],
      'exhaustive-table': ['error', { everyMember: true }],
      'int-def': ['error', { nominal: true }],
      'string-def': ['error', { nominal: true }],
      'int-range': ['error', { mustFit: true }],
      'float-range': ['error', { mustFit: true }],
      'no-values-in-loop': ['warn', { scope: 'function' }],
      'prefer-enum-lookup': ['warn', { scope: 'function' }],
    });
  });

  it('makes every rule an error in all', () => {
    expect(entriesOf('all')).toEqual(Object.fromEntries(names.map(name => [name, 'error'])));
  });
});

describe('a wrong setting', () => {
  const entry = fields => ({ annotations: [{ from: 'lib', name: 'parseInt', tags: '@CheckResult', ...fields }] });

  it.each([
    ['on', "settings['enum-discipline']: expected an object, but got 'on'"],
    [{ catalogue: false }, '.catalogue: there is no such key; use catalog,'],
    [{ catalog: 'no' }, ".catalog: expected true or false, but got 'no'"],
    [{ minApi: '21' }, '.minApi: expected a number'],
    [{ permissions: [1] }, '.permissions: expected an array of strings'],
    [{ testFiles: 3 }, '.testFiles: expected a glob'],
    [{ annotations: {} }, '.annotations: expected an array'],
    [entry({ from: 'npm' }), ".annotations[0].from: expected 'lib', 'file' or 'package'"],
    [entry({ from: 'package' }), ".annotations[0].package: it is required with from: 'package'"],
    [entry({ path: 'a.ts' }), ".annotations[0].path: it goes only with from: 'file'"],
    [entry({ from: 'file', path: 'missing.ts' }), '.annotations[0].path: there is no file missing.ts'],
    [entry({ name: 'parseInt()' }), '.annotations[0].name: expected a name'],
    [entry({ tags: undefined }), '.annotations[0]: it needs `tags` or `params`'],
    [entry({ tags: '@CheckResults' }), '.annotations[0].tags: @CheckResults is not a tag'],
    [entry({ params: { 1: '@IntRange(2' } }), '.annotations[0].params.1: @IntRange does not parse'],
    [entry({ params: { 1: '@CallSuper' } }), '@CallSuper cannot apply to a parameter'],
    [entry({ params: { 1: '@IntRange(36, 2)' } }), '`from` (36) is above `to` (2)'],
  ])('%j stops ESLint', (settings, message) => {
    expect(() => lint({ 'main.ts': '' }, { rules: { 'int-range': 'error' }, settings })).toThrow(message);
  });
});
