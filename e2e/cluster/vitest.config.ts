import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/cluster/specs/*.test.ts'],
    setupFiles: ['lib/core/testing/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: 'dot',
  },
});
