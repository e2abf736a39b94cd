// `npm run test:install`. These stay out of `npm test`, because installing from git builds the whole project.
import { defineConfig } from 'vitest/config'
import { scratchSpace } from '../support/scratch.ts'

export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    env: { TMPDIR: scratchSpace() },
    // These only end a hang: in CI the installs wait for the other tests to leave a core idle.
    testTimeout: 30 * 60_000,
    hookTimeout: 30 * 60_000,
  },
})
