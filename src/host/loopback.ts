import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo, Server } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { refusals } from '../refusal.ts'

export const LOOPBACK = '127.0.0.1'

const refuse = refusals({
  'port-unavailable': 'Port {port} is in use or not allowed. Choose another, or 0 for any free port.',
})

export interface Port {
  port: number
  /** Take any free port if that one cannot be had. */
  orAny?: boolean
}

export interface Listener {
  port: number
  /** The origin, without a closing slash. */
  url: string
  close(): Promise<void>
}

/** `dropConnections` lets the server close at once, however long its clients would have stayed. */
export async function listen(server: Server, wanted: Port, dropConnections: () => void): Promise<Listener> {
  try {
    await once(server.listen(wanted.port, LOOPBACK), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (wanted.port === 0 || (code !== 'EADDRINUSE' && code !== 'EACCES')) throw error
    if (!wanted.orAny) throw refuse('port-unavailable', { port: wanted.port })
    return listen(server, { port: 0 }, dropConnections)
  }
  const { port } = server.address() as AddressInfo
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve())
      dropConnections()
    })
  return { port, url: `http://${LOOPBACK}:${port}`, close }
}

/**
 * Serves an app to its own pages on this machine. Any website can make a browser call loopback: the Origin gives
 * that away, or the Host does when the site has pointed its own name here.
 */
export function serveOnLoopback(
  app: { fetch: Parameters<typeof getRequestListener>[0] },
  port: Port,
): Promise<Listener> {
  const respond = getRequestListener(app.fetch, { overrideGlobalObjects: false })
  const server = createServer((request, response) => {
    const { host = '', origin } = request.headers
    const ownHosts = [LOOPBACK, 'localhost'].map(
      (name) => new URL(`http://${name}:${request.socket.localPort}`).host,
    )
    if (ownHosts.includes(host) && (origin === undefined || origin === `http://${host}`)) {
      void respond(request, response)
    } else {
      response.writeHead(403, { 'content-type': 'text/plain' }).end('This is only for its own pages.')
    }
  })
  return listen(server, port, () => server.closeAllConnections())
}
