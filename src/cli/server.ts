import { existsSync } from 'node:fs'
import { Command } from 'commander'
import { WALLET_PAGES } from '../host/paths.ts'
import { readPort } from './options.ts'
import { storageOf, type StorageFlags, withStorageFlags } from './provider/storage.ts'
import { untilStopped } from './stop.ts'

interface Flags extends StorageFlags {
  port: number
  host: string
  name?: string
  currency?: string
  behindProxy?: boolean
}

export const serverCommand = withStorageFlags(new Command('server'))
  .description('run the provider and the hub, and print its address')
  .option('--port <n>', '0 picks a free one', readPort, 8420)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--behind-proxy', 'believe the X-Forwarded-For and X-Forwarded-Proto of the proxy in front')
  .option('--name <name>', 'what wallets and tills call this provider')
  .option('--currency <code>', 'fixed at the first start; EUR without it', (code) => code.toUpperCase())
  .action(async ({ data, database, ...flags }: Flags) => {
    const [{ startServer }, { pino }] = await Promise.all([import('../server/start.ts'), import('pino')])
    const log = pino(process.stderr)
    const walletFolder = existsSync(WALLET_PAGES) ? WALLET_PAGES : undefined
    const server = await startServer({ ...storageOf({ data, database }), ...flags, walletFolder, log })
    const stopped = untilStopped()
    const { id, name, currency } = await server.operator.info()
    log.info({ id, provider: name, currency, url: server.url }, 'started')
    // On standard output, because the log never holds a secret.
    const token = await server.operator.hub.firstOwnerToken()
    console.log(token ? `${server.url}\nOwner token, shown only now: ${token}` : server.url)

    await stopped
    await server.close()
    log.info('stopped')
  })
