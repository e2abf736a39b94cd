import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { HttpBindings } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { Hono } from 'hono'
import { refusals } from '../refusal.ts'
import type { TillService } from '../till/service.ts'
import { carryCall, carryEvents, refused } from './calls.ts'
import { type Listener, type Port, serveOnLoopback } from './loopback.ts'
import { servePage } from './pages.ts'
import { PAGES } from './paths.ts'

const refuse = refusals({
  'wrong-address': 'This address is out of date. Open the one that the till printed when it started.',
})

interface BrowserHostOptions extends Port {
  token?: string
  pages?: string
}

/**
 * Serves the till to a browser on this machine, and gives the address to open. Its path is a secret of this
 * launch: unlike a cookie, that survives a reload and a second window without going to loopback's other ports.
 */
export async function serveTill(till: TillService, options: BrowserHostOptions): Promise<Listener> {
  const { token = randomBytes(24).toString('hex'), pages = PAGES } = options
  const app = new Hono<{ Bindings: HttpBindings }>()

  app.use(async (c, next) => {
    if (isSame(c.req.path.split('/')[1] ?? '', token)) return next()
    if (c.req.method === 'POST') return c.json(refused(refuse('wrong-address')), 403)
    return c.text(refuse('wrong-address').message, 403)
  })

  app.post('/:token/api/call', async (c) => {
    await carryCall(till, c.env)
    return RESPONSE_ALREADY_SENT
  })
  app.get('/:token/api/events', (c) => {
    carryEvents(till, c.env)
    return RESPONSE_ALREADY_SENT
  })

  app.get('/:token', (c) => c.redirect(`/${token}/`))
  app.get('*', (c) => servePage(pages, new URL(c.req.url).pathname.slice(token.length + 1)))

  const listener = await serveOnLoopback(app, options)
  return { ...listener, url: `${listener.url}/${token}/` }
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}
