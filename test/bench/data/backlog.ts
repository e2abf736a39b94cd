import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import type { Desk } from '../../../src/desk/desk.ts'
import type { Authentic } from '../../../src/methods/wallet/authenticate.ts'
import { acceptProof } from '../../../src/methods/wallet/proofs.ts'
import { listProviders } from '../../../src/methods/wallet/providers.ts'
import { newId } from '../../../src/protocol/ids.ts'
import { WALLET_METHOD } from '../../../src/protocol/methods.ts'
import { read } from '../../../src/protocol/token.ts'
import type { Payment } from '../../support/provider-callers.ts'
import { cachedFolder } from './folders.ts'
import { billFor, bookSale, inBulk } from './history.ts'
import { openShop } from './shops.ts'
import { openTown } from './town.ts'

export const PRICE = 25

const WALLETS = 500

function accept(desk: Desk, { proof, certificate, hash, request: id }: Payment) {
  const [provider] = listProviders(desk.db)
  const sale = newId(randomBytes)
  const authentic = {
    hash,
    proof: read('proof', proof),
    provider,
    tokens: { proof, certificate },
  } as Authentic
  const taken = acceptProof(desk, authentic, { id, sale, amount: PRICE }, sale)
  const line = { id: sale, name: 'Token', price: '0.25', quantity: '1', unit: 'each', options: [], taxes: [] }
  bookSale(desk, billFor(desk, [{ ...line, kind: 'custom' }]), { ...taken, id, sale, method: WALLET_METHOD })
}

/** In `till/`, a till that has taken that many proofs offline. In `server/`, the provider that has yet to hear. */
export const backlogOf = (proofs: number) =>
  cachedFolder(`backlog-of-${proofs}-proofs`, async (folder) => {
    const town = await openTown(join(folder, 'server'), WALLETS)
    const shop = await openShop(join(folder, 'till'))
    await town.pair(shop.call)
    await Promise.all([shop.close(), town.close()])

    await inBulk(join(folder, 'till'), async (till) => {
      for (let count = 0; count < proofs; count += WALLETS) {
        const payments = await Promise.all(town.wallets.map((wallet) => wallet.pay(till.signer, PRICE)))
        await till.transact((desk) => payments.forEach((payment) => accept(desk, payment)))
      }
    })
  })
