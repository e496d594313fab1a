// Replaces the `dist/index.js` that `tsc` wrote with the whole plugin in one file, and each platform's pack with its data.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const IMPORT = "import ts from 'typescript';";

const sources = fs.readdirSync(path.join(ROOT, 'src'), { recursive: true }).filter(name => name.endsWith('.ts'));
const text = sources.map(name => fs.readFileSync(path.join(ROOT, 'src', name), 'utf8')).join();
const load = createRequire(import.meta.url);
const compiler = load('typescript');
const names = [...new Set(text.match(/(?<=\bts\.)\w+/g))].filter(name => name in compiler);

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

await build({
  absWorkingDir: ROOT,
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  plugins: [readCompilerOnce],
  logLevel: 'warning',
});

// Nearly every program needs these, and reading their entries takes less time than putting them together.
for (const { module } of load('../dist/catalog/platforms.js').PLATFORMS) {
  const file = path.join(ROOT, 'dist/catalog', `${module}.js`);
  const pack = load(file);
  fs.writeFileSync(file, `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(pack))});\n`);
}
