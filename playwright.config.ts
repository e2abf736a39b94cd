import { defineConfig } from '@playwright/test'
import { chromiumOptions } from './test/support/programs.ts'
import { scratchSpace } from './test/support/scratch.ts'

// Each worker reads this file again, and has the runner's folder already.
if (!process.env.TEST_WORKER_INDEX) process.env.TMPDIR = scratchSpace()

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './test/support/require-programs.ts',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, because no test measures speed: these only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: chromiumOptions(),
    screenshot: 'only-on-failure',
  },
})
