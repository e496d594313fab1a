import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { defaultSettings } from '../../src/project/settings.js';
import { grantedPermissions } from '../../src/settings/manifest.js';
import { lint } from '../support/lint.js';

const folder = mkdtempSync(path.join(tmpdir(), 'manifest-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
function manifest(content) {
  const name = `manifest-${count++}.json`;
  writeFileSync(path.join(folder, name), content);
  return name;
}

const granted = permissions => grantedPermissions({ ...defaultSettings(folder), permissions });

it('reads required, optional and host permissions', () => {
  const keys = { permissions: ['a', { b: ['write'] }], optional_permissions: ['c'], name: 'd' };
  const text = JSON.stringify({ ...keys, host_permissions: ['e'], optional_host_permissions: ['f'] });
  expect(granted(manifest(text))).toEqual(['a', 'b', 'c', 'e', 'f']);
  expect(granted(manifest('{}'))).toEqual([]);
});

it.each([
  ['a byte-order mark', '\uFEFF{ "permissions": ["https://a/*"] }'],
  ['UTF-16', Buffer.from('\uFEFF{ "permissions": ["https://a/*"] }', 'utf16le')],
  ['comments', '// first\r\n{ /* "permissions": [] */ "permissions": ["https://a/*", // last\r\n] }'],
])('reads a manifest with %s', (_, content) => expect(granted(manifest(content))).toEqual(['https://a/*']));

it.each([
  ['', /manifest-\d+\.json is not a valid manifest: expected one JSON object/],
  ['// nothing', /expected one JSON object/],
  ['["tabs"]', /expected one JSON object/],
  ['{\n"name": "a"\n"permissions": [] }', /manifest-\d+\.json:3 is not a valid manifest: ',' expected/],
  ['{ "permissions": ["tabs"', /manifest-\d+\.json:1 is not a valid manifest/],
  ['{ "permissions": "tabs" }', /"permissions" in .*manifest-\d+\.json must be an array of strings/],
  ['{ "host_permissions": [1] }', /"host_permissions" in /],
])('names the file that holds %j', (content, message) => expect(() => granted(manifest(content))).toThrow(message));

it.each(['absent.json', '.'])('names the setting and the path where %s is no file', name =>
  expect(() => granted(name)).toThrow(
    `settings['enum-discipline'].permissions: there is no manifest file at ${path.resolve(folder, name)}`,
  ),
);

it('sees each edit, from one lint to the next', () => {
  const file = path.join(folder, manifest('{ "permissions": ["tabs"] }'));
  const setup = { rules: { 'requires-permission': 'error' }, settings: { permissions: file } };
  const code = '/** @RequiresPermission("tabs") */ declare function query(): void; query();';
  const reports = () => lint({ 'main.ts': code }, setup)['main.ts'];
  expect(reports()).toHaveLength(0);
  writeFileSync(file, '{ "permissions": ["idle"] }');
  expect(reports()).toHaveLength(1);
  writeFileSync(file, '{');
  expect(() => lint({ 'main.ts': '' }, setup)).toThrow(file);
  writeFileSync(file, '{ "permissions": ["tabs"] }');
  expect(reports()).toHaveLength(0);
});
