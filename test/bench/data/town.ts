import { generateSigner } from '../../../src/protocol/keys.ts'
import { startServer } from '../../../src/server/start.ts'
import type { Client } from '../../../src/till/client.ts'
import { bareWallet } from '../../support/provider-callers.ts'

/** A real provider with one shop, and wallets that may each spend 100.00 offline. */
export async function openTown(folder: string, customers: number) {
  const server = await startServer({ folder, port: 0, currency: 'EUR', welcomeBalance: 200_00, tickEvery: 0 })
  const { id, url, operator, close } = server
  const shop = await operator.shops.add('Shop')
  const wallets = []
  while (wallets.length < customers) {
    const wallet = await bareWallet(
      { id, url, clock: Date.now, send: fetch },
      await generateSigner(),
    ).register()
    await wallet.sync({ allowance: 100_00 })
    wallets.push(wallet)
  }
  const pair = async (call: Client) =>
    call('providers.add', { id, url, pairingCode: await operator.shops.pairingCode(shop.id) })
  return { wallets, pair, close }
}
