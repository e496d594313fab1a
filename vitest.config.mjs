import { defineConfig } from 'vitest/config';

const limits = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/e2e/**', 'tests/browser/**', 'tests/fixtures/**'],
          ...limits,
        },
      },
      {
        test: {
          name: 'no-shortcuts',
          include: ['tests/{annotations,flow,values,rules,flags,requirements,catalog/lint}/**/*.test.ts'],
          exclude: ['**/*.property.test.ts', '**/{no-values-in-loop,prefer-enum-lookup,no-reverse-mapping}.test.ts'],
          setupFiles: 'tests/support/no-shortcuts.ts',
          ...limits,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['tests/e2e/**/*.test.ts'],
          globalSetup: 'tests/e2e/support/global-setup.ts',
          ...limits,
        },
      },
      { test: { name: 'browser', include: ['tests/browser/**/*.test.ts'], ...limits } },
    ],
  },
});
