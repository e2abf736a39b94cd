import { globSync, readFileSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { QUICK_START, scratchSpace } from './test/support/scratch.ts'

const ALL = 'test/**/*.test.ts'
/** These have their own command. */
const INSTALL = 'test/install/**'

const filesThatSay = (pattern: RegExp): string[] =>
  globSync(ALL, { exclude: [INSTALL] })
    .filter((file) => pattern.test(readFileSync(file, 'utf8')))
    .map((file) => file.replaceAll('\\', '/'))

/** These need Vite, and a process each: they replace modules, or load the pages' code. */
const ALONE = ['test/renderer/**/*.test.ts', ...filesThatSay(/vi\.(mock|doMock|resetModules)\(/)]

/** These test PINs, or check ones that another process or an older version hashed. */
const REAL_PINS = ['test/{upgrades/*,till/staff}.test.ts', ...filesThatSay(/support\/processes\.ts/)]

/** Node loads the product as it is, once for all of a project's files. */
const shared = (...setupFiles: string[]) => ({
  isolate: false,
  experimental: { viteModuleRunner: false, nodeLoader: false },
  setupFiles: ['test/support/shared-worker.ts', ...setupFiles],
})

export default defineConfig({
  test: {
    env: { ...QUICK_START, TMPDIR: scratchSpace() },
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Generous, because no test measures speed: these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { name: 'alone', include: ALONE },
      { name: 'real-pins', include: REAL_PINS, exclude: ALONE, ...shared() },
      {
        name: 'shared',
        include: [ALL],
        exclude: [...ALONE, ...REAL_PINS, INSTALL],
        ...shared('test/support/cheap-pins.ts'),
      },
    ].map((test) => ({ extends: true, test })),
  },
})
