import { defaultSettings, type Settings } from '../project/settings.js';
import { parseEntry } from './parse-entry.js';
import { expectKeys, expectStrings, isRecord, wrongSetting } from './shapes.js';

function parse(raw: unknown, cwd: string): Settings {
  const defaults = defaultSettings(cwd);
  if (raw === undefined) return defaults;
  if (!isRecord(raw)) throw wrongSetting('', 'an object', raw);
  expectKeys('', raw, ['catalog', 'annotations', 'permissions', 'minApi', 'testFiles']);

  const { catalog = defaults.catalog, annotations = [], permissions = [], minApi, testFiles = [] } = raw;
  if (typeof catalog !== 'boolean') throw wrongSetting('.catalog', 'true or false', catalog);
  if (!Array.isArray(annotations)) throw wrongSetting('.annotations', 'an array of entries', annotations);
  if (minApi !== undefined && (typeof minApi !== 'number' || !(minApi >= 0))) {
    throw wrongSetting('.minApi', 'a number of at least 0', minApi);
  }
  return {
    cwd,
    catalog,
    minApi,
    annotations: annotations.map((entry, index) => parseEntry(`.annotations[${index}]`, entry)),
    permissions:
      typeof permissions === 'string' && permissions !== ''
        ? permissions
        : expectStrings('.permissions', 'an array of strings, or the path of a manifest', permissions),
    testFiles: expectStrings(
      '.testFiles',
      'a glob or an array of globs',
      typeof testFiles === 'string' ? [testFiles] : testFiles,
    ),
  };
}

const ABSENT = {};
const parsedByObject = new WeakMap<object, Settings>();
let latest: { readonly key: string; readonly settings: Settings } | undefined;

/** Checks `settings['enum-discipline']`. Equal settings give the same object, so that caches keyed on it are shared. */
export function parseSettings(raw: unknown, cwd: string): Settings {
  const object = raw === undefined ? ABSENT : isRecord(raw) ? raw : undefined;
  const known = object && parsedByObject.get(object);
  if (known?.cwd === cwd) return known;
  const settings = parse(raw, cwd);
  const key = JSON.stringify(settings);
  if (latest?.key !== key) latest = { key, settings };
  if (object) parsedByObject.set(object, latest.settings);
  return latest.settings;
}
