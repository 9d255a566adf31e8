import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '#message-scope': `${import.meta.dirname}/components/text/message-scope.ts`,
      '#send-validator': `${import.meta.dirname}/components/forms/send-validator.ts`,
    },
  },
  test: {
    include: ['{app,components,lib,scripts}/**/*.test.{ts,tsx}'],
    setupFiles: ['lib/core/testing/seed.ts'],
    testTimeout: 60_000,
  },
});
