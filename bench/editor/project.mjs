import fs from 'node:fs';
import path from 'node:path';

export const MODULES = 300;
export const EDITED = 'src/edited.ts';

const repeat = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join('\n');

/** Uses markers, tags, an enum and catalogued platform calls, so that most rules have work on every edit. */
const drawing = (name, module) => `export function ${name}(context: CanvasRenderingContext2D, names: string[]): string {
  const layer = new module${module}.Layer();
  layer.setMode(names.length > 1 ? module${module}.FILL : module${module}.STROKE);
  layer.setStyle(module${module}.Style.Bold | module${module}.Style.Italic);
  layer.setAlpha(Math.min(names.length, 255));
  layer.setScale(0.5);
  for (const name of names) context.fillText(name.trim(), 0, name.length);
  context.globalAlpha = 0.5;
  return layer.copy().scale.toFixed(2);
}
`;

const importOf = module => `import * as module${module} from './module${module}.js';`;

const moduleText = index => `import type { FlagDef, IntDef, IntRange } from 'eslint-plugin-enum-discipline/types';
${importOf((index + 1) % MODULES)}

export const FILL = 0;
export const STROKE = 1;
export enum Style {
  Bold = 1 << 0,
  Italic = 1 << 1,
}

export declare class Layer {
  scale: number;
  setMode(mode: IntDef<[typeof FILL, typeof STROKE]>): void;
  setStyle(style: FlagDef<typeof Style>): void;
  setAlpha(alpha: IntRange<0, 255>): void;
  /** @param scale @FloatRange(from=0) */
  setScale(scale: number): void;
  /** @CheckResult */
  copy(): Layer;
}

${repeat(7, n => drawing(`draw${n}`, (index + 1) % MODULES))}`;

/** The file that is edited. An edit changes `alpha`, which is a mistake above 255. */
export const editedText = alpha => `${repeat(25, importOf)}

${repeat(25, n => drawing(`draw${n}`, n))}
new module0.Layer().setAlpha(${alpha});
`;

const configText = configs => `import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import enumDiscipline from 'eslint-plugin-enum-discipline';

export default defineConfig({
  files: ['**/*.ts'],
  extends: [${configs.join(', ')}],
  languageOptions: { parserOptions: { projectService: true } },
});
`;

/** Writes the project, with an ESLint configuration that extends `configs`. Returns its number of lines of code. */
export function writeProject(folder, configs) {
  const sources = [
    [EDITED, editedText(0)],
    ...Array.from({ length: MODULES }, (_, index) => [`src/module${index}.ts`, moduleText(index)]),
  ];
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true };
  fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(path.join(folder, 'eslint.config.js'), configText(configs));
  for (const [name, text] of sources) fs.writeFileSync(path.join(folder, name), text);
  return sources.reduce((lines, [, text]) => lines + text.split('\n').length - 1, 0);
}
