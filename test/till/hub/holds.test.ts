import { describe, expect, it, vi } from 'vitest'
import type { Send } from '../../../src/protocol/provider-api/client.ts'
import { meet, part, sell, takings, testHub, twoTills } from '../../support/shop.ts'
import type { TestTill } from '../../support/till.ts'
import { balanceOf } from '../../support/town.ts'
import { testWallet } from '../../support/wallet.ts'

const refusal = (code: string) => expect.objectContaining({ code })
const conflicts = (till: TestTill) => till.call('hub.conflicts', {})

async function issue(till: TestTill, { uses = 1, code = undefined as string | undefined } = {}) {
  const terms = { name: 'Two off', benefit: { amount: 2_00 }, uses, stacks: false }
  return (await till.call('coupons.issue', { terms, code }))[0]!
}

async function sellCard(till: TestTill, amount: number) {
  await till.call('order.addGiftCard', { amount })
  return (await sell(till)).giftCards[0]!
}

async function spend(till: TestTill, price: string, code: string) {
  await till.call('order.clear', {})
  await till.add(price)
  return till.pay('gift-card', { code })
}

describe('a coupon', () => {
  it('is held for the first till, and freed when its cart is abandoned or spent when it is paid', async () => {
    const { a, b } = await twoTills()
    const { qr, code } = await issue(a)
    await a.scan(qr)
    await expect(b.scan(qr)).rejects.toEqual(refusal('coupon-held'))
    await a.call('order.clear', {})
    await a.tick()
    await b.call('order.addCoupon', { code })
    await expect(a.scan(code)).rejects.toEqual(refusal('coupon-held'))
    expect((await sell(b, '5.00')).total).toBe(3_00)
    await b.tick()
    await expect(a.scan(qr)).rejects.toEqual(refusal('coupon-spent'))
  })

  it('goes to as many tills as it has uses, when all ask at once', async () => {
    const { hub, a, b } = await twoTills()
    const tills = [a, b, await hub.add(a)]
    const { qr } = await issue(a, { uses: 2 })
    await meet(...tills)
    const outcomes = await Promise.allSettled(tills.map((till) => till.scan(qr)))
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'fulfilled', 'rejected'])
  })

  it('is freed when its till goes quiet, and dropped from that cart once another has it', async () => {
    const { hub, a, b } = await twoTills()
    const { qr } = await issue(a)
    await a.add('5.00')
    await a.scan(qr)
    hub.time.now += 121_000
    await b.scan(qr)
    await a.tick()
    expect((await a.call('checkout.start', {})).dropped).toEqual(['Two off'])
  })

  it('is held also when a wallet offers it', async () => {
    const { hub, a, b } = await twoTills({ wallets: true })
    const { qr, code } = await issue(a)
    const wallet = testWallet({ clock: hub.clock, send: hub.send })
    await wallet.registerProvider(hub.url)
    await wallet.read(qr)
    wallet.goOffline()
    await a.scan(qr)
    const offer = await wallet.offer(await wallet.open(await b.ask('5.00')), { vouchers: [code] })
    expect(await b.scan(offer)).toMatchObject({ refused: [{ reason: 'coupon-held' }] })
  })

  it('is taken after a short wait when the hub does not answer', async () => {
    const hub = await testHub()
    const asked = Promise.withResolvers()
    const answer = Promise.withResolvers()
    let isSlow = false
    const slow: Send = async (url, init) => {
      if (isSlow) await (asked.resolve(null), answer.promise)
      return hub.send(url, init)
    }
    const till = await hub.found({ send: slow })
    const { qr } = await issue(till)
    isSlow = true
    const scanned = till.scan(qr)
    await asked.promise
    // The till is not locked meanwhile.
    await till.add('5.00')
    await vi.advanceTimersByTimeAsync(3000)
    expect(await scanned).toMatchObject({ kind: 'coupon' })
    answer.resolve(null)
  })

  it('is seen to have been taken twice when the news of its issue comes last', async () => {
    const { hub, a, b } = await twoTills()
    const c = await hub.add(a)
    await meet(a, b, c)
    await part(a, b, c)
    const { qr } = await issue(a)
    for (const till of [b, c]) await till.scan(qr).then(() => sell(till, '5.00'))
    await meet(b, c)
    await meet(a, b)
    await b.restart()
    expect(await conflicts(b)).toMatchObject([{ kind: 'coupon', used: 2 }])
  })

  it('works offline by its signature; taken twice, both sales stand and the owner is shown', async () => {
    const { a, b } = await twoTills()
    await part(a, b)
    const { qr } = await issue(a)
    for (const till of [a, b]) await till.scan(qr).then(() => sell(till, '5.00'))
    await meet(b, a)

    const shown = {
      kind: 'coupon',
      name: 'Two off',
      allowed: 1,
      used: 2,
      sales: [{ number: 'A-1' }, { number: 'B-1' }],
    }
    for (const till of [a, b]) {
      expect(await takings(till)).toMatchObject({ count: 2, total: 6_00 })
      expect(await conflicts(till)).toMatchObject([shown])
    }
    await a.call('hub.noteConflict', (await conflicts(a))[0]!)
    await meet(a, b)
    expect([await conflicts(a), await conflicts(b)]).toEqual([[], []])
  })

  it('whose code two offline tills chose is the same one on both', async () => {
    const { a, b } = await twoTills()
    await part(a, b)
    await issue(a, { code: 'SPRING', uses: 5 })
    await issue(b, { code: 'SPRING', uses: 9 })
    await meet(a, b)
    const find = (till: TestTill) => till.call('coupons.find', { code: 'spring' })
    expect(await find(a)).toEqual(await find(b))
    expect(await conflicts(a)).toMatchObject([{ kind: 'coupon-code', code: 'SPRING' }])
  })
})

describe('a gift card', () => {
  it('has its newest balance online, whichever till spent from it', async () => {
    const { a, b } = await twoTills()
    const { qr, code } = await sellCard(a, 200_00)
    await a.tick()
    await spend(b, '150.00', code)
    await b.tick()
    expect((await spend(a, '80.00', qr)).order.request?.amount).toBe(30_00)
  })

  it('cannot be spent at two online tills at once', async () => {
    const { a, b } = await twoTills()
    const { qr } = await sellCard(a, 20_00)
    await meet(a, b)
    const outcomes = await Promise.allSettled([spend(a, '20.00', qr), spend(b, '20.00', qr)])
    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: refusal('gift-card-held') },
    ])
  })

  it('works offline before its sale is known, and an overdraft is shown', async () => {
    const { a, b } = await twoTills()
    await part(a, b)
    const { qr, code } = await sellCard(a, 30_00)
    await spend(b, '20.00', qr)
    expect((await b.call('giftCards.check', { code })).balance).toBe(10_00)
    await spend(a, '25.00', qr)
    await meet(b, a)
    for (const till of [a, b]) {
      expect((await till.call('giftCards.check', { code })).balance).toBe(-15_00)
      expect(await conflicts(till)).toMatchObject([{ kind: 'gift-card', amount: 15_00, sales: [{}, {}] }])
    }
  })

  it('needs the hub above the owner’s limits, however the amount is split', async () => {
    const { a, b } = await twoTills()
    await a.call('giftCards.saveLimits', { card: 20_00, total: 30_00 })
    const [one, two] = [await sellCard(a, 100_00), await sellCard(a, 100_00)]
    await meet(a, b)
    await b.goOffline()
    const only = (amount: string) =>
      expect.objectContaining({ code: 'gift-card-needs-hub', details: { amount } })
    await expect(spend(b, '20.01', one.qr)).rejects.toEqual(only('€20.00'))
    await spend(b, '15.00', one.qr)
    await expect(spend(b, '6.00', one.qr)).rejects.toEqual(only('€5.00'))
    await expect(spend(b, '16.00', two.qr)).rejects.toEqual(only('€15.00'))
    await b.goOnline()
    expect((await spend(b, '60.00', two.qr)).finished).toBeTruthy()
  })
})

describe('another till’s sale', () => {
  const giveBack = async (till: TestTill, { id, lines }: { id: string; lines: { id: string }[] }) =>
    till.receipt(
      await till.call('returns.make', { sale: id, lines: [{ line: lines[0]!.id, quantity: '1' }] }),
    )

  it('is returned only with the hub, and only once', async () => {
    const { a, b } = await twoTills()
    const sale = await sell(a, '5.00')
    await meet(a, b)
    await b.goOffline()
    await expect(giveBack(b, sale)).rejects.toEqual(refusal('return-needs-hub'))
    await b.goOnline()
    expect(await giveBack(b, sale)).toMatchObject({ number: 'B-1', total: -5_00 })
    await expect(giveBack(a, sale)).rejects.toEqual(refusal('return-held'))
    await b.tick()
    await expect(giveBack(a, sale)).rejects.toEqual(refusal('return-too-many'))
  })

  it('shows both returns if its own till took it back offline too', async () => {
    const { a, b } = await twoTills()
    const sale = await sell(a, '5.00')
    await meet(a, b)
    await a.goOffline()
    for (const till of [a, b]) await giveBack(till, sale)
    await meet(a, b)
    for (const till of [a, b]) {
      expect(await conflicts(till)).toMatchObject([
        { kind: 'return', number: 'A-1', sales: [{ number: 'A-2' }, { number: 'B-1' }] },
      ])
    }
  })

  it('goes back to the wallet that paid', async () => {
    const { hub, a, b } = await twoTills({ wallets: true })
    const wallet = testWallet({ clock: hub.clock, send: hub.send })
    await wallet.registerProvider(hub.url)
    wallet.goOffline()
    await a.scan((await wallet.payLink(await a.ask('12.00'))).code)
    await meet(a, b)
    const { id } = await giveBack(b, await a.receipt())
    await meet(b, a)
    expect(await a.receipt(id)).toMatchObject({ status: 'settled', walletCode: null })
    expect(await balanceOf(wallet)).toBe(200_00)
  })
})
