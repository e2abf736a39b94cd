import { expect, test } from 'vitest'
import { WALLET_METHOD } from '../../src/protocol/methods.ts'
import { COMMANDS } from '../../src/till/features.ts'
import { PIN, type TestTill, testTill } from '../support/till.ts'
import { town } from '../support/town.ts'

/** All that a member of the public may call. Think before adding to it. */
const OPEN_TO_THE_PUBLIC = `
  shop.status shop.setUp staff.list staff.signIn
  kiosk.menu kiosk.goods kiosk.goodsInCart
  order.current order.add order.optionsFor order.setOptions order.setQuantity order.removeLine
  order.addCoupon order.removeCoupon order.setTip order.clear order.next scan
  checkout.start checkout.cancel checkout.pay checkout.begin checkout.stop sales.finished
  devices.status devices.collect devices.print devices.expectCard
  hub.join hub.arrival backups.recovery
  bank.shown bank.hide demo.connect demo.leave demo.show`

const needsStaff = { code: 'needs-staff' }

const stock = (till: TestTill, name: string, more = {}) =>
  till.call('catalog.addItem', { name, price: '4.00', ...more })

async function sellGiftCard(till: TestTill, amount: number) {
  await till.call('order.addGiftCard', { amount })
  await till.pay('cash', { tendered: amount })
  return till.receipt()
}

test('a kiosk is refused every command but its own, even with a manager’s PIN', async () => {
  const till = await testTill()
  await till.call('kiosk.start', {})
  const open = []
  for (const command of COMMANDS.keys()) {
    // Those for a till with no shop yet check the caller themselves, once their input is sound.
    const answer = await till.send({ command, input: { folder: till.folder, file: till.folder } })
    if (answer.ok || answer.failure.code !== 'needs-staff') open.push(command)
  }
  expect(open.sort()).toEqual(OPEN_TO_THE_PUBLIC.trim().split(/\s+/).sort())
  expect(await till.send({ command: 'sales.list', approval: { staff: till.owner, pin: PIN } })).toMatchObject(
    {
      failure: needsStaff,
    },
  )
  await expect(
    till.call('shop.setUp', { shop: {}, owner: { name: 'Me', pin: '0000' } }),
  ).rejects.toMatchObject({
    code: 'already-set-up',
  })
})

test('a customer cannot name a price or a weight, or take what only staff sell', async () => {
  const till = await testTill()
  const drinks = await till.call('catalog.saveCategory', { name: 'Wine' })
  const bun = await stock(till, 'Bun', { sku: '12345' })
  const soldOut = await till.call('catalog.saveItem', {
    name: 'Pie',
    variants: [{ price: '3', stock: {}, count: '0' }],
  })
  const kept = [
    await stock(till, 'Flowers', { price: null }),
    await stock(till, 'Apples', { unit: 'kg' }),
    await stock(till, 'Rosé', { category: drinks, barcodes: ['4006381333931'] }),
    ...soldOut.variants,
  ]
  await till.call('kiosk.saveSettings', { staffOnly: [drinks] })
  await till.call('kiosk.start', {})

  expect(await till.call('kiosk.menu', {})).toMatchObject({ sections: [] })
  expect(await till.call('kiosk.goods', {})).toMatchObject([{ name: 'Bun', sku: null }])
  for (const good of kept)
    await expect(till.call('order.add', { good, price: '0.01', quantity: '1' })).rejects.toMatchObject(
      needsStaff,
    )
  await expect(till.scan('4006381333931')).rejects.toMatchObject(needsStaff)
  await expect(till.call('order.add', { good: bun, quantity: '0.01' })).rejects.toMatchObject({
    code: 'quantity-whole',
  })
  expect((await till.call('order.add', { good: bun, price: '0.01' })).order.total).toBe(4_00)
})

test('a category that begins with many weighed goods is still on the menu', async () => {
  const till = await testTill()
  const category = await till.call('catalog.saveCategory', { name: 'Fruit' })
  for (let kind = 0; kind < 35; kind++) await stock(till, `Apples ${kind}`, { unit: 'kg', category })
  await stock(till, 'Melon', { category })
  expect((await till.call('kiosk.menu', {})).sections).toMatchObject([{ name: 'Fruit' }])
})

test('a customer cannot type a scale’s label with a price of their own', async () => {
  const till = await testTill()
  const good = await stock(till, 'Cheese', { sku: '12345' })
  const code = '2212345000012'
  expect(await till.scan(code)).toMatchObject({ counter: { order: { total: 1 } } })
  await till.call('order.clear', {})
  await till.call('kiosk.start', {})
  await expect(till.scan(code)).rejects.toMatchObject(needsStaff)
  await expect(till.call('order.add', { good, code })).rejects.toMatchObject(needsStaff)
})

test('a customer is offered no method that takes their word for it', async () => {
  const { till } = await town()
  const good = await stock(till, 'Bun')
  await till.call('kiosk.start', {})
  await till.call('order.add', { good })
  expect((await till.charge()).methods.map(({ id }) => id)).toEqual([WALLET_METHOD, 'gift-card'])
  await expect(till.pay('cash', { tendered: 4_00 })).rejects.toMatchObject({ code: 'method-unavailable' })
  await expect(till.pay('card-terminal', {})).rejects.toMatchObject({ code: 'method-unavailable' })
})

test('a customer sees no earlier receipt, and no gift card’s code', async () => {
  const till = await testTill()
  const good = await stock(till, 'Bun')
  const { number, lookup, giftCards } = await sellGiftCard(till, 1_00)
  const { code } = giftCards[0]!
  await till.call('kiosk.start', {})
  expect(await till.call('sales.finished', {})).toBeNull()
  for (const text of [number, lookup])
    expect(await till.scan(text)).toMatchObject({ kind: 'unknown-barcode' })

  await till.call('order.add', { good })
  await till.pay('gift-card', { code })
  expect(JSON.stringify(await till.order())).not.toContain(code)
  await expect(till.call('order.clear', {})).rejects.toMatchObject({ code: 'order-part-paid' })
})

test('nothing that a cashier has begun is handed to the public', async () => {
  const till = await testTill()
  const good = await stock(till, 'Bun')
  const start = () => till.call('kiosk.start', {})
  await till.add('10')
  await expect(start()).rejects.toMatchObject({ code: 'counter-busy' })
  await till.pay('cash', { tendered: 4_00 })
  await expect(start()).rejects.toMatchObject({ code: 'order-part-paid' })
  await till.call('order.void', {})

  await till.call('order.setDiscount', { discount: { percent: '100' } })
  await start()
  expect((await till.call('order.add', { good })).order.total).toBe(4_00)
})
