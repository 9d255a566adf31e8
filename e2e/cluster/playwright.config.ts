import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// The tests stop the database and the instances under each other, so they go one at a time.
export default defineConfig({
  ...base,
  fullyParallel: false,
  workers: 1,
  webServer: [],
  projects: [{ testDir: 'specs', testMatch: '*.spec.ts' }],
});
