import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test } from 'vitest'
import { findElectron } from '../../src/host/desktop.ts'
import { cleanUp, tempFolder } from '../support/processes.ts'

afterEach(cleanUp)

const SUCCEEDS = `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron')`

/** A desktop whose `electron` package has an installer that downloads nothing. */
function desktop(installer = SUCCEEDS) {
  const electron = tempFolder()
  const script = `const fs = require('fs'); process.chdir(__dirname); fs.appendFileSync('runs', 'x'); ${installer}`
  writeFileSync(join(electron, 'install.js'), script)
  const runs = () => (existsSync(join(electron, 'runs')) ? readFileSync(join(electron, 'runs')).length : 0)
  return { platform: 'linux', env: { DISPLAY: ':0' }, isRoot: false, electron, runs }
}

test.each([
  ['no display', { env: {} }],
  ['as root', { isRoot: true }],
  ['not installed', { electron: undefined }],
  ['not downloaded', { env: { DISPLAY: ':0', CI: 'true' } }],
  ['not downloaded', { env: { DISPLAY: ':0', NODE_ENV: 'test' } }],
])('says "%s" and starts no download', (reason, change) => {
  const machine = { ...desktop(), ...change }
  expect(findElectron(machine).reason).toContain(reason)
  expect(machine.runs()).toBe(0)
})

test('downloads the binary when it is first needed', () => {
  const machine = desktop()
  const found = { binary: join(machine.electron, 'dist', 'electron') }
  expect([findElectron(machine), findElectron(machine), machine.runs()]).toEqual([found, found, 1])
})

test('does not repeat a download that failed', () => {
  const machine = desktop('process.exit(1)')
  findElectron(machine)
  expect(findElectron(machine).reason).toContain(join(machine.electron, 'install.js'))
  expect(machine.runs()).toBe(1)
})
