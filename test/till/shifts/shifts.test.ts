import { expect, onTestFinished, test } from 'vitest'
import { withShop } from '../../../src/till/folder.ts'
import { renewEpoch } from '../../../src/till/journal/epochs.ts'
import { startProvider } from '../../support/provider.ts'
import { meet, twoTills } from '../../support/shop.ts'
import { PIN, type TestTill, testTill } from '../../support/till.ts'
import { movableClock, settle } from '../../support/trading.ts'
import { testWallet } from '../../support/wallet.ts'

const current = async (till: TestTill) => (await till.call('shifts.current', {})).shift!
const xReport = async (till: TestTill) => till.call('shifts.report', await current(till))
const close = async (till: TestTill, counted: number) =>
  till.call('shifts.close', { id: (await current(till)).id, counted })

async function sell(till: TestTill, price: string, tendered: number) {
  await till.add(price)
  await till.pay('cash', { tendered })
}

test('a float of 500 and a sale of 749 with 1000 tendered leave 1249 in the drawer', async () => {
  const till = await testTill({ shop: { currency: 'JPY' } })
  await till.call('shifts.open', { float: 500 })
  await sell(till, '749', 1000)
  expect((await xReport(till)).drawer).toEqual({
    float: 500,
    received: 749,
    refunded: 0,
    paidIn: 0,
    paidOut: 0,
    expected: 1249,
  })
})

test('with 150.00 expected and 147.50 counted, the shift closes and records -2.50', async () => {
  const till = await testTill()
  await till.call('shifts.open', { float: 100_00 })
  await sell(till, '45.00', 50_00)
  await till.call('shifts.payIn', { amount: 20_00, reason: 'Change' })
  await till.call('shifts.payOut', { amount: 15_00, reason: 'Milk' })
  expect(await close(till, 147_50)).toMatchObject({
    number: 'A-Z1',
    receipts: { first: 'A-1', last: 'A-1' },
    drawer: { paidIn: 20_00, paidOut: -15_00, expected: 150_00 },
    close: { counted: 147_50, difference: -2_50, by: 'Owner' },
  })
  expect(await till.call('shifts.current', {})).toMatchObject({ shift: null, usualFloat: 100_00 })
})

test('a Z report never changes, and what is heard later goes on the next one', async () => {
  const clock = movableClock('2026-03-02T10:00Z')
  const till = await testTill({ clock })
  await till.add('10.00')
  await till.pay('card-terminal', {})
  const { payments } = await till.receipt()
  const first = await close(till, 0)

  clock.set('2026-03-03T10:00Z')
  await settle(till.folder, clock, { payment: payments[0]!.id, status: 'charged-back', lost: 4_00 })
  await till.add('3.00')
  await till.call('order.clear', {})
  await till.call('shop.save', { name: 'Renamed' })
  expect(await till.call('shifts.current', {})).toMatchObject({ shift: null })
  expect(await till.call('shifts.report', first)).toEqual(first)

  const later = { chargebacks: { count: 1, total: 4_00 }, voids: { count: 1, total: 3_00 } }
  await till.call('shifts.open', { float: 0 })
  expect(await close(till, 0)).toMatchObject({ number: 'A-Z2', taken: 0, ...later })
  expect(await till.call('reports.summary', { from: '2026-03-03' })).toMatchObject(later)
  expect((await till.call('reports.summary', { to: '2026-03-02' })).chargebacks.total).toBe(0)
  expect(await till.call('shifts.list', {})).toMatchObject([
    { number: 'A-Z2' },
    { number: 'A-Z1', taken: 10_00 },
  ])
})

test('a forgotten shift takes its float afterwards, once, and corrections stay on record', async () => {
  const till = await testTill()
  await expect(till.call('shifts.correctFloat', { float: 1 })).rejects.toMatchObject({
    code: 'shift-not-open',
  })
  await sell(till, '5.00', 5_00)
  expect((await current(till)).float).toBeNull()
  await till.call('shifts.open', { float: 100_00 })
  await expect(till.call('shifts.open', { float: 1 })).rejects.toMatchObject({ code: 'shift-open' })
  await till.call('shifts.correctFloat', { float: 80_00 })
  expect(await xReport(till)).toMatchObject({
    number: 'A-Z1',
    drawer: { float: 80_00, expected: 85_00 },
    movements: [{ amount: 100_00, staff: 'Owner' }, { amount: -20_00 }],
  })
})

test('money on a half-paid order counts in one shift, and its sale in the next', async () => {
  const till = await testTill()
  await sell(till, '30.00', 10_00)
  expect(await till.call('shifts.current', {})).toMatchObject({ partPaid: 10_00 })
  expect(await close(till, 10_00)).toMatchObject({
    net: 0,
    unfinished: 10_00,
    taken: 10_00,
    close: { difference: 0 },
  })
  await till.pay('cash', { tendered: 20_00 })
  expect(await close(till, 20_00)).toMatchObject({
    net: 30_00,
    unfinished: -10_00,
    taken: 20_00,
    close: { difference: 0 },
  })
  expect(await till.call('reports.summary', {})).toMatchObject({ net: 30_00, unfinished: 0, taken: 30_00 })
})

test('a pay link that is paid after the close counts in a shift of its own', async () => {
  const provider = await startProvider()
  onTestFinished(provider.close)
  const till = await testTill({ provider })
  const wallet = testWallet()
  await wallet.registerProvider(provider.url)
  await till.call('shifts.open', { float: 0 })
  await till.add('12.00')
  const { request } = await till.call('checkout.sendLink', {})
  expect(await till.call('shifts.current', {})).toMatchObject({ payLinks: 1, partPaid: 0 })
  expect(await close(till, 0)).toMatchObject({ taken: 0, unfinished: 0 })

  await wallet.payLink(request!.link!)
  await wallet.relay()
  await expect.poll(() => till.tick().then(() => current(till)), { timeout: 30_000 }).not.toBeNull()
  expect(await xReport(till)).toMatchObject({ number: 'A-Z2', openedBy: null, net: 12_00, taken: 12_00 })
})

test('a cashier counts blind, and needs a manager to take cash out', async () => {
  const till = await testTill()
  const cashier = await till.call('staff.save', { name: 'Cashier', role: 'cashier', pin: PIN })
  await till.call('staff.signIn', { staff: cashier.id, pin: PIN })
  await till.call('shifts.open', { float: 50_00 })
  await till.call('shifts.payIn', { amount: 5_00, reason: 'Change' })
  const input = { ...(await current(till)), amount: 1_00, reason: 'Milk', format: 'csv' }
  for (const command of [
    'shifts.report',
    'shifts.list',
    'shifts.payOut',
    'shifts.correctFloat',
    'reports.summary',
    'reports.export',
  ])
    expect(await till.send({ command, input })).toMatchObject({ failure: { code: 'needs-manager' } })

  await till.send({ command: 'shifts.payOut', input, approval: { staff: till.owner, pin: PIN } })
  expect(await close(till, 54_00)).toMatchObject({ close: { by: 'Cashier', difference: 0 } })
})

test('a stale screen cannot close the next shift, and cash needs an amount and a reason', async () => {
  const till = await testTill()
  await till.call('shifts.open', { float: 0 })
  const { id } = await close(till, 0)
  await till.call('shifts.open', { float: 0 })
  await expect(till.call('shifts.close', { id, counted: 0 })).rejects.toMatchObject({ code: 'shift-closed' })
  await expect(till.call('shifts.report', { id: 'none' })).rejects.toMatchObject({ code: 'shift-unknown' })
  for (const input of [
    { amount: -1, reason: 'Milk' },
    { amount: 0, reason: 'Milk' },
    { amount: 1, reason: ' ' },
  ])
    await expect(till.call('shifts.payIn', input)).rejects.toMatchObject({ code: 'invalid-input' })
})

test('a shift that was open in a backup is left for a manager to close', async () => {
  const till = await testTill()
  await sell(till, '7.00', 700)
  const { id } = await current(till)
  await withShop(till.folder, ({ transact }) => transact((desk) => renewEpoch(desk, 'restored')))
  await sell(till, '2.00', 200)
  expect(await till.call('shifts.list', {})).toMatchObject([{ id, isLeftOpen: true }])

  const owner = (await till.call('staff.list', {}))[0]!
  const cashier = await till.call('staff.save', { name: 'Cashier', role: 'cashier', pin: PIN })
  await till.call('staff.signIn', { staff: cashier.id, pin: PIN })
  await expect(till.call('shifts.close', { id, counted: 700 })).rejects.toMatchObject({
    code: 'needs-manager',
  })
  await till.call('staff.signIn', { staff: owner.id, pin: PIN })
  expect(await till.call('shifts.close', { id, counted: 690 })).toMatchObject({
    number: 'A-Z1',
    taken: 700,
    close: { difference: -10 },
  })
  expect(await till.call('shifts.list', {})).toMatchObject([{ id, isLeftOpen: false }])
  expect((await xReport(till)).taken).toBe(200)
})

test('another till’s shift can be closed only once that till is revoked', async () => {
  const { a, b } = await twoTills()
  await sell(b, '7.00', 700)
  const { id } = await current(b)
  await meet(a, b)
  await expect(a.call('shifts.close', { id, counted: 700 })).rejects.toMatchObject({ code: 'shift-closed' })
  await a.call(
    'hub.revoke',
    (await a.call('hub.tills', {})).find(({ isThis }) => !isThis)!,
  )
  expect(await a.call('shifts.close', { id, counted: 700 })).toMatchObject({ close: { difference: 0 } })
})
