import { existsSync, globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { PACKAGE_ROOT } from '../../src/host/paths.ts'
import { sellForCash } from '../support/cash-sale.ts'
import { callTill, cleanUp, start, tempFolder } from '../support/processes.ts'
import { install, pack, runIn, USER_ENV } from './user.ts'

let tarball: Awaited<ReturnType<typeof pack>>

beforeAll(async () => void (tarball = await pack()))
afterAll(cleanUp)

test('the tarball holds what is built and what that reads, in under 3 MB', () => {
  const wanted = /^(out\/(main|preload|renderer|wallet|types)\/|resources\/(demo\/|icon\.png$))/
  const others = tarball.paths.filter((path) => !wanted.test(path) || path.endsWith('.map'))
  expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
  expect(tarball.size).toBeLessThan(3_000_000)
})

/** The page, and each script and style sheet that it names. */
async function expectPage(url: string) {
  const html = await (await fetch(url)).text()
  const parts = [...html.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)].map(
    ([, part]) => new URL(part!, url),
  )
  expect(parts).not.toEqual([])
  for (const part of parts) expect((await fetch(part, { method: 'HEAD' })).status, part.href).toBe(200)
}

describe.for([
  ['the tarball', () => tarball.file],
  ['a git URL', () => `git+${pathToFileURL(PACKAGE_ROOT)}`],
] as const)('installed from %s', ([name, source]) => {
  let project: string
  const installed = (...path: string[]) => join(project, 'node_modules', ...path)
  const requireThere = () => createRequire(installed('countersign', manifest.main))

  beforeAll(async () => void (project = await install(source())))

  test('countersign opens the demo and completes a sale', async () => {
    const home = tempFolder()
    const bin = installed('.bin', 'countersign')
    const till = await start([], {
      program: [bin],
      cwd: project,
      env: { ...USER_ENV, XDG_CONFIG_HOME: home },
    })
    const call = (command: string, input?: object) => callTill(till.url, command, input)
    await expectPage(till.url)
    await expectPage((await call('shop.status')).demo.walletUrl)
    const sale = await sellForCash(call)
    expect(await call('sales.list', { limit: 1 })).toMatchObject([sale])

    expect(await till.stop()).toEqual({ status: 0, signal: null })
    expect(till.output.stderr).toContain('because there is no display')
    expect(await runIn(project, bin, 'verify', '--data', join(home, 'countersign', 'demo'))).toContain(
      'intact',
    )
  })

  test('Electron is there for a display, and its download has not started', () => {
    expect(requireThere().resolve('electron/package.json')).toBe(installed('electron', 'package.json'))
    const files = readdirSync(installed('electron'))
    expect(files).toContain('install.js')
    expect(files.filter((file) => ['dist', 'download-failed'].includes(file))).toEqual([])
  })

  test('every package that the built code imports is there, and the build’s own are not', () => {
    const imported = globSync(installed('countersign', 'out/main/*.js'))
      .flatMap((file) => [
        ...readFileSync(file, 'utf8').matchAll(/(?:^import .*|import\()"(\w[^"/]*|@[^"]+)/gm),
      ])
      .map(([, name]) => name!.split('/').slice(0, 2).join('/'))
      .filter((name) => !isBuiltin(name))
    expect(imported).toEqual(expect.arrayContaining(['better-sqlite3', 'serialport', 'stripe']))
    expect(imported.filter((name) => !existsSync(installed(name)))).toEqual([])
    expect(['vite', 'typescript', 'electron-builder'].filter((name) => existsSync(installed(name)))).toEqual(
      [],
    )
  })

  // Both are the same build, so once is enough.
  test.runIf(name === 'the tarball')('countersign/protocol type-checks and runs', async () => {
    writeFileSync(
      join(project, 'use.mts'),
      `import { generateSigner, type Signer, WALLET_METHOD } from 'countersign/protocol'
       const signer: Signer = await generateSigner()
       // @ts-expect-error: were the types lost, this would be allowed.
       const wrong: number = WALLET_METHOD
       console.log(typeof signer, wrong)`,
    )
    const tsc = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc')
    await runIn(project, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.mts')
    expect(await runIn(project, 'node', 'use.mjs')).toBe('object countersign-wallet\n')
  })
})
