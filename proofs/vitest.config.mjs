import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    maxWorkers: 1,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    execArgv: ['--max-semi-space-size=64'],
    deps: { interopDefault: false },
    setupFiles: ['../tests/support/load-packs.ts', 'support/loopback-only.ts'],
  },
});
