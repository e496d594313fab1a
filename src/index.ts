import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { PACKAGE_FOLDER } from './package-folder.js';
import { SPELLINGS } from './tags/tag-names.js';
import { rules } from './rules/index.js';

export interface Plugin {
  readonly meta: { readonly name: string; readonly version: string; readonly namespace: string };
  readonly rules: NonNullable<ESLint.Plugin['rules']>;
  readonly configs: Readonly<Record<'recommended' | 'strict' | 'all', Linter.Config>>;
  /** Every tag that the rules read, without its `@`, for tools that check doc comments. */
  readonly tagNames: readonly string[];
}

const NAMESPACE = 'enum-discipline';

const { name, version } = JSON.parse(readFileSync(path.join(PACKAGE_FOLDER, 'package.json'), 'utf8')) as {
  name: string;
  version: string;
};

const all: Linter.RulesRecord = Object.fromEntries(Object.keys(rules).map(rule => [rule, 'error']));

const recommended: Linter.RulesRecord = {
  ...Object.fromEntries(Object.entries(all).filter(([rule]) => rule !== 'nullness')),
  'no-values-in-loop': 'warn',
  // A type guard runs once per value, so it is hot even where its callers are in other files.
  'prefer-enum-lookup': ['warn', { scope: 'function' }],
};

const strict: Linter.RulesRecord = {
  ...all,
  'no-values-in-loop': ['warn', { scope: 'function' }],
  'prefer-enum-lookup': ['warn', { scope: 'function' }],
  'call-super': ['error', { everyPath: true }],
  'no-falsy-member': ['error', { everyTest: true }],
  'exhaustive-switch': ['error', { everyMember: true }],
  'exhaustive-table': ['error', { everyMember: true }],
  'int-def': ['error', { nominal: true }],
  'string-def': ['error', { nominal: true }],
  'int-range': ['error', { mustFit: true }],
  'float-range': ['error', { mustFit: true }],
};

const configs = {} as Record<keyof Plugin['configs'], Linter.Config>;

const plugin: Plugin = {
  meta: { name, version, namespace: NAMESPACE },
  // typescript-eslint and ESLint describe the same rule object with types that do not unify.
  rules: rules as unknown as Plugin['rules'],
  configs,
  tagNames: SPELLINGS,
};

function flatConfig(configName: string, entries: Linter.RulesRecord): Linter.Config {
  return {
    name: `${NAMESPACE}/${configName}`,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(Object.entries(entries).map(([rule, entry]) => [`${NAMESPACE}/${rule}`, entry])),
  };
}

configs.recommended = flatConfig('recommended', recommended);
configs.strict = flatConfig('strict', strict);
configs.all = flatConfig('all', all);

export default plugin;
