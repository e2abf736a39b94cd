import { describe, expect, test } from 'vitest'
import { unpack } from '../../src/protocol/envelope/code.ts'
import { WALLET_METHOD } from '../../src/protocol/methods.ts'
import { openTown, refusalOf } from '../support/provider-callers.ts'
import { testWallet } from '../support/wallet.ts'
import { losing, walletTown } from '../support/wallet-town.ts'

describe('providers', () => {
  test('the owner’s order decides among those that a shop takes', async () => {
    const { town, wallet, shop } = await walletTown()
    const second = await openTown({ name: 'Second Pay' })
    await wallet.registerProvider(second.url)
    await wallet.registerProvider(town.url)
    wallet.goOffline()
    const providers = [second, town].map(({ id, url }) => ({
      id,
      url,
      currency: 'EUR',
      key: 0,
      limit: 5_00,
      relay: false,
    }))
    const claims = { methodData: [{ supportedMethods: WALLET_METHOD, data: { providers } }] }
    expect((await wallet.payLink(await shop.request(1_00, { claims }))).provider).toBe(town.id)
    await wallet.moveProvider(second.id, 0)
    expect((await wallet.getProviders()).map(({ name }) => name)).toEqual(['Second Pay', 'Town Pay'])
    expect((await wallet.payLink(await shop.request(1_00, { claims }))).provider).toBe(second.id)
  })

  test('an account can be removed once nothing is in it or on its way, and comes back whole', async () => {
    const { town, wallet, shop } = await walletTown({ welcomeBalance: 10_00 })
    const id = await wallet.id()
    const removal = () => refusalOf(wallet.removeProvider(town.id))
    expect(await removal()).toBe('wallet-remove-funds')
    const first = await wallet.payLink(await shop.request(5_00))
    wallet.goOffline()
    const second = await wallet.payLink(await shop.request(5_00))
    wallet.goOnline()
    expect(await removal()).toBe('wallet-remove-pending')

    for (const { code } of [first, second]) await shop.claim(code)
    await wallet.removeProvider(town.id)
    expect(await wallet.getProviders()).toEqual([])
    expect((await wallet.activity()).map(({ kind }) => kind).sort()).toEqual(['credit', 'payment', 'payment'])

    await shop.upload([{ kind: 'refund', token: unpack(await shop.refund(first.code, 2_00))[0] }])
    await wallet.registerProvider(town.url)
    await wallet.sync()
    expect(await wallet.id()).toBe(id)
    const third = await wallet.payLink(await shop.request(1_00))
    expect(await shop.claim(third.code)).toBe('done')
    expect(await wallet.balance()).toMatchObject({ amount: 1_00 })
  })

  test('removing looks for money that has just arrived, but needs no provider that has closed', async () => {
    const { town, wallet, shop, customer } = await walletTown({ welcomeBalance: 0 })
    await shop.upload([{ kind: 'top-up', token: unpack(await shop.topUp(await wallet.id(), 5_00))[0] }])
    expect(await refusalOf(wallet.removeProvider(town.id))).toBe('wallet-remove-funds')
    const other = await customer()
    other.goOffline()
    await other.removeProvider(town.id)
    expect(await other.getProviders()).toEqual([])
  })

  test('a server that is not the provider named is refused', async () => {
    const { town } = await walletTown()
    expect(await refusalOf(testWallet().registerProvider(town.url, 'A'.repeat(20)))).toBe('provider-changed')
  })

  test('registering again after a lost answer opens one account', async () => {
    const town = await openTown()
    const link = losing('/wallets/register')
    const wallet = testWallet({ ...link, clock: town.place.clock })
    expect(await refusalOf(wallet.registerProvider(town.url))).toBe('provider-unreachable')
    link.isLosing = false
    await wallet.registerProvider(town.url)
    expect(await town.operator.wallets.list()).toMatchObject([{ id: await wallet.id() }])
  })

  test('a lower allowance applies as the old one is spent', async () => {
    const { town, wallet, shop } = await walletTown()
    await wallet.setAllowance(town.id, 10_00)
    wallet.goOffline()
    await wallet.payLink(await shop.request(50_00))
    wallet.goOnline()
    await wallet.sync()
    expect((await wallet.balance()).offline).toBe(50_00)
  })

  test('its keys cannot be read out', async () => {
    const { wallet } = await walletTown()
    expect((await wallet.data()).accounts[0].signer.privateKey.extractable).toBe(false)
  })
})

describe('recovery', () => {
  test('brings back everything, none of which the provider could read', async () => {
    const { town, customer, shop, clock } = await walletTown()
    const sent: string[] = []
    const lost = await customer({ send: (url, init) => (sent.push(init.body ?? ''), fetch(url, init)) })
    for (let index = 0; index < 12; index++) await lost.read(await shop.coupon(`TREAT${index}`))
    const { code } = await lost.payLink(await shop.request(5_00))
    await shop.claim(code)
    await lost.read(await shop.receipt(code))
    await lost.sync()
    const [recoveryCode] = await lost.recoveryCodes()
    const before = await lost.data()
    for (const secret of [recoveryCode, 'Flat white', 'TREAT', before.receipts[0].token])
      expect(sent.join()).not.toContain(secret)

    const found = testWallet({ clock })
    await found.recover(town.url, recoveryCode.toLowerCase().replace(/..../g, '$&-').replaceAll('o', '0'))
    expect(await found.balance()).toMatchObject({ amount: 95_00, recovering: 100_00 })
    expect(await found.data()).toMatchObject({
      receipts: [{ token: before.receipts[0].token }],
      vouchers: before.vouchers,
    })
    await shop.upload([], 1)
    await found.sync()
    expect(await found.balance()).toMatchObject({ amount: 195_00, recovering: 0 })
    await lost.sync()
    expect(await refusalOf(lost.payLink(await shop.request(1_00)))).toBe('wallet-stopped')
  })

  test('survives a lost answer, and never replaces an account in use', async () => {
    const { town, wallet, customer, clock } = await walletTown()
    const [code] = await wallet.recoveryCodes()
    expect(await refusalOf((await customer()).recover(town.url, code))).toBe('wallet-has-account')
    const link = losing('/wallets/recover')
    const found = testWallet({ ...link, clock })
    expect(await refusalOf(found.recover(town.url, 'too short'))).toBe('wallet-recovery-format')
    expect(await refusalOf(found.recover(town.url, code))).toBe('provider-unreachable')
    link.isLosing = false
    await found.recover(town.url, code)
    expect((await town.operator.wallets.list()).filter(({ revoked }) => revoked)).toHaveLength(1)
  })

  test('replaces an account that never held money, and restores into it', async () => {
    const { town, wallet, shop, customer } = await walletTown({ welcomeBalance: 0 })
    await wallet.read(await shop.topUp(await wallet.id(), 40_00))
    await wallet.sync()
    const found = await customer()
    await found.recover(town.url, (await wallet.recoveryCodes())[0])
    expect(await found.balance()).toMatchObject({ amount: 20_00, recovering: 20_00 })
  })
})

describe('the PIN', () => {
  const settings = { pin: '2468', thresholds: { EUR: 20_00 } }

  test('is needed above the threshold, for cheques too, and for the recovery code', async () => {
    const { wallet, shop, customer } = await walletTown()
    expect(await refusalOf(wallet.setPin({ ...settings, pin: '12' }))).toBe('wallet-pin-format')
    await wallet.setPin(settings)
    const { person } = await wallet.readAs('person', await (await customer()).ownCode())
    await wallet.payLink(await shop.request(20_00))
    const link = await shop.request(20_01)
    for (const action of [
      () => wallet.payLink(link),
      () => wallet.sendMoney(person, { amount: 20_01 }),
      () => wallet.recoveryCodes(),
      () => wallet.setPin({ ...settings, pin: '0000' }),
      () => wallet.removePin({}),
    ]) {
      expect(await refusalOf(action())).toBe('wallet-pin-needed')
    }
    expect((await wallet.payLink(link, { pin: '2468' })).amount).toBe(20_01)
  })

  test('locks for longer each time, until the recovery code removes it', async () => {
    const { town, wallet } = await walletTown()
    const [recoveryCode] = await wallet.recoveryCodes()
    await wallet.setPin(settings)
    const attempt = (pin: string) => wallet.recoveryCodes(pin).catch(({ details }) => details)
    const tries = await Promise.all(['1111', '2222', '3333', '4444', '5555', '2468'].map(attempt))
    expect(tries).toEqual([
      { left: 4 },
      { left: 3 },
      { left: 2 },
      { left: 1 },
      { minutes: 1 },
      { minutes: 1 },
    ])
    town.wait(60)
    expect(await attempt('6666')).toEqual({ minutes: 2 })
    expect(await refusalOf(wallet.removePin({ recoveryCode: 'A'.repeat(24) }))).toBe('wallet-recovery-wrong')
    await wallet.removePin({ recoveryCode })
    expect(await wallet.recoveryCodes()).toEqual([recoveryCode])
  })
})
