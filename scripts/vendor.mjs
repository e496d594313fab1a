/*
 * Copies into `dist/vendor` the packages that load TypeScript or name it as a peer, with their licences.
 *
 * As dependencies they would fail beside TypeScript 7: npm would refuse their peer range, or hoist them to where they
 * load the project's compiler. From inside `dist` they load the same one as the plugin.
 */
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const DIST = path.join(ROOT, 'dist');

/** For each package that the source imports, its file in `dist/vendor` and the code from which that is bundled. */
export const VENDORED = {
  'ts-api-utils': { file: 'ts-api-utils.js', contents: "module.exports = require('ts-api-utils');" },
  '@typescript-eslint/parser': {
    file: 'parser.js',
    contents: "module.exports = require('@typescript-eslint/parser');",
  },
  // The rest of this package loads ESLint, which oxlint's users should not wait for.
  '@typescript-eslint/utils': {
    file: 'node-types.js',
    contents: "export { AST_NODE_TYPES, AST_TOKEN_TYPES } from '@typescript-eslint/types';",
  },
};

/** Gives the paths of the files that went in. */
async function bundle({ file, contents }) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    stdin: { contents, resolveDir: ROOT },
    outfile: path.join(DIST, 'vendor', file),
    bundle: true,
    external: ['typescript', '@typescript/native'],
    platform: 'node',
    target: 'node20',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));
  const file = fs.readdirSync(path.join(ROOT, folder)).find(entry => /^licen[cs]e/i.test(entry));
  if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `${name} ${version} (${license})\n\n${fs.readFileSync(path.join(ROOT, folder, file), 'utf8').trim()}\n`;
}

function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap(input => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const parts = ['The files in this folder contain these packages.\n', ...[...folders].sort().map(noticeOf)];
  fs.writeFileSync(path.join(DIST, 'vendor/LICENSES.txt'), parts.join(`\n${'-'.repeat(80)}\n\n`));
}

/** Points each `require` of such a package, in the files that `tsc` wrote, at its copy. */
function redirectImports() {
  const names = fs.readdirSync(DIST, { recursive: true }).filter(name => name.endsWith('.js'));
  for (const file of names.map(name => path.join(DIST, name))) {
    const text = fs.readFileSync(file, 'utf8');
    const redirected = text.replace(/\brequire\("([^"]+)"\)/g, (call, id) => {
      if (!Object.hasOwn(VENDORED, id)) return call;
      const relative = path.relative(path.dirname(file), path.join(DIST, 'vendor', VENDORED[id].file));
      return `require("./${relative.replaceAll(path.sep, '/')}")`;
    });
    if (redirected !== text) fs.writeFileSync(file, redirected);
  }
}

export async function vendor() {
  redirectImports();
  const inputs = await Promise.all(Object.values(VENDORED).map(bundle));
  writeLicences(inputs.flat());
}
