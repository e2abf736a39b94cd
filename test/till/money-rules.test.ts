import { describe, expect, test } from 'vitest'
import { unpack } from '../../src/protocol/envelope/code.ts'
import { read, typeOf } from '../../src/protocol/token.ts'
import { balanceOf, DAY, MINUTE, resigned, town } from '../support/town.ts'

const declined = (code: string) => ({ kind: 'declined', failure: { code } })

describe('who is online', () => {
  test('both: one scan, and the till turns to Paid by itself', async () => {
    const { till, wallet, shopBalance } = await town()
    await wallet.payLink(await till.ask('80.00'))
    await wallet.relay()
    await till.tick()
    expect(await till.receipt()).toMatchObject({ total: 80_00 })
    await wallet.relay()
    expect((await wallet.data()).receipts).toMatchObject([{ differs: false, claims: { number: 'A-1' } }])
    await till.tick()
    expect(await shopBalance()).toBe(80_00)
  })

  test('the till only: it scans the proof and settles at once', async () => {
    const { till, wallet } = await town()
    wallet.goOffline()
    await till.scan((await wallet.payLink(await till.ask('10.00'))).code)
    await till.tick()
    expect(await till.receipt()).toMatchObject({ status: 'settled' })
  })

  test('the till only, above its own limit: it asks for the guarantee itself', async () => {
    const { till, wallet } = await town()
    await till.call('providers.saveLimits', { payment: 5_00 })
    wallet.goOffline()
    expect(await till.scan((await wallet.payLink(await till.ask('10.00'))).code)).toMatchObject({
      kind: 'paid',
    })
    expect(await till.status()).toMatchObject({ waiting: 1, atRisk: 0 })
  })

  test('the phone only: a guarantee lifts the limits, and nothing is at risk', async () => {
    const { till, wallet } = await town()
    await till.goOffline()
    expect(await till.scan((await wallet.payLink(await till.ask('80.00'))).code)).toMatchObject({
      kind: 'paid',
    })
    expect(await till.status()).toMatchObject({ waiting: 1, atRisk: 0 })
  })

  test('a wallet at another provider pays through a broker, and is refunded through it', async () => {
    const { till, provider, newProvider, newWallet, shopBalance } = await town()
    const home = await newProvider()
    await home.operator.partners.add(provider.url)
    await provider.operator.partners.add(home.url)
    await provider.operator.partners.prefund(home.id, 100_00)
    const visitor = await newWallet(home)

    await till.goOffline()
    await till.scan((await visitor.payLink(await till.ask('30.00'))).code)
    await till.goOnline()
    await home.tick()
    expect([await shopBalance(), await balanceOf(visitor)]).toEqual([30_00, 170_00])

    const { id, lines } = await till.receipt()
    await till.call('returns.make', { sale: id, lines: [{ line: lines[0]!.id, quantity: '1' }] })
    await till.sync()
    await home.tick()
    expect([await shopBalance(), await balanceOf(visitor)]).toEqual([0, 200_00])
  })
})

describe('money moves only when the payee claims a proof', () => {
  test('a proof that arrives after the cashier took cash is declined, and its money freed', async () => {
    const { till, wallet, time, shopBalance } = await town()
    await wallet.payLink(await till.ask('10.00'))
    await wallet.relay()
    await till.pay('cash', { tendered: 10_00 })
    time.now += MINUTE
    await till.tick()
    await till.sync()
    expect((await till.receipt()).payments).toMatchObject([{ method: 'cash' }])
    expect([await shopBalance(), await balanceOf(wallet)]).toEqual([0, 200_00])
  })

  test('a pay link holds the money until the till is back to claim it', async () => {
    const { till, wallet, time, shopBalance } = await town()
    await till.goOffline()
    await till.add('25.00')
    const { id, request } = await till.call('checkout.sendLink', { name: 'Phone order' })
    await wallet.payLink(request!.link!)
    await wallet.relay()
    await till.add('3.00')
    time.now += DAY
    expect(await shopBalance()).toBe(0)

    await till.goOnline()
    await till.tick()
    await till.sync()
    expect(await till.receipt(id)).toMatchObject({ name: 'Phone order', status: 'settled' })
    expect(await till.call('order.current', {})).toMatchObject({ finished: null, order: { total: 3_00 } })
    expect(await shopBalance()).toBe(25_00)
  })

  test('a request runs out of time, and a proof for it is declined', async () => {
    const { till, wallet, time, goOffline } = await town()
    await goOffline()
    const { code } = await wallet.payLink(await till.ask('10.00'))
    time.now += 15 * MINUTE
    await till.tick()
    expect((await till.order()).request).toMatchObject({ link: null })
    expect(await till.scan(code)).toMatchObject(declined('request-expired'))
  })
})

describe('an unclaimed proof comes back to the balance', () => {
  test('by the till’s decline, which bars it for good, while the till is still offline', async () => {
    const { till, wallet, goOffline } = await town()
    await goOffline()
    const { code } = await wallet.payLink(await till.ask('10.00'))
    await till.call('providers.saveLimits', { payment: 1 })
    const scanned = await till.scan(code)
    expect(scanned).toMatchObject(declined('over-payment-limit'))

    await till.call('providers.saveLimits', {})
    await till.restart()
    expect(await till.scan(code)).toMatchObject(declined('over-payment-limit'))
    const reading = await wallet.read(scanned.kind === 'declined' ? scanned.reply : '')
    expect(reading).toMatchObject({ declined: { decline: { reason: 'over-payment-limit' } } })
    await balanceOf(wallet)
    expect(await wallet.balance()).toMatchObject({ amount: 200_00 })
  })

  test('by the till’s report that the request closed without it', async () => {
    const { till, wallet, goOffline } = await town()
    await goOffline()
    await wallet.payLink(await till.ask('10.00'))
    await till.call('checkout.cancel', {})
    await balanceOf(wallet)
    expect(await wallet.balance()).toMatchObject({ amount: 190_00 })
    await till.goOnline()
    await wallet.sync()
    expect(await wallet.balance()).toMatchObject({ amount: 200_00 })
  })

  test('also at a second provider that the request named', async () => {
    const { till, wallet, newProvider, newWallet, goOffline } = await town()
    const second = await newProvider()
    await till.pair(second)
    const other = await newWallet(second)
    await goOffline()
    other.goOffline()
    const link = await till.ask('10.00')
    await other.payLink(link)
    await till.scan((await wallet.payLink(link)).code)
    await till.goOnline()
    await balanceOf(other)
    expect(await other.balance()).toMatchObject({ amount: 200_00 })
  })
})

describe('time and trust', () => {
  test('an accepted proof settles a year later, after the provider has changed its key', async () => {
    const { till, wallet, provider, time, goOffline, shopBalance } = await town()
    await goOffline()
    await till.scan((await wallet.payLink(await till.ask('10.00'))).code)
    await provider.operator.rotateKey()
    time.now += 365 * DAY
    await till.goOnline()
    expect(await till.receipt()).toMatchObject({ status: 'settled' })
    expect(await shopBalance()).toBe(10_00)
  })

  test('an offline till learns the provider’s new key from the wallet', async () => {
    const { till, wallet, provider } = await town()
    await till.goOffline()
    await provider.operator.rotateKey()
    await wallet.sync()
    wallet.goOffline()
    const { code } = await wallet.payLink(await till.ask('10.00'))
    expect(unpack(code).map(typeOf)).toContain('key')
    expect(await till.scan(code)).toMatchObject({ kind: 'paid' })
  })

  test('a till whose clock is behind the provider’s signed time takes only guaranteed proofs', async () => {
    const { wallet, clock, newTill } = await town()
    const skew = { by: 0 }
    const till = await newTill({ clock: () => clock() + skew.by })
    await till.goOffline()
    wallet.goOffline()
    const { code } = await wallet.payLink(await till.ask('10.00'))
    skew.by = -10 * MINUTE
    expect(await till.scan(code)).toMatchObject(declined('proof-needs-guarantee'))
    wallet.goOnline()
    expect(await till.scan((await wallet.payLink((await till.charge()).link!)).code)).toMatchObject({
      kind: 'paid',
    })
  })

  test('a revoked wallet is refused offline once the till has synced', async () => {
    const { till, wallet, provider, goOffline } = await town()
    await provider.operator.wallets.revoke(await wallet.id())
    await till.sync()
    await goOffline()
    expect(await till.scan((await wallet.payLink(await till.ask('1.00'))).code)).toMatchObject(
      declined('wallet-revoked'),
    )
  })

  test('a revoked till stops offering the wallet, and its backlog waits with the reason', async () => {
    const { till, wallet, provider, goOffline } = await town()
    await goOffline()
    const { code } = await wallet.payLink(await till.ask('10.00'))
    await till.scan(code)
    await provider.operator.tills.revoke(read('proof', unpack(code)[0]!).aud)
    await till.goOnline()
    expect(await till.status()).toMatchObject({
      providers: [{ revoked: true }],
      stuck: [{ number: 'A-1', refused: false, failure: { code: 'held-for-review' } }],
    })
    await till.add('1.00')
    expect((await till.charge()).methods[0]).toMatchObject({ unavailable: { code: 'till-revoked' } })
  })

  test('a provider is added only if it is the one whose fingerprint was shown, and not over plain HTTP', async () => {
    const { till, provider, newProvider } = await town()
    const other = await newProvider()
    await expect(till.pair({ ...other, id: provider.id })).rejects.toMatchObject({ code: 'provider-changed' })
    await till.goOffline()
    const preview = till.call('providers.preview', { url: 'http://pay.example' })
    await expect(preview).rejects.toMatchObject({ code: 'provider-insecure' })
  })
})

describe('top-ups and refunds', () => {
  test('a top-up made offline is credited once, whoever uploads it, and charged to the shop', async () => {
    const { till, wallet, shopBalance } = await town()
    await till.goOffline()
    await till.call('order.addTopUp', { code: await wallet.ownCode(), amount: 30_00 })
    await till.pay('cash', { tendered: 50_00 })
    await wallet.read((await till.receipt()).walletCode!)
    expect(await balanceOf(wallet)).toBe(230_00)
    await till.goOnline()
    expect([await shopBalance(), await balanceOf(wallet)]).toEqual([-30_00, 230_00])
  })

  test('top-ups stop at the certified cap, counting those not yet uploaded and parked carts', async () => {
    const { till, wallet } = await town()
    await till.goOffline()
    const topUp = async (amount: number) =>
      till.call('order.addTopUp', { code: await wallet.ownCode(), amount })
    const parked = (await topUp(600_00)).order.id
    await till.call('order.park', {})
    await topUp(600_00)
    await till.pay('card-terminal', {})
    await expect(topUp(400_01)).rejects.toMatchObject({ code: 'top-up-cap' })
    await till.call('order.resume', { id: parked })
    await expect(till.charge()).rejects.toMatchObject({ code: 'top-up-cap' })
  })

  test('refunds made offline, in parts, never exceed what was paid', async () => {
    const { till, wallet, goOffline, shopBalance } = await town()
    await goOffline()
    const line = (await till.add('4.00')).order.lines[0]!.id
    await till.call('order.setQuantity', { line, quantity: '3' })
    await till.call('order.setDiscount', { discount: { amount: 2_00 } })
    await till.scan((await wallet.payLink((await till.charge()).link!)).code)
    const sale = (await till.receipt()).id
    const giveBack = (quantity: string) => till.call('returns.make', { sale, lines: [{ line, quantity }] })

    const first = await till.receipt(await giveBack('1'))
    expect(await wallet.readAs('credit', first.walletCode!)).toMatchObject({ credit: { amount: 3_33 } })
    await expect(giveBack('3')).rejects.toMatchObject({ code: 'return-too-many' })
    await giveBack('2')
    await till.goOnline()
    expect((await till.call('sales.list', {})).map(({ status }) => status)).toEqual(Array(3).fill('settled'))
    expect([await shopBalance(), await balanceOf(wallet)]).toEqual([0, 200_00])
  })
})

describe('offline double spending is bounded and detected', () => {
  test('the till caps each wallet and its whole unsynced total, and shows what is at risk', async () => {
    const { till, wallet, newWallet, goOffline } = await town()
    const other = await newWallet()
    await till.call('providers.saveLimits', { payment: 20_00, wallet: 25_00, total: 40_00 })
    await goOffline()
    other.goOffline()
    await till.scan((await wallet.payLink(await till.ask('15.00'))).code)
    expect(await till.scan((await wallet.payLink(await till.ask('15.00'))).code)).toMatchObject(
      declined('over-wallet-limit'),
    )
    await till.scan((await other.payLink((await till.charge()).link!)).code)
    expect(await till.status()).toMatchObject({ atRisk: 30_00 })

    // The request says how much room is left, so an honest wallet does not even sign.
    await expect(other.payLink(await till.ask('10.01'))).rejects.toMatchObject({
      code: 'wallet-needs-connection',
    })
    await till.call('order.clear', {})
    const { code } = await other.payLink(await till.ask('10.00'))
    await till.call('providers.saveLimits', { total: 39_99 })
    expect(await till.scan(code)).toMatchObject(declined('over-till-limit'))
  })

  test('it refuses a forked counter and an exceeded ceiling', async () => {
    const { till, wallet, goOffline } = await town()
    await goOffline()
    const clone = await wallet.clone()
    await till.scan((await wallet.payLink(await till.ask('10.00'))).code)
    const { code } = await clone.payLink(await till.ask('10.00'))
    expect(await till.scan(code)).toMatchObject(declined('wallet-forked'))
    const beyond = await resigned(wallet, code, { counter: 5, spent: 100_01 })
    expect(await till.scan(beyond)).toMatchObject(declined('wallet-over-allowance'))
  })

  test('a clone that spends at two offline tills is charged back, and the owner sees which sale and why', async () => {
    const { newProvider, newTill, newWallet, shopBalance } = await town()
    const provider = await newProvider({ welcomeBalance: 60_00 })
    const tills = [await newTill({ provider }), await newTill({ provider }), await newTill({ provider })]
    const wallet = await newWallet(provider)
    wallet.goOffline()
    for (const till of tills) {
      await till.goOffline()
      await till.scan((await (await wallet.clone()).payLink(await till.ask('25.00'))).code)
    }
    for (const till of tills) await till.goOnline()

    const last = tills[2]!
    expect((await last.status()).chargebacks).toMatchObject([
      { number: 'A-1', lost: 15_00, reason: 'spent-twice', seen: false },
    ])
    await last.call('sync.markSeen', { id: (await last.status()).chargebacks[0]!.id })
    await last.call('sync.markSeen', { id: 'nothing listed' })
    expect((await last.status()).chargebacks).toMatchObject([{ seen: true }])
    expect(await shopBalance(provider)).toBe(60_00)
    const { id, lines } = await last.receipt()
    const giveBack = last.call('returns.make', { sale: id, lines: [{ line: lines[0]!.id, quantity: '1' }] })
    await expect(giveBack).rejects.toMatchObject({ code: 'refund-too-large' })
  })
})
