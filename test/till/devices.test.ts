import type { Duplex } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Port } from '../../src/devices/ports.ts'
import type { Input } from '../../src/till/contract.ts'
import { withShop } from '../../src/till/folder.ts'
import { until } from '../devices/until.ts'
import { Cable, type Emulator } from '../support/devices/cable.ts'
import { Ntag } from '../support/devices/cards.ts'
import { Pn532 } from '../support/devices/pn532.ts'
import { EmulatedPrinter } from '../support/devices/printer.ts'
import { PIN, type TestTill, testTill } from '../support/till.ts'
import { MINUTE, town } from '../support/town.ts'

// Pseudo-terminals need socat, so the real serial ports are in test/e2e/devices.
const cables = vi.hoisted(() => new Map<string, Port>())
vi.mock('../../src/devices/ports.ts', async (original) => ({
  ...(await original<object>()),
  serialPort: (path: string) => cables.get(path),
}))

const terms = { name: 'Ten off', benefit: { percent: '10' }, stacks: true }
const blocks = [{ type: 'text' as const, text: 'Hello' }]

const statusOf = (till: TestTill) => till.call('devices.status', {})
const collect = (till: TestTill) => till.call('devices.collect', {})

async function plug(till: TestTill, name: 'reader' | 'scanner', emulator: Emulator) {
  cables.set(name, new Cable(emulator))
  await till.call('devices.saveSettings', { [name]: { on: true, path: name } })
  await till.tick()
  await until(() => statusOf(till)).toMatchObject({ [name]: { state: 'ready' } })
}

async function withPrinter(till: TestTill, settings: Input<'devices.saveSettings'>['printer'] = {}) {
  const printer = new EmulatedPrinter()
  const { port, close } = await printer.listen()
  onTestFinished(close)
  await till.call('devices.saveSettings', { printer: { on: true, host: '127.0.0.1', port, ...settings } })
  await till.tick()
  return Object.assign(printer, { switchOff: close })
}

async function nextArrival(till: TestTill) {
  const arrivals: Awaited<ReturnType<typeof collect>> = []
  await until(async () => arrivals.push(...(await collect(till)))).toBe(1)
  return arrivals[0]!
}

async function sellForCash(till: TestTill) {
  await till.add('4.00')
  await till.pay('cash', { tendered: 5_00 })
  await till.tick()
}

test('a till with no devices says so, and refuses settings that cannot work', async () => {
  const till = await testTill()
  expect(await statusOf(till)).toMatchObject({ reader: null, printer: null, scanner: null, hasDrawer: false })
  await expect(till.call('devices.print', { blocks })).rejects.toMatchObject({ code: 'no-printer' })
  await expect(till.call('devices.openDrawer', {})).rejects.toMatchObject({ code: 'no-drawer' })
  await expect(till.call('devices.testReader', {})).rejects.toMatchObject({ code: 'no-reader' })

  const port = { on: true, path: 'one' }
  const refused: [Input<'devices.saveSettings'>, string][] = [
    [{ printer: { on: true } }, 'needs a port'],
    [{ reader: port, scanner: port }, 'another device'],
    [{ reader: { ...port, target: '0400' } }, '37 bytes'],
  ]
  for (const [settings, reason] of refused)
    await expect(till.call('devices.saveSettings', settings)).rejects.toThrow(reason)
})

test('the next tap gets a decline with a new try, then the receipt, and then cards are read again', async () => {
  const { till, wallet, time, goOffline } = await town()
  const chip = new Pn532()
  await plug(till, 'reader', chip)
  await goOffline()
  const tap = () => till.tick().then(() => chip.tap((phone) => phone.readLink()))

  await till.ask('10.00')
  const stale = await wallet.payLink(await tap())
  await till.add('2.00')
  expect(await till.scan(stale.code)).toMatchObject({ kind: 'declined' })
  const { request, declined } = await wallet.readAs('request', await tap())
  expect(declined?.decline).toBeDefined()

  await till.scan((await wallet.pay(request)).code)
  expect((await wallet.readAs('receipt', await tap())).receipt.claims.number).toBe('A-1')

  time.now += MINUTE
  await till.tick()
  chip.card = new Ntag(213, 'NEXTCARD')
  expect(await nextArrival(till)).toEqual({ kind: 'scan', text: 'NEXTCARD' })
})

test('a gift card is read during a checkout once the screen asks for one', async () => {
  const { till } = await town()
  const chip = new Pn532()
  await plug(till, 'reader', chip)
  await till.ask('10.00')
  await till.tick()
  await chip.armed()
  await till.call('devices.expectCard', { request: (await till.order()).request!.id })
  await till.tick()
  chip.card = new Ntag(213, 'GIFTCARD')
  expect(await nextArrival(till)).toEqual({ kind: 'scan', text: 'GIFTCARD' })
})

test.each([
  [216, 'signed'],
  [213, 'short'],
] as const)('an NTAG%i takes a coupon’s %s code, which then works', async (model, written) => {
  const [till, chip, card] = [await testTill(), new Pn532(), new Ntag(model)]
  await plug(till, 'reader', chip)
  const { qr, code } = (await till.call('coupons.issue', { terms }))[0]!
  const writing = till.call('devices.writeCard', { qr, code })
  await chip.looks(2)
  chip.card = card
  expect(await writing).toEqual({ written })
  await expect(till.call('devices.writeCard', { qr: 'OTHER', code })).rejects.toMatchObject({
    code: 'card-not-blank',
  })

  chip.card = null
  await chip.looks(4)
  chip.card = card
  const text = written === 'signed' ? qr : code
  expect(await nextArrival(till)).toEqual({ kind: 'scan', text })
  expect(await till.scan(text)).toMatchObject({ kind: 'coupon', name: 'Ten off' })
})

test('writing a card can be called off', async () => {
  const [till, chip] = [await testTill(), new Pn532()]
  await plug(till, 'reader', chip)
  const writing = till.call('devices.writeCard', { qr: 'LONG', code: 'SHORT' }).catch((error) => error)
  await chip.looks(2)
  await till.call('devices.stopWriting', {})
  expect(await writing).toMatchObject({ code: 'card-cancelled' })
})

test('a scan waits for a window, goes to only one, and is dropped once it is stale', async () => {
  const time = { now: Date.now() }
  const till = await testTill({ clock: () => time.now })
  let line: Duplex | undefined
  await plug(till, 'scanner', { attach: (stream) => (line = stream) })
  async function scan(text: string) {
    const heard = Promise.withResolvers()
    const stop = till.service.subscribe(heard.resolve)
    line!.write(`${text}\r\n`)
    await heard.promise.finally(stop)
  }

  await scan('STALE')
  time.now += MINUTE
  await scan('FIRST')
  await scan('SECOND')
  expect(await Promise.all([collect(till), collect(till)])).toEqual([
    ['FIRST', 'SECOND'].map((text) => ({ kind: 'scan', text })),
    [],
  ])
})

test('the drawer opens for cash in and out, but not for a card or for sales before a restart', async () => {
  const till = await testTill()
  const printer = await withPrinter(till, { drawer: true })
  // Jobs go in order, so any kick has happened once this is printed.
  const kicks = () =>
    till.tick().then(() => till.call('devices.print', { blocks }).then(() => printer.drawerKicks))

  await sellForCash(till)
  expect(await kicks()).toBe(1)
  const { id, lines } = await till.receipt()
  await till.add('3.00')
  await till.pay('card-terminal', {})
  expect(await kicks()).toBe(1)
  await till.call('returns.make', { sale: id, lines: [{ line: lines[0]!.id, quantity: '1' }] })
  expect(await kicks()).toBe(2)
  await till.call('shifts.payOut', { amount: 1_00, reason: 'Milk' })
  expect(await kicks()).toBe(3)
  await till.restart()
  expect(await kicks()).toBe(3)
  expect(await collect(till)).toEqual([])
})

test('a no-sale opening is journalled with who did it, and counts in one Z report', async () => {
  const till = await testTill()
  const printer = await withPrinter(till, { drawer: true })
  await till.call('devices.openDrawer', {})
  expect(printer.drawerKicks).toBe(1)
  const sql = `SELECT content ->> '$.staff.name' AS name FROM journal WHERE kind = 'no-sale'`
  expect(await withShop(till.folder, ({ look }) => look(({ db }) => db.all(sql)))).toEqual([
    { name: 'Owner' },
  ])
  for (const noSales of [1, 0]) {
    await till.call('shifts.open', { float: 0 })
    const { shift } = await till.call('shifts.current', {})
    expect(await till.call('shifts.close', { id: shift!.id, counted: 0 })).toMatchObject({ noSales })
  }
})

test('an automatic receipt waits for a window that is signed in', async () => {
  const till = await testTill()
  await withPrinter(till, { automatic: true })
  await sellForCash(till)
  await till.call('staff.signOut', {})
  expect(await collect(till)).toEqual([])
  await till.call('staff.signIn', { staff: till.owner, pin: PIN })
  expect(await collect(till)).toMatchObject([{ kind: 'receipt', receipt: { number: 'A-1' } }])
})

test('a kiosk is not handed the receipt of a sale that it did not make', async () => {
  const till = await testTill()
  await withPrinter(till, { automatic: true })
  await sellForCash(till)
  await till.call('kiosk.start', {})
  expect(await collect(till)).toEqual([])
})

test('a print says why it failed, and the same operation never prints twice', async () => {
  const till = await testTill()
  const printer = await withPrinter(till)
  const print = () => till.send({ command: 'devices.print', input: { blocks }, operation: 'once' })
  printer.paper = 'out'
  expect(await print()).toMatchObject({ failure: { code: 'printer-paper-out' } })
  printer.paper = 'plenty'
  expect([await print(), await print()]).toMatchObject([{ ok: true }, { ok: true }])
  expect(printer.lines).toEqual(['Hello'])
})

test('a sale is paid though the printer is off, and the cashier hears that the drawer stayed shut', async () => {
  const till = await testTill()
  const printer = await withPrinter(till, { drawer: true })
  await printer.switchOff()
  await sellForCash(till)
  expect(await till.receipt()).toMatchObject({ number: 'A-1' })
  expect(await nextArrival(till)).toMatchObject({ failure: { code: 'drawer-shut' } })
})
