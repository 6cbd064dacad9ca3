import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    include: ['test/**/*.test.ts'],
    // A guard against hangs, not a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node runs the source as it stands. Vite's module wrapper slows the solvers' inner loops.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
