import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import type { Settings } from '../project/settings.js';
import { isRecord, settingError } from './shapes.js';

const KEYS = ['permissions', 'optional_permissions', 'host_permissions', 'optional_host_permissions'];

function decode(bytes: Buffer): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function readObject(file: string): Record<string, unknown> {
  const text = decode(readFileSync(file));
  // A manifest may have comments, as a `tsconfig.json` may.
  const [root] = ts.parseJsonText(file, text).statements;
  if (!root || !ts.isObjectLiteralExpression(root.expression))
    throw settingError('.permissions', `${file} is not a valid manifest: expected one JSON object`);
  const parsed = ts.parseConfigFileTextToJson(file, text);
  const [config, error] = [parsed.config as unknown, parsed.error];
  if (!error && isRecord(config)) return config;
  const line = text.slice(0, error?.start).split('\n').length;
  const detail = ts.flattenDiagnosticMessageText(error?.messageText, ' ').replace(/\.$/, '');
  throw settingError('.permissions', `${file}:${line} is not a valid manifest: ${detail}`);
}

function parseManifest(file: string): string[] {
  const manifest = readObject(file);
  return KEYS.flatMap(key => {
    const listed = manifest[key] ?? [];
    // A permission with options is an object whose key is its name.
    const namesOf = (item: unknown): unknown[] => (isRecord(item) ? Object.keys(item) : [item]);
    const names = Array.isArray(listed) ? listed.flatMap(namesOf) : undefined;
    if (names?.every(name => typeof name === 'string')) return names;
    throw settingError('.permissions', `"${key}" in ${file} must be an array of strings`);
  });
}

const manifests = new Map<string, { readonly version: string; readonly granted: readonly string[] }>();

/** The permissions of the setting. A manifest is read again when it changes, so an editor needs no restart. */
export function grantedPermissions({ permissions, cwd }: Settings): readonly string[] {
  if (typeof permissions !== 'string') return permissions;
  const file = path.resolve(cwd, permissions);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw settingError('.permissions', `there is no manifest file at ${file}`);
  const version = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  const known = manifests.get(file);
  const granted = known?.version === version ? known.granted : parseManifest(file);
  manifests.set(file, { version, granted });
  return granted;
}
