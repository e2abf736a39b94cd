import { generateSigner } from '../../src/protocol/keys.ts'
import { openWallet } from '../../src/wallet/wallet.ts'
import { send } from './config.ts'
import { walletUrl } from './route.ts'
import { storage } from './store.ts'

/** The payer's rules, on this browser. The pages of a first visit import it only once it is needed. */
export const wallet = openWallet({
  store: storage,
  clock: Date.now,
  random: (length) => crypto.getRandomValues(new Uint8Array(length)),
  send,
  newSigner: generateSigner,
  isOnline: () => navigator.onLine,
  walletUrl,
})
