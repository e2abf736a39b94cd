// Stretching its owner's PIN in full is a sixth of what a test's till costs. vitest.config.ts says who goes without.
import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'

Object.assign(crypto, {
  scrypt: (pin: string, salt: string, length: number, done: (error: null, key: Buffer) => void) =>
    setImmediate(done, null, crypto.scryptSync(pin, salt, length, { cost: 2 })),
})
syncBuiltinESMExports()
