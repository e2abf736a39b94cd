import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { partsOf, readState } from '../../src/host/demo/folder.ts'
import { listen } from '../../src/host/loopback.ts'
import { openShop } from '../../src/host/shop.ts'
import { clientOf } from '../../src/till/client.ts'
import { sellForCash } from '../support/cash-sale.ts'
import { send } from '../support/http.ts'
import { cleanUp, copyOfDemo, tempFolder } from '../support/processes.ts'
import { testWallet } from '../support/wallet.ts'

const shops = []
afterEach(async () => {
  for (const shop of shops.splice(0)) await shop.close()
  await cleanUp()
})

async function open(given?: string, demo = true) {
  const folder = given ?? (await copyOfDemo())
  const shop = await openShop({ folder, demo })
  shops.push(shop)
  const get = async (path) => JSON.parse((await send(shop.walletUrl, { path })).text)
  const call = clientOf(shop)
  return {
    ...shop,
    folder,
    call,
    get,
    /** Who gets through to the provider when they try. */
    async reach() {
      await call('sync.now', {})
      const phone = await send(`${(await get('config.json')).provider}/health`).catch(() => undefined)
      return { till: (await call('sync.status', {})).providers[0].online, phone: phone?.status === 200 }
    },
  }
}

test('a new wallet gets 100.00 and a coupon, and requests link to the demo’s wallet', async () => {
  const demo = await open()
  const config = await demo.get('config.json')
  const wallet = testWallet()
  await wallet.registerProvider(config.provider)
  await wallet.sync()
  expect(await wallet.balance()).toMatchObject({ amount: 10_000 })
  expect((await wallet.read(config.demo.gifts[0])).kind).toBe('vouchers')

  await demo.call('order.add', { good: (await demo.call('catalog.search', { text: 'croissant' }))[0].id })
  const { link } = (await demo.call('checkout.start', {})).order.request
  expect(link.split('#')[0]).toBe(demo.walletUrl)
  expect((await fetch(demo.walletUrl)).headers.get('content-type')).toContain('text/html')
})

test('each connection is cut on its own, and stays cut through a restart at the same addresses', async () => {
  const demo = await open()
  const config = await demo.get('config.json')
  for (const connections of [
    { till: true, phone: false },
    { till: false, phone: true },
  ]) {
    await demo.call('demo.connect', connections)
    expect(await demo.reach()).toEqual(connections)
  }
  await demo.close()

  const again = await open(demo.folder, false)
  expect([again.walletUrl, await again.get('config.json')]).toEqual([demo.walletUrl, config])
  expect(await again.reach()).toEqual({ till: false, phone: true })
  await again.call('demo.connect', { till: true, phone: true })
  expect(await again.reach()).toEqual({ till: true, phone: true })
})

test('carries codes between the till and the phone, and for no other site', async () => {
  const demo = await open()
  expect(await demo.get('demo/till-code')).toEqual({ code: null })
  await demo.call('demo.show', { code: 'SHOWN' })
  expect(await demo.get('demo/till-code')).toEqual({ code: 'SHOWN' })

  const scans = []
  demo.subscribe((event) => event.type === 'scanned' && scans.push(event.text))
  const scan = async (body, headers = {}) =>
    (await send(demo.walletUrl, { method: 'POST', path: 'demo/scan', body, headers })).status
  expect(await scan('{"text":"A"}', { origin: 'https://shop.example' })).toBe(403)
  expect(await scan('{"text":"B"}', { host: 'shop.example' })).toBe(403)
  expect(await scan('{"text":7}')).toBe(400)
  expect(await scan('{"text":"C"}')).toBe(204)
  expect(scans).toEqual(['C'])
})

test('moves to other ports when its own have been taken, and keeps its sales', async () => {
  const demo = await open()
  const sale = await sellForCash(demo.call)
  await demo.close()
  let strays = 0
  for (const port of Object.values(readState(demo.folder).ports)) {
    const squatter = createServer((socket) => socket.destroy() && strays++)
    onTestFinished((await listen(squatter, { port }, () => {})).close)
  }

  const moved = await open(demo.folder)
  expect(await moved.reach()).toEqual({ till: true, phone: true })
  expect(await moved.call('sales.list', { limit: 1 })).toMatchObject([sale])
  expect((await moved.call('shop.status', {})).shop.walletUrl).toBe(moved.walletUrl)
  expect(strays).toBe(0)
})

test('refuses a real shop’s folder and leaves it alone', async () => {
  const real = await open(tempFolder(), false)
  await real.close()
  const before = readFileSync(join(real.folder, 'till.sqlite'))
  await expect(open(real.folder)).rejects.toMatchObject({ code: 'demo-on-real-shop' })
  expect(readFileSync(join(real.folder, 'till.sqlite')).equals(before)).toBe(true)
  expect(existsSync(partsOf(real.folder).services)).toBe(false)
})

test('refuses a second demo on one folder, and the first carries on', async () => {
  const demo = await open()
  await expect(open(demo.folder)).rejects.toMatchObject({ code: 'data-in-use' })
  expect(await demo.reach()).toEqual({ till: true, phone: true })
})

test.each([
  ['before it was finished', true],
  ['while it was being moved into place', false],
])('a fill that was interrupted %s is made good', async (_, unfinished) => {
  const demo = await open()
  await demo.close()
  const { newShop, state } = partsOf(demo.folder)
  mkdirSync(newShop)
  renameSync(join(demo.folder, 'till.sqlite'), join(newShop, 'till.sqlite'))
  if (unfinished) {
    rmSync(state)
    renameSync(join(demo.folder, 'till.key'), join(newShop, 'till.key'))
    writeFileSync(join(newShop, 'till.sqlite'), 'half of a database')
  }

  const again = await open(demo.folder, false)
  expect((await sellForCash(again.call)).total).toBeGreaterThan(0)
  expect(await again.reach()).toEqual({ till: true, phone: true })
})
