import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/setup/binaries.mjs';

export default defineConfig<{ host: 'loopback' | 'electron' }>({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  // Each test has a browser, the app and a solver that uses every core.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // Guards against hangs, not measures of speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1360, height: 860 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium() },
  },
  projects: [
    { name: 'loopback', use: { host: 'loopback' } },
    { name: 'electron', use: { host: 'electron' } },
  ],
});
