import { handOver } from '../host/child.ts'
import { findElectron } from '../host/desktop.ts'
import { isNewcomer } from '../host/newcomer.ts'
import { PACKAGE_ROOT } from '../host/paths.ts'
import type { ShopOptions } from './options.ts'
import { serve } from './serve.ts'

/** Opens the till in Electron, or says why not and serves it. */
export async function open(options: ShopOptions): Promise<void> {
  const found = findElectron()
  const reason = found.binary === undefined ? found.reason : await runElectron(found.binary, options)
  if (reason === undefined) return
  console.error(`Serving the till to a browser, because ${reason}.`)
  await serve((await isNewcomer(options.data)) ? { demo: true } : options)
}

/** Resolves when Electron ends, with a reason if it never got going. */
async function runElectron(binary: string, { data, demo }: ShopOptions): Promise<string | undefined> {
  // Some editors' terminals set this, and it turns Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const args = [PACKAGE_ROOT, ...(data ? [`--data=${data}`] : []), ...(demo ? ['--demo'] : [])]
  const ending = await handOver(binary, args, env).catch(() => undefined)
  // A missing library, or a system that forbids Chromium's sandbox, ends it before any of our code runs.
  if (!ending || !(ending.started || ending.stopped || ending.code === 0))
    return 'Electron could not start here'
  process.exitCode = ending.code ?? (ending.stopped ? 0 : 1)
  return undefined
}
