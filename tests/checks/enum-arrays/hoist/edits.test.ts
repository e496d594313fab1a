import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../../../src/index.js';
import { createProgram, VIRTUAL } from '../../../support/program.js';

const HEAD = '<h1>Title</h1>\n<script>\n';

/** As the parsers of components do: TypeScript sees only the script, and the tree is then moved into place. */
const componentParser = {
  parseForESLint(text, options) {
    const script = text.slice(HEAD.length, text.indexOf('</script>'));
    const result = parser.parseForESLint(script, { ...options, programs: [createProgram({ 'view.ts': script })] });
    const moved = new Set();
    const move = item => {
      if (typeof item !== 'object' || item === null || moved.has(item)) return;
      moved.add(item);
      Object.values(item).forEach(move);
      if (item.range) item.range = item.range.map(position => position + HEAD.length);
      if (item.line) item.line += 2;
    };
    move(result.ast);
    // Svelte's parser also replaces the root.
    return { ...result, ast: { ...result.ast } };
  },
};

it("takes a fix's ranges from the linted text, not from TypeScript's", () => {
  const component = (cache, use) => `${HEAD}  enum E { A = 'a' }\n\n${cache}  while (${use});\n</script>\n`;
  const { output, messages } = new Linter({ cwd: VIRTUAL }).verifyAndFix(
    component('', 'Object.keys(E).length'),
    {
      files: ['*.ts'],
      plugins: { 'enum-discipline': plugin },
      languageOptions: { parser: componentParser },
      rules: { 'enum-discipline/no-values-in-loop': 'error' },
    },
    path.join(VIRTUAL, 'view.ts'),
  );
  expect(messages).toEqual([]);
  expect(output).toBe(component('  const E_KEYS = /* @__PURE__ */ Object.keys(E);\n\n', 'E_KEYS.length'));
});
