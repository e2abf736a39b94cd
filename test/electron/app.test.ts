// The built main process and preload, against a stand-in for Electron.
import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { defaultFolder } from '../../src/host/paths.ts'
import { clientOf } from '../../src/till/client.ts'
import { sellForCash } from '../support/cash-sale.ts'
import { attempt, standInElectron } from '../support/electron.ts'
import { cleanUp, tempFolder } from '../support/processes.ts'
import { FAKE_KEY, startFakeStripe } from '../support/stripe/fake-stripe.ts'
import { testTill } from '../support/till.ts'

const until = (condition) => vi.waitUntil(condition, { timeout: 100_000 })

function stubHome(home: string) {
  // The last keeps the real package from starting its download, should it ever be imported.
  for (const name of ['HOME', 'APPDATA', 'XDG_CONFIG_HOME', 'ELECTRON_OVERRIDE_DIST_PATH'])
    vi.stubEnv(name, home)
}

async function launch(args: string[], { home = tempFolder(), ...options } = {}) {
  const electron = standInElectron(options)
  stubHome(home)
  vi.stubEnv('ELECTRON_RENDERER_URL', 'https://elsewhere.example/')
  vi.resetModules().doMock('electron', () => electron.module)
  process.argv = ['electron', '.', '--ozone-platform=x11', ...args]
  await import(join(import.meta.dirname, '../..', manifest.main))
  electron.becomeReady()
  await until(() => electron.seen.windows.length > 0 || electron.seen.exitCode !== undefined)
  return { ...electron.module, seen: electron.seen }
}

afterAll(cleanUp)

describe('the demo', () => {
  let electron, till, walletUrl
  const bridge = (window = till) => window.webContents.page.countersign
  const ask = (command, input = {}, window = till) =>
    bridge(window).call({ command, input, operation: randomUUID() })
  const call = async (command, input = {}) => {
    const answer = await ask(command, input)
    expect(answer).toMatchObject({ ok: true })
    return answer.value
  }
  function open(kind, url?) {
    bridge().openWindow(kind, url)
    return electron.seen.windows.at(-1)
  }

  beforeAll(async () => {
    // As an installed app starts for someone with no shop.
    electron = await launch([])
    expect(electron.seen.dialogs).toEqual([])
    till = electron.seen.windows[0]
    walletUrl = (await call('shop.status')).demo.walletUrl
    return async () => {
      till.close()
      await until(() => electron.seen.exitCode === 0)
    }
  })

  test('completes a cash sale through the bridge, and tells the customer display', async () => {
    const display = open('display')
    const heard = []
    bridge(display).onEvent((...args) => heard.push(args))
    const sale = await sellForCash(call)
    expect(await call('sales.list', { limit: 1 })).toMatchObject([
      { ...sale, methods: ['cash'], status: 'settled' },
    ])
    expect(display.webContents.mainFrame.url).toBe('countersign://till/#/display')
    expect(heard).toContainEqual([{ type: 'changed', topic: 'sales' }])
  })

  test('a refusal crosses with its code', async () => {
    expect(await ask('order.add', { good: 'A'.repeat(16) })).toMatchObject({
      ok: false,
      failure: { code: 'item-unknown' },
    })
  })

  test('a page is sandboxed, and gets three functions', () => {
    expect(till.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    })
    expect(Object.keys(till.webContents.page)).toEqual(['countersign'])
    expect(Object.keys(bridge())).toEqual(['call', 'onEvent', 'openWindow'])
  })

  test('serves the built pages and all that they name, and nothing else, from its own scheme', async () => {
    const get = (path) =>
      electron.seen.protocols.countersign({ url: new URL(path, 'countersign://till/').href })
    expect(electron.seen.schemes).toEqual([
      { scheme: 'countersign', privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ])
    const page = await get(till.webContents.mainFrame.url)
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'")
    for (const [, path] of (await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)) {
      expect((await get(path)).status, path).toBe(200)
    }
    expect((await get('..%2fmain%2fbin.js')).status).toBe(404)
  })

  test.each([
    ['a frame that has gone', () => ({ senderFrame: null })],
    ['a frame within the page', () => ({ senderFrame: { url: 'countersign://till/', parent: {} } })],
    ['a look-alike address', () => ({ senderFrame: { url: 'countersign://till.example/', parent: null } })],
    ['the wallet’s window', () => ({ sender: open('wallet').webContents })],
  ])('refuses a call from %s', async (_, change) => {
    const event = { sender: till.webContents, senderFrame: till.webContents.mainFrame, ...change() }
    const answer = await electron.ipcMain.handlers.get('till:call')(event, { command: 'shop.status' })
    expect(answer.failure.code).toBe('wrong-sender')
  })

  test('opens the wallet once, at a phone’s size, without the bridge, and at no other address', () => {
    const wallet = open('wallet', walletUrl)
    expect(open('wallet', walletUrl)).toBe(wallet)
    expect(wallet.options).toMatchObject({ width: 390, height: 844, webPreferences: { sandbox: true } })
    expect(wallet.webContents.page).toEqual({})
    wallet.close()
    expect(open('wallet', 'https://elsewhere.example/')).toBe(wallet)
  })

  test('a page can reload, but not leave or open a window', () => {
    const goes = (url) => attempt(till.webContents, 'will-frame-navigate', { url })
    expect(['countersign://till/#/sales', 'https://till/', 'file:///', walletUrl].map(goes)).toEqual([
      true,
      false,
      false,
      false,
    ])
    expect(till.webContents.openHandler({ url: walletUrl })).toEqual({ action: 'deny' })
  })

  test('a page can save its own file, and nobody else’s', () => {
    const urls = [
      'blob:countersign://till/1',
      'blob:https://elsewhere.example/1',
      'https://elsewhere.example/1',
    ]
    expect(urls.filter((url) => attempt(till.webContents, 'will-frame-navigate', { url }))).toEqual([])
    expect(till.webContents.downloads).toEqual(urls.slice(0, 1))
  })

  test('refuses a call that is too deep or too large, as HTTP does', async () => {
    const deep = JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`)
    expect((await ask('shop.status', { deep })).failure.code).toBe('call-too-deep')
    expect((await ask('shop.status', { large: 'x'.repeat(2 ** 21) })).failure.code).toBe('call-too-large')
  })

  test.each([
    [true, 'media', ['video'], 'countersign://till/'],
    [false, 'media', ['video'], 'https://elsewhere.example/'],
    [false, 'media', ['audio'], 'countersign://till/'],
    [false, 'media', ['audio', 'video'], 'countersign://till/'],
    [true, 'clipboard-sanitized-write', [], 'countersign://till/'],
    [false, 'clipboard-read', [], 'countersign://till/'],
    [false, 'geolocation', [], 'countersign://till/'],
  ])('answers %s to %s %j from %s', (granted, permission, mediaTypes, requestingUrl) => {
    const { request, check } = electron.seen.permissions
    const answer = vi.fn()
    request(till.webContents, permission, answer, { mediaTypes, requestingUrl })
    expect(answer).toHaveBeenCalledExactlyOnceWith(granted)
    expect(check(null, permission, requestingUrl, { mediaType: mediaTypes[0] })).toBe(granted)
  })

  test('a second launch brings the till to the front', () => {
    const before = till.focused
    electron.app.emit('second-instance')
    expect(till.focused).toBe(before + 1)
  })

  test('a crashed page comes back with its cart', async () => {
    const [good] = await call('catalog.search', { text: 'croissant' })
    const { order } = await call('order.add', { good: good.id })
    till.webContents.emit('render-process-gone', {}, { reason: 'oom' })
    await until(() => till.webContents.loads === 2)
    expect((await call('order.current')).order).toEqual(order)
  })

  test('a page that keeps crashing is closed, with a reason', async () => {
    const wallet = open('wallet', walletUrl)
    for (let crash = 0; crash < 4; crash++)
      wallet.webContents.emit('render-process-gone', {}, { reason: 'crashed' })
    await until(() => wallet.isDestroyed())
    expect(electron.seen.dialogs).toEqual([expect.stringContaining('keeps failing')])
  })
})

test.for([
  ['gnome_libsecret', 'key-store'],
  ['basic_text', process.platform === 'linux' ? 'file' : 'key-store'],
])('with %s, a secret is protected by a %s, and found again', async ([keyring, protection]) => {
  const [folder, stripe] = [tempFolder(), await startFakeStripe()]
  onTestFinished(stripe.stop)
  vi.stubEnv('COUNTERSIGN_STRIPE_URL', stripe.url)
  async function visit(calls: Record<string, object>) {
    const { seen } = await launch(['--data', folder], { keyring })
    let answer
    for (const [command, input] of Object.entries(calls))
      answer = await seen.windows[0].webContents.page.countersign.call({
        command,
        input,
        operation: randomUUID(),
      })
    seen.windows[0].close()
    await until(() => seen.exitCode === 0)
    return answer
  }

  const setUp = { shop: {}, owner: { name: 'Owner', pin: '2468' } }
  const status = await visit({
    'shop.setUp': setUp,
    'stripe.setKey': { secretKey: FAKE_KEY },
    'stripe.status': {},
  })
  expect(status.value.key).toEqual({ mode: 'test', protection })
  expect(readFileSync(join(folder, 'secrets/stripe'), 'utf8').includes(FAKE_KEY)).toBe(protection === 'file')
  const staff = (await visit({ 'staff.list': {} })).value[0].id
  expect(await visit({ 'staff.signIn': { staff, pin: '2468' }, 'stripe.check': {} })).toMatchObject({
    ok: true,
  })
})

test('a kiosk fills the screen with no menu, from the start, until staff sign in', async () => {
  const folder = tempFolder()
  async function open() {
    const { seen } = await launch(['--data', folder])
    const [window] = seen.windows
    const call = async (command, input = {}) =>
      (await window.webContents.page.countersign.call({ command, input, operation: randomUUID() })).value
    const close = () => (window.close(), until(() => seen.exitCode === 0))
    return { seen, window, call, close }
  }

  const first = await open()
  await first.call('shop.setUp', { shop: {}, owner: { name: 'Owner', pin: '2468' } })
  expect(first.window.isKiosk()).toBe(false)
  await first.call('kiosk.start')
  await until(first.window.isKiosk)
  await first.close()

  const { seen, window, call, close } = await open()
  await until(window.isKiosk)
  expect(seen.menu).toBeNull()
  await call('staff.signIn', { staff: (await call('staff.list'))[0].id, pin: '2468' })
  await until(() => !window.isKiosk())
  expect(seen.menu).toHaveLength(3)
  await close()
})

test('once there is a shop, the app opens that', async () => {
  const home = tempFolder()
  stubHome(home)
  await (await testTill({ folder: defaultFolder('shop') })).service.close()
  const { seen } = await launch([], { home })
  const status = await clientOf(seen.windows[0].webContents.page.countersign)('shop.status', {})
  expect(status).toMatchObject({ isSetUp: true, demo: null })
  seen.windows[0].close()
  await until(() => seen.exitCode === 0)
})

test('a second instance quits before it touches the shop', async () => {
  const folder = tempFolder()
  const { seen } = await launch([`--data=${folder}`], { firstInstance: false })
  expect([seen.exitCode, seen.windows, readdirSync(folder)]).toEqual([0, [], []])
})

test('opens on damaged data, and restores the newest backup through the bridge', async () => {
  const { folder, call: atFirst, service } = await testTill()
  await atFirst('backups.make', {})
  await service.close()
  writeFileSync(join(folder, 'till.sqlite'), 'not a database '.repeat(100))

  const { seen } = await launch(['--data', folder])
  const call = clientOf(seen.windows[0].webContents.page.countersign)
  const { failure, backups } = (await call('backups.recovery', {}))!
  expect(failure.code).toBe('data-damaged')
  await call('backups.restore', { file: backups[0].file })
  expect(await call('shop.status', {})).toMatchObject({ isSetUp: true })
  seen.windows[0].close()
  await until(() => seen.exitCode === 0)
})

test('says in a dialog why a shop cannot be opened', async () => {
  const { seen } = await launch(['--data', (await testTill()).folder])
  expect(seen).toMatchObject({ exitCode: 1, windows: [], dialogs: [expect.stringContaining('Another till')] })
})
