// `npm run test:install`. These stay out of `npm test`, because installing from git builds the whole project.
import { defineConfig } from 'vitest/config'
import { QUICK_START, scratchSpace } from '../support/scratch.ts'

export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    env: { ...QUICK_START, TMPDIR: scratchSpace() },
    // These only end a hang.
    testTimeout: 30 * 60_000,
    hookTimeout: 30 * 60_000,
  },
})
