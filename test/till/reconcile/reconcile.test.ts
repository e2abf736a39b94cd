import { describe, expect, test } from 'vitest'
import { withShop } from '../../../src/till/folder.ts'
import { sendFile } from '../../support/catalog.ts'
import { camt, type Entry, PAYER, SEPA_ACCOUNT } from '../../support/statements.ts'
import { testTill } from '../../support/till.ts'
import { town } from '../../support/town.ts'

const clock = () => Date.parse('2026-03-02T10:00:00Z')
const seen = { seen: true } as const

async function bankTill(shop = {}) {
  const till = await testTill({ clock, shop })
  await till.call('bank.saveSettings', { account: SEPA_ACCOUNT })
  async function read(file: string | Entry[]) {
    return till.call('bank.read', {
      upload: await sendFile(till, typeof file === 'string' ? file : camt(file)),
    })
  }
  async function show(price: string) {
    await till.add(price)
    await till.charge()
    return (await till.call('bank.show', {})).reference!
  }
  const review = () => till.call('bank.review', {})
  return {
    ...till,
    ...{ read, show, review },
    async sell(price: string) {
      const text = await show(price)
      return { text, amount: price, sale: (await till.pay('sepa', seen)).finished! }
    },
    async takeBack(sale: string) {
      const lines = (await till.receipt(sale)).lines.map(({ id }) => ({ line: id, quantity: '1' }))
      return till.call('returns.make', { sale, lines })
    },
    statusOf: async (sale: string) => (await till.receipt(sale)).status,
    states: async () =>
      Object.fromEntries(
        (await review()).codes.map((code) => [code.reference, [code.state, code.difference]]),
      ),
    rows: (table: string) =>
      withShop(till.folder, (open) => open.look(({ db }) => db.all(`SELECT * FROM ${table}`))),
  }
}

describe('at the counter', () => {
  test.each([
    ['EUR', SEPA_ACCOUNT, 'EUR9.00'],
    [
      'BRL',
      { method: 'pix', name: 'Loja', city: 'Recife', key: { kind: 'cpf', value: '12345678909' } },
      '54049.00',
    ],
    ['INR', { method: 'upi', name: 'Stall', address: 'stall@testbank' }, 'am=9.00'],
    ['THB', { method: 'promptpay', name: 'Stall', key: { kind: 'phone', value: '0897654321' } }, '54049.00'],
  ] as const)(
    'a shop in %s gets its own method, at that method’s total',
    async (currency, account, asked) => {
      const till = await testTill({ shop: { currency } })
      await till.call('bank.saveSettings', { account })
      const adjustment = { kind: 'discount', value: { percent: '10' } } as const
      await till.call('checkout.saveModifiers', {
        rules: [{ label: 'By bank', method: account.method, adjustment }],
      })
      await till.add('10.00')
      const offered = (await till.charge()).methods.filter(({ id }) => /sepa|pix|upi|promptpay/.test(id))
      expect(offered).toEqual([{ id: account.method, total: 900, modifier: 'By bank' }])

      const code = await till.call('bank.show', {})
      expect(code.payload).toContain(asked)
      expect(code.reference === null).toBe(currency === 'THB')
      expect(await till.call('bank.shown', {})).toEqual(code)
      await till.pay(account.method, seen)
      expect(await till.receipt()).toMatchObject({ total: 900, status: 'unconfirmed' })
      expect((await till.receipt()).payments[0]!.reference ?? null).toBe(code.reference)
      expect(await till.call('bank.shown', {})).toBeNull()
    },
  )

  test('an account for another currency is refused, and one that is switched off is not offered', async () => {
    const till = await bankTill()
    const account = { method: 'upi', name: 'Stall', address: 'stall@testbank' } as const
    await expect(till.call('bank.saveSettings', { account })).rejects.toMatchObject({ code: 'bank-currency' })
    await till.call('bank.saveSettings', { enabled: false, account: SEPA_ACCOUNT })
    await expect(till.show('1.00')).rejects.toMatchObject({ code: 'bank-not-offered' })
    await expect(till.pay('sepa', seen)).rejects.toMatchObject({ code: 'method-unavailable' })
  })

  test('neither a pay link nor a kiosk offers it', async () => {
    const { till } = await town()
    await till.call('bank.saveSettings', { account: SEPA_ACCOUNT })
    await till.add('5.00')
    expect((await till.charge()).methods.map(({ id }) => id)).toContain('sepa')
    await till.call('checkout.cancel', {})
    const { request } = await till.call('checkout.sendLink', {})
    expect(request!.methods.map(({ id }) => id)).toContain('countersign-wallet')
    expect(request!.methods.map(({ id }) => id)).not.toContain('sepa')

    await till.call('catalog.saveItem', { name: 'Tea', variants: [{ price: '2.00' }] })
    const [good] = await till.call('catalog.grid', {})
    await till.call('kiosk.start', {})
    await till.call('order.add', { good: good!.id })
    expect((await till.charge()).methods.map(({ id }) => id)).not.toContain('sepa')
    await expect(till.pay('sepa', seen)).rejects.toMatchObject({ code: 'method-unavailable' })
  })

  test('charging again shows the same reference, and each part of a split sale has its own', async () => {
    const till = await bankTill()
    const first = await till.show('10.00')
    await till.call('checkout.cancel', {})
    await till.charge(400)
    expect(await till.call('bank.show', {})).toMatchObject({ reference: first, amount: 400 })
    await till.pay('sepa', seen)
    const rest = await till.call('bank.show', {})
    await till.pay('sepa', seen)
    expect(await till.states()).toEqual({ [first]: ['unpaid', -400], [rest.reference!]: ['unpaid', -600] })
  })
})

describe('a statement', () => {
  test('settles what it pays in full, and lists all the rest', async () => {
    const till = await bankTill()
    const [paid, unpaid, under] = [await till.sell('1.00'), await till.sell('2.00'), await till.sell('3.00')]
    const [over, twice, halves] = [await till.sell('4.00'), await till.sell('5.00'), await till.sell('6.00')]
    const abandoned = await till.show('7.00')
    await till.pay('cash', { tendered: 700 })

    const result = await till.read([
      ...[paid, { ...unpaid, status: 'PDNG' }, { ...unpaid, currency: 'CHF' }, { ...under, amount: '2.50' }],
      ...[{ ...over, amount: '4.10' }, twice, twice, { ...halves, amount: '3' }, { ...halves, amount: '3' }],
      ...[
        { amount: '7.00', text: abandoned },
        { amount: '99.00', text: 'Invoice 4' },
      ],
    ])
    expect(result).toMatchObject({
      fresh: 9,
      matched: 8,
      passedOver: [{ result: 'pending' }, { result: 'other-currency' }],
    })
    expect(await till.states()).toEqual({
      [unpaid.text]: ['unpaid', -200],
      [under.text]: ['underpaid', -50],
      [over.text]: ['overpaid', 10],
      [twice.text]: ['paid-twice', 500],
      [abandoned]: ['never-confirmed', 700],
    })
    expect((await till.review()).unknown).toMatchObject([
      { amount: 9900, payer: PAYER.name, text: 'Invoice 4' },
    ])
    const statuses = await Promise.all(
      [paid, unpaid, under, over, twice, halves].map(({ sale }) => till.statusOf(sale)),
    )
    expect(statuses).toEqual(['settled', 'unconfirmed', 'unconfirmed', 'settled', 'settled', 'settled'])

    const journal = JSON.stringify(await till.rows('journal'))
    for (const personal of [PAYER.name, PAYER.iban, 'Invoice 4']) expect(journal).not.toContain(personal)
    expect(JSON.stringify(await till.rows('bank_credits')).split(PAYER.name)).toHaveLength(2)

    await till.call('bank.close', { reference: twice.text, difference: 500 })
    await expect(till.call('bank.close', { reference: twice.text, difference: 500 })).rejects.toMatchObject({
      code: 'bank-changed',
    })
    expect(await till.states()).not.toHaveProperty(twice.text)
  })

  test('changes nothing when read again, overlapped or in another format, while twins stay two', async () => {
    const till = await bankTill()
    const sale = await till.sell('5.00')
    const twin = { amount: '8.00', text: 'Gift' }
    await till.read([sale, twin, twin])
    const everything = async () => [await till.rows('journal'), await till.review()]
    const before = await everything()
    expect((await till.review()).unknown).toHaveLength(2)

    const table = `Date,Description,Amount\n2026-03-02,SEPA ${sale.text},5.00\n2026-03-02,A gift,8.00\n2026-03-02,A gift,8.00`
    for (const again of [[sale, twin, twin], [twin, sale], table, table.replace(sale.text, '')])
      expect(await till.read(again)).toMatchObject({ fresh: 0, matched: 0 })
    expect(await everything()).toEqual(before)
    expect(await till.read([twin, twin, twin, { ...twin, day: '2026-03-03' }])).toMatchObject({ fresh: 2 })
  })

  test('tells a second payment in a later statement of the same day by the bank’s own id', async () => {
    const till = await bankTill()
    const sale = await till.sell('5.00')
    for (const id of ['1', '2', '1']) await till.read([{ ...sale, id }])
    expect(await till.states()).toEqual({ [sale.text]: ['paid-twice', 500] })
  })

  test('a reversal reopens the sale, a write-off books the loss, and late money takes the loss back', async () => {
    const till = await bankTill()
    const sale = await till.sell('5.00')
    await till.read([sale])
    await till.read([sale, { ...sale, day: '2026-03-03', debit: true, reversal: true }])
    expect(await till.statusOf(sale.sale)).toBe('unconfirmed')
    await till.call('bank.close', { reference: sale.text, difference: -500 })
    expect((await till.receipt(sale.sale)).payments).toMatchObject([{ status: 'charged-back', lost: 500 }])
    expect(await till.states()).toEqual({})
    await till.read([{ ...sale, day: '2026-03-09' }])
    expect((await till.receipt(sale.sale)).payments).toMatchObject([{ status: 'settled', lost: 0 }])
    expect(await till.rows('losses')).toMatchObject([{ amount: 500 }, { amount: -500 }])
  })

  test('money that came before the cashier confirmed it settles the payment at once', async () => {
    const till = await bankTill()
    await till.read([{ amount: '5.00', text: await till.show('5.00') }])
    await till.pay('sepa', seen)
    expect([(await till.receipt()).status, await till.states()]).toEqual(['settled', {}])
  })

  test('the amount alone is only a suggestion, which a person accepts and can take back', async () => {
    const till = await bankTill()
    const { sale, text: reference } = await till.sell('5.00')
    await till.read([{ amount: '5.00', day: '2026-02-20' }, { amount: '5.00' }, { amount: '5.00' }])
    const { suggestions, unknown } = await till.review()
    expect(suggestions).toMatchObject([{ credit: { day: '2026-03-02' }, code: { reference }, rivals: 0 }])
    expect(await till.statusOf(sale)).toBe('unconfirmed')

    const credit = suggestions[0]!.credit.id
    expect(await till.call('bank.candidates', { id: credit })).toMatchObject([{ reference }])
    const accept = () => till.call('bank.match', { pairs: [{ credit, reference }] })
    await accept()
    expect(await till.statusOf(sale)).toBe('settled')
    await expect(accept()).rejects.toMatchObject({ code: 'bank-changed' })
    await till.call('bank.unmatch', { credits: [credit] })
    expect(await till.statusOf(sale)).toBe('unconfirmed')
    await till.call('bank.setAside', { credits: unknown.map(({ id }) => id), aside: true })
    expect(await till.review()).toMatchObject({ unknown: [], suggestions })
  })
})

describe('a refund', () => {
  test.each([
    ['transfer', [['sepa', -502]]],
    [
      'cash',
      [
        ['sepa', -502],
        ['sepa', 502],
        ['cash', -500],
      ],
    ],
  ] as const)('is owed until it has gone back by %s', async (way, moved) => {
    const till = await bankTill({ cashStep: 5 })
    const sale = await till.sell('5.02')
    await till.read([sale])
    const back = await till.takeBack(sale.sale)
    const { refunds } = await till.review()
    expect([await till.statusOf(back), refunds]).toMatchObject([
      'unconfirmed',
      [{ amount: 502, inCash: 500 }],
    ])

    const pay = (how: typeof way | 'set-off') => till.call('bank.payRefund', { id: refunds[0]!.id, way: how })
    await expect(pay('set-off')).rejects.toMatchObject({ code: 'bank-money-came' })
    await pay(way)
    await expect(pay(way)).rejects.toMatchObject({ code: 'bank-changed' })
    const { status, payments } = await till.receipt(back)
    expect([status, payments.map(({ method, amount, rounding = 0 }) => [method, amount + rounding])]).toEqual(
      ['settled', moved],
    )
    expect((await till.receipt(sale.sale)).payments).toMatchObject([{ refunded: 502 }])
  })

  test('is set against a payment that never came, and is owed again if it then does', async () => {
    const till = await bankTill()
    const sale = await till.sell('5.00')
    await till.takeBack(sale.sale)
    await expect(till.call('bank.close', { reference: sale.text, difference: -500 })).rejects.toMatchObject({
      code: 'bank-refund-first',
    })
    await till.call('bank.payRefund', { id: (await till.review()).refunds[0]!.id, way: 'set-off' })
    expect(await till.review()).toMatchObject({ codes: [], refunds: [] })
    await till.read([sale])
    expect(await till.states()).toEqual({ [sale.text]: ['overpaid', 500] })
  })
})
