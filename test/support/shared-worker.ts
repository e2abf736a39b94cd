// Runs before each of the test files that share a process: see vitest.config.ts.
import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'
import { afterAll, vi } from 'vitest'

// Stretching a PIN in full is a sixth of what a test's till costs. The files with their own process do it in full.
Object.assign(crypto, {
  scrypt: (pin: string, salt: string, length: number, done: (error: null, key: Buffer) => void) =>
    setImmediate(done, null, crypto.scryptSync(pin, salt, length, { cost: 2 })),
})
syncBuiltinESMExports()

afterAll(() => void vi.useRealTimers().unstubAllEnvs().unstubAllGlobals().restoreAllMocks())
