import { defineConfig } from 'vitest/config';

// Without isolation, a worker loads TypeScript and parses its standard library once, and not for each test file.
const limits = {
  testTimeout: 180_000,
  hookTimeout: 600_000,
  isolate: false,
  // Programs die young, and a larger nursery collects them without copying.
  execArgv: ['--max-semi-space-size=64'],
  // Vitest's interop puts a proxy before each use of `ts`.
  deps: { interopDefault: false },
  setupFiles: ['tests/support/load-packs.ts'],
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/e2e/**', 'tests/browser/**', 'tests/fixtures/**', 'tests/oldest/**'],
          ...limits,
        },
      },
      {
        test: {
          name: 'no-prefilter',
          include: [
            'tests/{contracts,tags,flows,prefilter,values,rules,catalog/lint}/**/*.test.ts',
            'tests/checks/**/*.test.ts',
            'tests/symbols/throw-probes.test.ts',
          ],
          exclude: [
            '**/*.property.test.ts',
            'tests/checks/enum-arrays/**',
            '**/{no-values-in-loop,prefer-enum-lookup,no-reverse-mapping}.test.ts',
          ],
          ...limits,
          setupFiles: [...limits.setupFiles, 'tests/support/no-prefilter.ts'],
        },
      },
      {
        test: {
          name: 'own-program',
          include: ['tests/{rules,edits}/**/*.test.ts', 'tests/checks/enum-arrays/**/*.test.ts'],
          // The last is about a component, which needs its parser's types.
          exclude: ['**/*.property.test.ts', '**/behaviour/**', '**/hoist/edits.test.ts'],
          ...limits,
          setupFiles: [...limits.setupFiles, 'tests/support/own-program.ts'],
        },
      },
      {
        test: {
          name: 'oldest',
          include: ['tests/oldest/*.test.ts', 'tests/{rules,checks,values}/**/*.test.ts'],
          // The tables of the last two have rows in newer syntax. `tests/rules` covers those rules.
          exclude: ['**/*.property.test.ts', '**/enum-arrays/**', '**/escapes.test.ts'],
          ...limits,
          setupFiles: ['tests/oldest/use-oldest.ts', ...limits.setupFiles],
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
