// electron-builder packs the real app round a stand-in for Electron's binary. No installer is made of that.
import { globSync, readdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, Platform } from 'electron-builder'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { PACKAGE_ROOT } from '../../src/host/paths.ts'
import { sellForCash } from '../support/cash-sale.ts'
import { callTill, cleanUp, start, tempFolder } from '../support/processes.ts'

const builders = createRequire(import.meta.resolve('electron-builder'))
const asar = builders('@electron/asar')
const { FuseV1Options, getCurrentFuseWire } = builders('@electron/fuses')
const { FuseState, SENTINEL } = builders('@electron/fuses/dist/constants')

afterAll(cleanUp)

describe.runIf(process.platform === 'linux')('the packed app', () => {
  let packed: string
  let extracted: string

  beforeAll(async () => {
    const [electronDist, output] = [tempFolder(), tempFolder()]
    // Version 1 of the wire, with its eight fuses as Electron ships them.
    writeFileSync(join(electronDist, 'electron'), `${SENTINEL}\x01\x0810110001`)
    const config = { electronDist, directories: { output } }
    await build({ projectDir: PACKAGE_ROOT, targets: Platform.LINUX.createTarget('dir'), config })
    packed = join(output, globSync('linux*-unpacked', { cwd: output })[0]!)
    asar.extractAll(join(packed, 'resources', 'app.asar'), (extracted = tempFolder()))
  })

  test('has its fuses closed to every way of running other code as the app', async () => {
    const wire = await getCurrentFuseWire(join(packed, 'countersign'))
    const enabled = Object.keys(wire).filter((fuse) => wire[fuse] === FuseState.ENABLE)
    expect(enabled.map((fuse) => FuseV1Options[fuse])).toEqual([
      'EnableEmbeddedAsarIntegrityValidation',
      'OnlyLoadAppFromAsar',
    ])
  })

  test('holds the pages and the dependencies, but no second Node or Electron', () => {
    const opened = ['out/preload/preload.cjs', 'out/renderer/index.html', 'out/wallet/index.html']
    for (const path of [manifest.main, 'resources/icon.png', ...opened])
      expect(globSync(path, { cwd: extracted })).toEqual([path])
    const packages = globSync('{[^@]*,@*/*}', { cwd: join(extracted, 'node_modules') })
    expect(Object.keys(manifest.dependencies).filter((name) => !packages.includes(name))).toEqual(['node'])
    expect(packages.filter((name) => /^(@?electron|node-(bin|linux)|vite)/.test(name))).toEqual([])
  })

  test('keeps its native modules outside the archive, where the system can load them', () => {
    const binaries = (cwd: string) => globSync('**/*.node', { cwd }).sort()
    const unpacked = binaries(join(packed, 'resources', 'app.asar.unpacked'))
    expect(unpacked).toEqual(binaries(extracted))
    for (const name of ['better-sqlite3', '@serialport/bindings-cpp', '@napi-rs/canvas-'])
      expect(unpacked).toContainEqual(expect.stringContaining(name))
    expect(readdirSync(join(extracted, 'node_modules/better-sqlite3/prebuilds'))).toEqual([
      `linux-${process.arch}.node`,
    ])
  })

  test('has all that a sale needs', async () => {
    const program = [process.execPath, join(extracted, manifest.bin.countersign)]
    const { url } = await start(['serve', '--demo', '--port', '0', '--data', tempFolder()], { program })
    const sale = await sellForCash((command, input) => callTill(url, command, input))
    expect(await callTill(url, 'sales.list', { limit: 1 })).toMatchObject([sale])
  })
})
