import { callProvider, isUnreachable } from '../protocol/provider-api/client.ts'
import { attempt, Refusal } from '../refusal.ts'
import type { Letter } from './data.ts'
import { change, load, now, type Phone } from './phone.ts'
import { readCode, type Reading } from './read.ts'

/** Past this the owner may have walked away, and must not be surprised by a payment. */
const SEND_WITHIN = 2 * 60
/** A pay link's till may be offline for a long time. */
const ANSWER_WITHIN = 60 * 24 * 60 * 60

/** Sends the letters that are waiting, and reads the answers that have come. */
export function relay(phone: Phone): Promise<Reading[]> {
  return phone.store.exclusively('relay', async () => {
    const readings: Reading[] = []
    for (const letter of (await load(phone)).letters) {
      const result = await attempt(() => carry(phone, letter))
      if (result === 'waiting' || isUnreachable(result)) continue
      await change(phone, (data) => (data.letters = data.letters.filter(({ code }) => code !== letter.code)))
      if (result && !(result instanceof Refusal)) readings.push(result)
    }
    return readings
  })
}

async function carry(phone: Phone, letter: Letter): Promise<Reading | 'waiting' | undefined> {
  const { provider, request, code, ticket, at } = letter
  if (now(phone) - at > (ticket ? ANSWER_WITHIN : SEND_WITHIN)) return undefined
  if (!phone.isOnline()) return 'waiting'
  // The relay's routes are open, so no key of this wallet's is shown to them.
  const caller = { ...phone, signer: await phone.newSigner() }
  if (ticket) {
    const reply = await callProvider(caller, provider, '/relay/read', { ticket })
    if (!reply.answered) return 'waiting'
    return reply.code === null ? undefined : readCode(phone, reply.code)
  }
  const sent = await callProvider(caller, provider, '/relay/send', { request: request.token, code })
  await change(phone, ({ letters }) => {
    for (const stored of letters) if (stored.code === code) stored.ticket = sent.ticket
  })
  return 'waiting'
}
