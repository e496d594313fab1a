import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    maxWorkers: 1,
    // The probes try many arguments, about which some libraries warn.
    silent: 'passed-only',
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    execArgv: ['--max-semi-space-size=64'],
    deps: { interopDefault: false },
    setupFiles: ['../tests/support/load-packs.ts', 'support/loopback-only.ts'],
  },
});
