import { defineConfig } from '@playwright/test';
import { findChromium } from './support/browsers.js';

export default defineConfig({
  testMatch: '*.spec.js',
  outputDir: '../.cache/test-results',
  globalSetup: './support/global-setup.js',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: { launchOptions: { executablePath: findChromium() }, viewport: { width: 1280, height: 800 } },
});
