// What each way of declaring ten numeric constants adds to a minified bundle.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const NAMES = ['Idle', 'Queued', 'Starting', 'Running', 'Paused', 'Stopping', 'Stopped', 'Failed', 'Retrying', 'Done'];
const USED = ['Idle', 'Running', 'Done'];

const members = operator => NAMES.map((name, i) => `${name}${operator} ${i}`).join(', ');
const throughObject = `import { State } from './state.js';\nconsole.log(${USED.map(name => `State.${name}`)});`;

const FORMS = {
  '`enum`': [`export enum State { ${members(' =')} }`, throughObject],
  '`const enum`': [`export const enum State { ${members(' =')} }`, throughObject],
  'const object': [`export const State = { ${members(':')} } as const;`, throughObject],
  '`IntDef` constants': [
    `export const ${members(' =')};\n/** @IntDef({${NAMES}}) */\nexport type State = number;`,
    `import { ${USED} } from './state.js';\nconsole.log(${USED});`,
  ],
};

function bundledBytes(entry) {
  const options = { entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false };
  return buildSync(options).outputFiles[0].contents.length;
}

export function bundleRows() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'enum-bench-'));
  const sources = ['state.ts', 'main.ts'].map(name => path.join(dir, name));
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [], lib: ['lib.es5.d.ts'] };
  try {
    return Object.entries(FORMS).map(([form, texts]) => {
      const outDir = path.join(dir, 'out');
      sources.forEach((file, i) => fs.writeFileSync(file, texts[i]));
      ts.createProgram(sources, { ...options, outDir, rootDir: dir }).emit();
      const erasing = ts.createProgram(sources.slice(0, 1), { ...options, erasableSyntaxOnly: true });
      const isErasable = erasing.getSemanticDiagnostics(erasing.getSourceFile(sources[0])).length === 0;
      return [form, bundledBytes(sources[1]), bundledBytes(path.join(outDir, 'main.js')), isErasable ? 'yes' : 'no'];
    });
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}
