import { PACKS } from '../catalog/index.js';
import { defaultSettings, type Settings } from '../project/settings.js';
import { parseEntry } from './parse-entry.js';
import { expectKeys, expectStrings, isRecord, settingError, wrongSetting } from './shapes.js';

function parsePacks(raw: unknown): Settings['packs'] {
  if (!isRecord(raw)) throw wrongSetting('.packs', 'an object such as { dayjs: false }', raw);
  for (const [name, isOn] of Object.entries(raw)) {
    const key = `.packs['${name}']`;
    if (!PACKS.some(({ packages }) => packages?.includes(name)))
      throw settingError(key, 'no pack covers a package of that name; docs/packs.md lists them');
    if (typeof isOn !== 'boolean') throw wrongSetting(key, 'true or false', isOn);
  }
  return raw as Settings['packs'];
}

function parse(raw: unknown, cwd: string): Settings {
  const defaults = defaultSettings(cwd);
  if (raw === undefined) return defaults;
  if (!isRecord(raw)) throw wrongSetting('', 'an object', raw);
  expectKeys('', raw, ['catalog', 'packs', 'annotations', 'permissions', 'minApi', 'testFiles']);

  const { catalog = defaults.catalog, packs = {}, annotations = [], permissions = [], minApi, testFiles = [] } = raw;
  if (typeof catalog !== 'boolean') throw wrongSetting('.catalog', 'true or false', catalog);
  if (!Array.isArray(annotations)) throw wrongSetting('.annotations', 'an array of entries', annotations);
  if (minApi !== undefined && (typeof minApi !== 'number' || !(minApi >= 0))) {
    throw wrongSetting('.minApi', 'a number of at least 0', minApi);
  }
  return {
    cwd,
    catalog,
    packs: parsePacks(packs),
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
