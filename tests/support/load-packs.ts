// The plugin loads a pack with `require`, which does not pass through Vitest and so needs to learn TypeScript.
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

createRequire(import.meta.url).extensions['.ts'] = (module, file) => {
  const { outputFiles } = buildSync({ entryPoints: [file], bundle: true, platform: 'node', write: false });
  module._compile(outputFiles[0].text, file);
};
