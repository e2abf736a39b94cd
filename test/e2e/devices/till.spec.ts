// The built till, with its devices on pseudo-terminals and a socket.
import { join } from 'node:path'
import { expect, type Page, test } from '@playwright/test'
import { violationsOn } from '../../support/axe.ts'
import type { Emulator } from '../../support/devices/cable.ts'
import { Ntag } from '../../support/devices/cards.ts'
import { Pn532 } from '../../support/devices/pn532.ts'
import { EmulatedPrinter } from '../../support/devices/printer.ts'
import { plugIn } from '../../support/devices/pty.ts'
import { cleanUp, serveTill, tempFolder } from '../../support/processes.ts'
import { startProvider } from '../../support/provider.ts'
import { openCounter } from '../../support/till-page.ts'
import { testWallet } from '../../support/wallet.ts'

const terms = { name: 'Ten off', benefit: { percent: '10' }, stacks: true }

const endings: (() => Promise<unknown>)[] = []
test.afterEach(async () => {
  for (const end of endings.splice(0)) await end()
  await cleanUp()
})

const until = (read: () => unknown) => expect.poll(read, { intervals: [50], timeout: 60_000 })

async function openShop() {
  const till = await serveTill({ demo: false })
  await till.call('shop.setUp', { shop: { name: 'Corner shop' }, owner: { name: 'Owner', pin: '2468' } })
  const add = (name: string, price: string) => till.call('order.addCustom', { name, price, taxes: [] })
  return Object.assign(till, { add })
}

async function connect(emulator: Emulator, path = join(tempFolder(), 'port')) {
  const plugged = await plugIn(emulator, path)
  endings.push(plugged.unplug)
  return plugged
}

async function expectAccessible(page: Page) {
  expect(await violationsOn(page)).toEqual([])
}

test('a wallet pays by tap, with a coupon round, and again though the reader is unplugged halfway', async ({
  page,
}) => {
  const [till, provider, chip, wallet] = [await openShop(), await startProvider(), new Pn532(), testWallet()]
  endings.push(provider.close)
  await till.call('providers.add', {
    id: provider.id,
    url: provider.url,
    pairingCode: await provider.pairingCode(),
  })
  await wallet.registerProvider(provider.url)
  wallet.goOffline()
  const { path, unplug } = await connect(chip)
  await till.call('devices.saveSettings', { reader: { on: true, path } })
  const counter = await openCounter(page, till.url)

  const tap = () => chip.tap((phone) => phone.readLink())
  async function tapForRequest() {
    const { link } = (await till.call('order.current')).order.request
    await until(tap).toBe(link)
    return wallet.open(link)
  }

  await test.step('a coupon, the payment and the receipt all go by tap', async () => {
    const [coupon] = await till.call('coupons.issue', { terms })
    await wallet.read(coupon.qr)
    await till.add('Beans', '20.00')
    await counter.charge()
    const offer = await wallet.offer(await tapForRequest(), { vouchers: [coupon.code] })
    await chip.tap((phone) => phone.write(offer))
    await expect(counter.checkout.getByRole('heading', { level: 1 })).toContainText('€18.00')

    const { code } = await wallet.pay(await tapForRequest())
    await chip.tap((phone) => phone.write(code))
    await expect(counter.paid).toContainText('€18.00')
    await until(async () => (await wallet.read(await tap())).kind).toBe('receipt')
  })

  await test.step('half a proof changes nothing, and the next tap pays', async () => {
    await till.add('Milk', '3.00')
    await counter.charge()
    const { code } = await wallet.pay(await tapForRequest())
    await chip.tap((phone) => phone.write(code, { stopAfter: 2 }).then(unplug))
    await page.getByRole('button', { name: 'Check reader' }).click()
    await counter.says(`Nothing is connected at ${path}`)
    await expectAccessible(page)
    expect((await till.call('order.current')).order).toMatchObject({ due: 3_00, payments: [] })

    await connect(chip, path)
    await chip.tap((phone) => phone.write(code))
    await expect(counter.paid).toContainText('€3.00')
    await expect(page.getByRole('button', { name: 'Check reader' })).toBeHidden()
  })
  expect(await till.call('sales.list')).toMatchObject([{ total: 3_00 }, { total: 18_00 }])
})

test('a receipt prints by itself over a socket, once for two windows, and its copy over a serial port', async ({
  page,
  context,
}) => {
  const [till, network, serial] = [await openShop(), new EmulatedPrinter(), new EmulatedPrinter()]
  const { port, close } = await network.listen()
  endings.push(close)
  await till.call('coupons.saveRules', { rules: [{ spend: 0, validDays: 30, terms }] })
  await till.call('devices.saveSettings', {
    printer: { on: true, host: '127.0.0.1', port, automatic: true, drawer: true },
  })
  await openCounter(await context.newPage(), till.url)
  const counter = await openCounter(page, till.url)
  for (const name of ['Café €', 'Чай', 'ชาเย็น', 'Bun\x1bp\x00\x19\x10\x14\x01']) await till.add(name, '2.00')
  await expect(counter.lines).toHaveCount(4)
  await counter.charge()
  await counter.payBy('Cash')
  await counter.press('Exact')

  async function expectReceipt(printer: EmulatedPrinter, columns: number) {
    await until(() => printer.all('cut').length).toBe(1)
    const { lookup, coupons } = await till.call('sales.finished')
    const rows = ['Café €', 'Чай', 'Bunp'].map((name) => `${name.padEnd(columns - 5)}€2.00`)
    expect(printer.lines).toEqual(expect.arrayContaining([...rows, 'Receipt A-1']))
    expect(printer.all('image').map(({ width, bits }) => [width, bits.some(Boolean)])).toEqual([
      [columns * 12, true],
    ])
    expect(printer.all('qr').map(({ text }) => text)).toEqual([coupons[0].qr, lookup])
    expect(printer.unknown).toEqual([])
  }
  await expectReceipt(network, 48)

  serial.paper = 'out'
  const { path } = await connect(serial)
  await till.call('devices.saveSettings', { printer: { on: true, connection: 'serial', path, paper: 58 } })
  await page.getByRole('button', { name: 'Check printer' }).waitFor()
  await page.keyboard.press('F8')
  await counter.says('Not printed. The printer is out of paper.')
  serial.paper = 'plenty'
  await counter.press('Print again')
  await expectReceipt(serial, 32)
  expect([network, serial].map(({ lines }) => lines[0]!.trim())).toEqual(['Corner shop', 'COPY'])
  expect([network.all('cut').length, network.drawerKicks, serial.drawerKicks]).toEqual([1, 1, 0])

  await page.goto(`${till.url}#/shift`)
  await counter.press(/^X report/)
  await counter.press(/^Print/)
  await until(() => serial.lines.join('\n')).toMatch(/X report[^]*€8\.00/)
})

test('an owner sets up a reader and writes a card, and the display follows a sale', async ({ page }) => {
  const [till, chip] = [await openShop(), new Pn532()]
  const counter = await openCounter(page, till.url)
  await page.goto(`${till.url}#/settings/devices`)
  const reader = page.getByRole('region', { name: 'NFC reader' })
  await reader.getByLabel('Use an NFC reader').check()
  await reader.getByLabel('Port').fill((await connect(chip)).path)
  await reader.getByLabel('Tag setting').selectOption('Alternative')
  await counter.press('Save')
  await expect(reader.getByRole('status').first()).toHaveText('Ready')
  await counter.press('Test the reader')
  await counter.says('Its firmware is 1.6')
  await expectAccessible(page)

  const [coupon] = await till.call('coupons.issue', { terms })
  await page.goto(`${till.url}#/coupons`)
  await page.getByRole('button', { name: /Ten off/ }).click()
  await counter.press('Write to a card')
  await counter.says('Lay a blank card')
  await chip.looks(2)
  const card = (chip.card = new Ntag(213))
  await counter.says('it holds the short code')
  expect(card.memory.toString('latin1')).toContain(coupon.code)
  await expectAccessible(page)

  await page.goto(`${till.url}#/settings/devices`)
  const opened = page.waitForEvent('popup')
  await counter.press('Open the display')
  const display = await opened
  await expect(display.getByRole('main')).toContainText('Welcome to')
  await till.add('Beans', '7.50')
  await expect(display.getByRole('region', { name: 'Your order' })).toContainText('Beans')
  const { id, revision } = (await till.call('checkout.start')).order.request
  await display.getByRole('heading', { name: 'To pay' }).waitFor()
  await expectAccessible(display)
  await till.call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered: 10_00 } })
  await expect(display.getByRole('status').first()).toContainText(/Thank you.*€2\.50/)
  await expectAccessible(display)
  await expect(display.getByRole('button')).toHaveCount(0)
})
