import * as z from 'zod'
import type { Send } from '../../src/protocol/provider-api/client.ts'

const KEY = 'countersign-wallet-config'

/** Someone is waiting at a till, and the allowance can pay if the provider does not answer. */
const TIME_OUT_MS = 6_000

export const send: Send = (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(TIME_OUT_MS) })

const configSchema = z.object({
  /** The provider that serves these pages. */
  provider: z.string().optional(),
  demo: z.object({ gifts: z.array(z.string()) }).optional(),
})

export type Config = z.infer<typeof configSchema>

/** Undefined with no connection, or where the pages are served with no config.json. */
export async function fetchConfig(): Promise<Config | undefined> {
  try {
    const response = await fetch('config.json', {
      cache: 'no-store',
      signal: AbortSignal.timeout(TIME_OUT_MS),
    })
    const config = configSchema.parse(await response.json())
    return { ...config, provider: config.provider && new URL(config.provider, location.href).href }
  } catch {
    return undefined
  }
}

export function rememberConfig(config: Config): void {
  localStorage.setItem(KEY, JSON.stringify(config))
}

export function rememberedConfig(): Config {
  return configSchema.safeParse(JSON.parse(localStorage.getItem(KEY) ?? '{}')).data ?? {}
}
