import { expect, test } from 'vitest'
import { pack, unpack } from '../../src/protocol/envelope/code.ts'
import { generateSigner } from '../../src/protocol/keys.ts'
import { read, sign } from '../../src/protocol/token.ts'
import { DAY, refusalOf } from '../support/provider-callers.ts'
import { memoryStore, testWallet } from '../support/wallet.ts'
import { item, openShop } from '../support/wallet-shop.ts'
import { walletTown } from '../support/wallet-town.ts'

test('a name is confirmed only by a current certificate from one of the wallet’s providers', async () => {
  const { town, wallet, shop, clock } = await walletTown()
  const selfSigned = await sign('certificate', read('certificate', shop.certificate), shop.signer)
  const confirmer = async (reader = wallet, certificate?: string) =>
    (await reader.open(await shop.request(1_00, { certificate }))).payee.confirmedBy
  expect(await confirmer()).toBe(town.id)
  expect(await confirmer(wallet, selfSigned)).toBeUndefined()
  expect(await confirmer(testWallet({ clock }))).toBeUndefined()
  town.wait(31 * DAY)
  expect(await confirmer()).toBeUndefined()
})

test('a bad code gets its own reason and changes nothing', async () => {
  const { town, wallet, shop, customer } = await walletTown()
  const [request, certificate] = unpack(await shop.request(10_00))
  const [dearer] = unpack(await shop.request(99_00))
  const altered = dearer.replace(/[^.]+$/, request.split('.')[2])
  const forged = await sign('certificate', read('certificate', certificate), {
    ...(await generateSigner()),
    id: town.id,
  })
  const other = await customer()
  const { code } = await other.payLink(await shop.request(1_00))
  const before = await wallet.data()

  for (const [text, reason] of [
    [pack([altered, certificate]), 'code-altered'],
    [pack([request]), 'code-altered'],
    [pack([request, forged]), 'certificate-forged'],
    [pack([request, certificate]).slice(0, -16), 'code-damaged'],
    ['4006381333931', 'code-unknown'],
    [code, 'wallet-code-for-till'],
    [await shop.decline(code), 'wallet-code-not-yours'],
    [await shop.refund(code, 1_00), 'wallet-code-not-yours'],
    [await shop.topUp(await other.id(), 5_00), 'wallet-code-not-yours'],
    [await wallet.ownCode(), 'wallet-code-own'],
  ]) {
    expect(await refusalOf(wallet.read(text))).toBe(reason)
  }
  expect(await wallet.data()).toEqual(before)
})

test('an expired request is not paid', async () => {
  const { town, wallet, shop } = await walletTown()
  const request = await wallet.open(await shop.request(1_00))
  town.wait(DAY)
  expect(await refusalOf(wallet.pay(request))).toBe('wallet-request-expired')
})

test('only the till that was paid can answer a payment', async () => {
  const { town, wallet, shop, clock } = await walletTown()
  const stranger = await openShop(town, clock)
  const { code } = await wallet.payLink(await shop.request(5_00))
  expect(await refusalOf(wallet.read(await stranger.decline(code)))).toBe('wallet-code-not-yours')
  expect(await refusalOf(wallet.read(await stranger.refund(code, 1_00)))).toBe('wallet-credit-unconfirmed')
  await wallet.read(await stranger.receipt(code))
  expect((await wallet.activity()).find(({ kind }) => kind === 'payment')?.status).toBe('waiting')
})

test('a receipt is kept once, uses up its coupons and brings new ones', async () => {
  const { wallet, shop } = await walletTown()
  await wallet.read(await shop.coupon('FIRST'))
  const { code } = await wallet.payLink(
    await shop.request(5_00, { claims: { reply: { coupons: ['FIRST'] } } }),
  )
  const receipt = await shop.receipt(code, { earned: [await shop.coupon('NEXT')] })
  await wallet.read(receipt)
  await wallet.read(receipt)
  expect((await wallet.data()).receipts).toMatchObject([{ differs: false }])
  const { vouchers } = await wallet.review(await wallet.open(await shop.request(1_00)))
  expect(vouchers.map(({ claims }) => claims.code)).toEqual(['NEXT'])
})

test('a receipt for other items than the request’s is marked', async () => {
  const { wallet, shop } = await walletTown()
  const { code } = await wallet.payLink(await shop.request(5_00))
  const { receipt } = await wallet.readAs('receipt', await shop.receipt(code, { items: [item('Tea', 5_00)] }))
  expect(receipt.differs).toBe(true)
})

test('a top-up counts once, and only when it has cleared', async () => {
  const { wallet, shop } = await walletTown()
  const topUp = await shop.topUp(await wallet.id(), 25_00)
  await wallet.read(topUp)
  expect(await wallet.balance()).toMatchObject({ amount: 200_00, incoming: 25_00 })
  await wallet.sync()
  await wallet.read(topUp)
  await wallet.sync()
  expect(await wallet.balance()).toMatchObject({ amount: 225_00, incoming: 0 })
  expect((await wallet.activity()).filter(({ kind }) => kind === 'top-up')).toHaveLength(1)
})

test('a refund waits for its payment to settle', async () => {
  const { wallet, shop } = await walletTown()
  const { code } = await wallet.payLink(await shop.request(30_00))
  await wallet.read(await shop.refund(code, 10_00))
  await wallet.sync()
  expect(await wallet.balance()).toMatchObject({ amount: 170_00, incoming: 10_00 })
  await shop.claim(code)
  await wallet.sync()
  expect(await wallet.balance()).toMatchObject({ amount: 180_00, incoming: 0 })
})

test.each([
  [{ format: 2 }, 'wallet-too-new'],
  ['rubbish', 'wallet-unreadable'],
])('stored data %j is refused, and left as it is', async (stored, reason) => {
  const store = memoryStore(stored)
  expect(await refusalOf(testWallet({ store }).setUp())).toBe(reason)
  expect(await store.load()).toEqual(stored)
})

test('using a coupon leaves another shop’s with the same code unused', async () => {
  const { town, wallet, shop, clock } = await walletTown()
  const other = await openShop(town, clock)
  for (const issuer of [shop, other]) await wallet.read(await issuer.coupon('WELCOME10'))
  const link = await shop.request(1_00, { claims: { reply: { coupons: ['WELCOME10'] } } })
  await wallet.read(await shop.receipt((await wallet.payLink(link)).code))
  const usableAt = async (asker: typeof shop) =>
    (await wallet.review(await wallet.open(await asker.request(1_00)))).vouchers.length
  expect([await usableAt(shop), await usableAt(other)]).toEqual([0, 1])
})
