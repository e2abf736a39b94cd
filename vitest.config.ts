import { globSync, readFileSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { scratchSpace } from './test/support/scratch.ts'

/** A file that replaces modules, loads pages' code, or checks PINs that another process hashed. */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock|resetModules)\(|\/renderer\/|support\/processes\.ts/

const ALL = 'test/**/*.test.ts'
const INSTALL = 'test/install/**'
const ALONE = ['test/{renderer,upgrades}/**/*.test.ts', 'test/till/staff.test.ts'].concat(
  globSync(ALL)
    .filter((file) => NEEDS_OWN_PROCESS.test(readFileSync(file, 'utf8')))
    .map((file) => file.replaceAll('\\', '/')),
)

export default defineConfig({
  test: {
    env: { TMPDIR: scratchSpace() },
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Generous, because no test measures speed: these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'alone', include: ALONE, exclude: [INSTALL] } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: [ALL],
          exclude: [...ALONE, INSTALL],
          // Node loads the product as it is, once for all of these files.
          isolate: false,
          experimental: { viteModuleRunner: false, nodeLoader: false },
          setupFiles: 'test/support/shared-worker.ts',
        },
      },
    ],
  },
})
