import ts from 'typescript';
import { expect, it } from 'vitest';
import { importCyclesOf } from '../../src/symbols/import-cycles.js';
import { projectOf } from '../../src/project/project.js';
import { defaultSettings } from '../../src/project/settings.js';

it('sees a cycle through a component, whose import TypeScript does not resolve', () => {
  const texts = {
    '/kinds.ts': `import Badge from '@/parts/Badge.vue'; export const views = [Badge];`,
    '/parts/Badge.vue': `import { views } from '../kinds'; export default {};`,
    '/parts/Page.vue': `import Badge from './Badge.vue'; export default {};`,
  };
  const options = { allowNonTsExtensions: true, noLib: true, types: [] };
  const program = ts.createProgram(Object.keys(texts), options, {
    ...ts.createCompilerHost(options),
    directoryExists: () => true,
    fileExists: name => name in texts,
    getSourceFile: (name, version) => ts.createSourceFile(name, texts[name], version, true),
  });
  const onCycle = Object.keys(texts).filter(name =>
    importCyclesOf(projectOf(program, defaultSettings('/'))).isOnCycle(program.getSourceFile(name)),
  );
  expect(onCycle).toEqual(['/kinds.ts', '/parts/Badge.vue']);
});
