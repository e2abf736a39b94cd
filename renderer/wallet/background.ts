import { inSeconds } from '../../src/protocol/ids.ts'
import { isPending } from '../../src/wallet/funds.ts'
import { rememberConfig } from './config.ts'
import { setUpDemo } from './demo.ts'
import { report } from './failures.ts'
import { wallet } from './phone.ts'
import { route } from './route.ts'
import { keepPages } from './storage.ts'
import { store } from './store.ts'

const TICK_MS = 1_000
/** In ticks: at rest, and while something is expected. */
const EVERY = { rest: 30, expecting: 3 }
const FRESH_SECONDS = 5 * 60
const EXPECTING_SCREENS = ['entry', 'top-up', 'request-money']

async function sync(): Promise<void> {
  const failed = await wallet.sync()
  store.troubles = Object.fromEntries(failed.map(({ provider, refusal }) => [provider, refusal]))
  store.now = inSeconds(Date.now())
}

/** For as long as the page lives: syncs, carries letters, and finishes setting up a demo. */
export function keepInStep(): void {
  let rested = Infinity
  let isDemoReady = false

  async function step(): Promise<void> {
    const { letters, payments, credits } = store.data
    const isFresh = ({ at }: { at: number }): boolean => store.now - at < FRESH_SECONDS
    const isDemoDue = store.config.demo !== undefined && !isDemoReady
    const isExpecting =
      isDemoDue ||
      EXPECTING_SCREENS.includes(route.value.screen) ||
      Object.keys(store.troubles).length > 0 ||
      [...payments, ...credits].filter(isPending).some(isFresh)

    if (++rested >= (isExpecting ? EVERY.expecting : EVERY.rest)) {
      rested = 0
      if (isDemoDue) isDemoReady = await setUpDemo()
      await sync()
    } else if (letters.some(isFresh)) await wallet.relay()
  }

  async function run(): Promise<void> {
    if (!document.hidden) await step().catch(report)
    setTimeout(run, TICK_MS)
  }

  const hurry = (): number => (rested = Infinity)
  for (const event of ['online', 'offline', 'visibilitychange', 'focus']) addEventListener(event, hurry)
  keepPages()
  rememberConfig(store.config)
  void navigator.storage.persist()
  void run()
}
