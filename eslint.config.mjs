import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import enumDiscipline from './dist/entry.js';

export default defineConfig(
  globalIgnores(['dist', 'tests/fixtures']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node, parserOptions: { tsconfigRootDir: import.meta.dirname } } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked, enumDiscipline.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['src/rules/*.ts'], extends: [eslintPlugin.configs.recommended] },
  { files: ['{tests,proofs}/**/*.ts'], extends: [tseslint.configs.strict] },
  { files: ['tests/browser/**', 'proofs/probes/**'], languageOptions: { globals: globals.browser } },
);
