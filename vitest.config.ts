import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Generous, because commands and the browser are slow to start on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
