import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import plugin from '../../dist/entry.js';

/**
 * What `eslint --fix` with the recommended config makes of each source. Its `cyclic` part, if it has one, is in a module
 * that imports the source back while ESLint runs.
 */
export async function fixAll(sources) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'enum-bench-'));
  try {
    const compilerOptions = { strict: true, target: 'es2023', lib: ['es2023'], types: [] };
    fs.writeFileSync(path.join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const files = sources.map((_, i) => path.join(cwd, `${i}.ts`));
    const importOf = i => `import { Kind } from './${i}-kind.js';`;
    sources.forEach(({ text, cyclic }, i) => {
      fs.writeFileSync(files[i], cyclic ? text.replace(cyclic, importOf(i)) : text);
      if (cyclic) fs.writeFileSync(path.join(cwd, `${i}-kind.ts`), `import './${i}.js';\nexport ${cyclic}`);
    });
    const languageOptions = { parser, parserOptions: { projectService: true, tsconfigRootDir: cwd } };
    const overrideConfig = [plugin.configs.recommended, { files: ['*.ts'], languageOptions }];
    const results = await new ESLint({ cwd, fix: true, overrideConfigFile: true, overrideConfig }).lintFiles(files);
    return files.map((file, i) => {
      const { output, messages } = results.find(result => result.filePath === file);
      if (!output || messages.length > 0) throw new Error(`The fix did not settle: ${messages[0]?.message}`);
      return output.replace(importOf(i), sources[i].cyclic);
    });
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}
