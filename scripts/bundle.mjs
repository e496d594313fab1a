/*
 * Finishes the `dist` that `tsc` wrote. It adds the vendored packages, replaces `index.js` with the whole plugin in one
 * file and each platform's pack with its data, and writes the configs for oxlint.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { vendor, VENDORED } from './vendor.mjs';

const ROOT = path.join(import.meta.dirname, '..');
const IMPORT = "import ts from 'typescript';";

const sources = fs.readdirSync(path.join(ROOT, 'src'), { recursive: true }).filter(name => name.endsWith('.ts'));
const text = sources.map(name => fs.readFileSync(path.join(ROOT, 'src', name), 'utf8')).join();
const load = createRequire(import.meta.url);
const compiler = load('typescript');
const accessed = text.match(/(?<=\bts\.)\w+/g);
const destructured = text.match(/\{[\w\s,]*\} = ts;/g).flatMap(pattern => pattern.match(/\w+/g));
const names = [...new Set([...accessed, ...destructured])].filter(name => name in compiler);

/** Each export of TypeScript is a getter. This reads those that the plugin uses once, from the user's copy, as it loads. */
const readCompilerOnce = {
  name: 'read-compiler-once',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8').replace(IMPORT, "import * as ts from 'compiler';"),
      loader: 'ts',
    }));
    bundler.onResolve({ filter: /^compiler$/ }, () => ({ path: 'compiler', namespace: 'compiler' }));
    bundler.onLoad({ filter: /^/, namespace: 'compiler' }, () => ({
      contents: `const compiler = require('typescript'); export const { ${names.join(', ')} } = compiler;`,
      resolveDir: ROOT,
    }));
  },
};

const useVendored = {
  name: 'use-vendored',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path: id }) =>
      Object.hasOwn(VENDORED, id) ? { path: `./vendor/${VENDORED[id].file}`, external: true } : undefined,
    );
  },
};

await vendor();
await build({
  absWorkingDir: ROOT,
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  plugins: [readCompilerOnce, useVendored],
  logLevel: 'warning',
});

// Nearly every program needs these, and reading their entries takes less time than putting them together.
for (const { module } of load('../dist/catalog/platforms.js').PLATFORMS) {
  const file = path.join(ROOT, 'dist/catalog', `${module}.js`);
  const pack = load(file);
  fs.writeFileSync(file, `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(pack))});\n`);
}

// An `.oxlintrc.json` can extend only other JSON files.
fs.mkdirSync(path.join(ROOT, 'dist/oxlint'), { recursive: true });
for (const [name, { rules }] of Object.entries(load('../dist/entry.js').configs)) {
  const allOff = Object.fromEntries(Object.keys(rules).map(rule => [rule, 'off']));
  const config = {
    // Without this key, oxlint would add its default plugins to those that the user chose.
    plugins: [],
    jsPlugins: ['../entry.js'],
    rules,
    // oxlint shows a plugin only the script of a component, and a rule must know what the markup does.
    overrides: [{ files: ['**/*.{vue,svelte,astro}'], rules: allOff }],
  };
  fs.writeFileSync(path.join(ROOT, 'dist/oxlint', `${name}.json`), `${JSON.stringify(config, undefined, 2)}\n`);
}

// `generate` copies this code, with its types, into the files that it writes.
const RUNTIME = 'commands/generate/runtime';
fs.cpSync(path.join(ROOT, 'src', RUNTIME), path.join(ROOT, 'dist', RUNTIME), { recursive: true });
