import { shallowReactive } from 'vue'
import { inSeconds } from '../../src/protocol/ids.ts'
import type { Refusal } from '../../src/refusal.ts'
import { type Account, findAccount, toWalletData } from '../../src/wallet/data.ts'
import type { Config } from './config.ts'
import { browserStore } from './storage.ts'

/** What the screens show. Only `wallet` in phone.ts changes the data, and each save arrives here. */
export const store = shallowReactive({
  data: toWalletData(undefined),
  config: {} as Config,
  /** In seconds. It moves with every refresh, which is often enough for what expires. */
  now: inSeconds(Date.now()),
  /** Why the last sync failed, by provider. */
  troubles: {} as Record<string, Refusal>,
  shownProvider: undefined as string | undefined,

  get isSetUp(): boolean {
    return this.data.guest !== undefined || this.data.accounts.length > 0
  },
  /** The one on the home screen, which top-ups and requests are for. */
  get account(): Account | undefined {
    return findAccount(this.data, this.shownProvider) ?? this.data.accounts[0]
  },
})

export const storage = browserStore(refresh)

export async function refresh(): Promise<void> {
  store.data = toWalletData(await storage.load())
  store.now = inSeconds(Date.now())
}
