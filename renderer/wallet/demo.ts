import * as z from 'zod'
import { digest } from '../../src/protocol/ids.ts'
import { attempt, Refusal } from '../../src/refusal.ts'
import { fetchConfig } from './config.ts'
import { wallet } from './phone.ts'
import { store } from './store.ts'

/** Opens an account with the demo's provider and keeps its gifts. False while something must be tried again. */
export async function setUpDemo(): Promise<boolean> {
  const { data } = store
  const config = await fetchConfig()
  if (!config?.provider || !config.demo) return false

  const url = config.provider
  const provider = await attempt(() => wallet.registerProvider(url))
  const isOpen = !(provider instanceof Refusal)
  // A demo that was started afresh has a new provider.
  if (isOpen && !data.accounts.some((account) => account.provider.id === provider.id)) {
    await wallet.moveProvider(provider.id, 0)
  }
  for (const gift of config.demo.gifts) {
    const key = `countersign-demo-gift-${digest(gift)}`
    if (localStorage.getItem(key)) continue
    if (!((await attempt(() => wallet.read(gift))) instanceof Refusal)) localStorage.setItem(key, 'kept')
  }
  return isOpen
}

/** The demo's one shortcut, in place of two cameras: these carry a code's text and nothing else. */
export async function codeOnTill(): Promise<string | null> {
  const response = await fetch('demo/till-code', { cache: 'no-store' })
  return z.object({ code: z.string().nullable() }).parse(await response.json()).code
}

export async function showToTill(text: string): Promise<void> {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch('demo/scan', { method: 'POST', headers, body: JSON.stringify({ text }) })
  if (!response.ok) throw new Error(`The demo answered ${response.status}`)
}
