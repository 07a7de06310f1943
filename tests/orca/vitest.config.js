import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    reporters: ['minimal'],
    globalSetup: 'tests/fresh-build.js',
    include: ['tests/orca/*.test.js'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
