// Calls and events on Node's own streams. With web streams, a call cost more to carry than to answer.
import type { HttpBindings } from '@hono/node-server'
import { type Refusal, refusals } from '../refusal.ts'
import { callTooLarge, MAX_CALL_MB } from '../till/dispatch.ts'
import type { Answer, TillService } from '../till/service.ts'

const MAX_CALL_BYTES = MAX_CALL_MB * 2 ** 20

const refuse = refusals({ 'call-not-json': 'The till could not read that. Reload the page and try again.' })

export const refused = (refusal: Refusal): Answer => ({ ok: false, failure: refusal.toJSON() })

/** Undefined if it is too large. */
function bodyOf(incoming: HttpBindings['incoming']): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(incoming.headers['content-length']) > MAX_CALL_BYTES) return resolve(undefined)
    const chunks: Buffer[] = []
    let size = 0
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size > MAX_CALL_BYTES) resolve(undefined)
      else chunks.push(chunk)
    })
    incoming.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject)
  })
}

async function answerTo(till: TillService, body: string | undefined): Promise<[status: number, Answer]> {
  if (body === undefined) return [413, refused(callTooLarge())]
  let call: unknown
  try {
    call = JSON.parse(body)
  } catch {
    return [400, refused(refuse('call-not-json'))]
  }
  return [200, await till.call(call)]
}

export async function carryCall(till: TillService, { incoming, outgoing }: HttpBindings): Promise<void> {
  const [status, answer] = await answerTo(till, await bodyOf(incoming).catch(() => ''))
  outgoing.statusCode = status
  outgoing.setHeader('content-type', 'application/json').end(JSON.stringify(answer))
}

export function carryEvents(till: TillService, { outgoing }: HttpBindings): void {
  outgoing.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' })
  // Some browsers report the stream open only after its first bytes.
  outgoing.write(': open\n\n')
  const unsubscribe = till.subscribe((event) => outgoing.write(`data: ${JSON.stringify(event)}\n\n`))
  outgoing.once('close', unsubscribe)
}
