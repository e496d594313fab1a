import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
// In your project: import enumDiscipline from 'eslint-plugin-enum-discipline';
import enumDiscipline from '../dist/entry.js';

export default defineConfig({
  files: ['**/*.ts'],
  extends: [tseslint.configs.base, enumDiscipline.configs.recommended],
  languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
});
