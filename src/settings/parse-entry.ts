import type { AnnotationEntry } from '../catalog/entry.js';
import { problemInEntryTags } from '../tags/entry-text.js';
import { expectKeys, isRecord, settingError, wrongSetting } from './shapes.js';

const TEXT_KEYS = ['path', 'package', 'name', 'tags', 'overload', 'effect', 'spec'];
const NAME = /^(new )?[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*$/u;

/** Checks one item of the `annotations` setting, as far as that needs no program. */
export function parseEntry(key: string, raw: unknown): AnnotationEntry {
  if (!isRecord(raw)) throw wrongSetting(key, 'an object', raw);
  expectKeys(key, raw, ['from', 'params', ...TEXT_KEYS]);
  for (const name of TEXT_KEYS) {
    const value = raw[name];
    if (value !== undefined && (typeof value !== 'string' || value === ''))
      throw wrongSetting(`${key}.${name}`, 'a string', value);
  }
  checkSource(key, raw);
  if (typeof raw.name !== 'string' || !NAME.test(raw.name)) {
    throw wrongSetting(`${key}.name`, "a name such as 'parseInt', 'Response.redirect' or 'new ImageData'", raw.name);
  }
  const { tags, params = {} } = raw;
  if (!isRecord(params)) throw wrongSetting(`${key}.params`, "an object such as { 0: '@IntRange(0, 9)' }", params);
  if (tags === undefined && Object.keys(params).length === 0) throw settingError(key, 'it needs `tags` or `params`');
  if (tags !== undefined) checkTags(`${key}.tags`, tags, false);
  for (const [parameter, text] of Object.entries(params)) {
    if (!/^[\p{ID_Continue}$]+$/u.test(parameter))
      throw wrongSetting(`${key}.params`, 'positions or names for keys', parameter);
    checkTags(`${key}.params.${parameter}`, text, true);
  }
  return raw as unknown as AnnotationEntry;
}

function checkSource(key: string, raw: Record<string, unknown>): void {
  const { from } = raw;
  if (from !== 'lib' && from !== 'file' && from !== 'package')
    throw wrongSetting(`${key}.from`, "'lib', 'file' or 'package'", from);
  for (const [source, name] of Object.entries({ file: 'path', package: 'package' })) {
    if (from === source && raw[name] === undefined)
      throw settingError(`${key}.${name}`, `it is required with from: '${source}'`);
    if (from !== source && raw[name] !== undefined)
      throw settingError(`${key}.${name}`, `it goes only with from: '${source}'`);
  }
}

function checkTags(key: string, text: unknown, isParameter: boolean): void {
  if (typeof text !== 'string') throw wrongSetting(key, 'a string of tags', text);
  const problem = problemInEntryTags(text, isParameter);
  if (problem !== undefined) throw settingError(key, problem);
}
