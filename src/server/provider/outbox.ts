import type { EntryResult } from '../../protocol/provider-api/till-routes.ts'
import { attempt, Refusal } from '../../refusal.ts'
import type { Row } from '../database/rows.ts'
import { type Books, scoped } from './books.ts'
import { claim } from './claims.ts'
import { isCredited, refund, topUp } from './credits.ts'
import { claimsAmong, type Entry } from './entries.ts'
import { closeRequest, decline, freeLosers } from './freeing.ts'
import { isWaiting, refuse } from './refuse.ts'

type Till = Row<'tills'>

/** Applies a till's verified entries in order. One that is refused never stops the rest. */
export async function applyEntries(
  books: Books,
  till: Till,
  entries: readonly (Entry | Refusal)[],
): Promise<EntryResult[]> {
  const requests = entries.flatMap((entry) => ('request' in entry ? entry.request : []))
  await loadAhead(books, till, entries, requests)

  const results: EntryResult[] = []
  for (const entry of entries) {
    const refusal = entry instanceof Refusal ? entry : await attempt(() => applyEntry(books, till, entry))
    if (!refusal) results.push({ status: 'done' })
    else results.push({ status: isWaiting(refusal) ? 'waiting' : 'refused', failure: refusal.toJSON() })
  }
  await freeLosers(books, requests)
  return results
}

async function loadAhead(
  books: Books,
  till: Till,
  entries: readonly (Entry | Refusal)[],
  requests: string[],
): Promise<void> {
  const proofs = claimsAmong(entries)
  await books.requests.load(requests)
  await books.links.load(proofs.map(({ hash }) => hash))
  await books.declines.load(proofs.map(({ hash }) => scoped(till.id, hash)))
  await books.wallets.load(proofs.map(({ claims }) => claims.iss))
  await books.ledger.load(proofs.map(({ claims }) => `reserve:${claims.iss}` as const))
}

export async function applyEntry(books: Books, till: Till, entry: Entry): Promise<undefined> {
  if (till.revoked !== null && !(await isApplied(books, till, entry))) await awaitReview(books, till, entry)
  if (entry.kind === 'claim') await claim(books, till, entry.message, entry.productData)
  else if (entry.kind === 'closed') await closeRequest(books, entry.request, entry.proof)
  else if (entry.kind === 'decline') await decline(books, till.id, entry.message.claims.proof)
  else if (entry.kind === 'top-up') await topUp(books, till, entry.message)
  else await refund(books, till, entry.message)
}

async function isApplied(books: Books, till: Till, entry: Entry): Promise<boolean> {
  switch (entry.kind) {
    case 'claim':
      return (await books.links.find(entry.message.hash))?.state === 'settled'
    case 'closed':
      return (await books.requests.find(entry.request)) !== undefined
    case 'decline':
      return (await books.declines.find(scoped(till.id, entry.message.claims.proof))) !== undefined
    default:
      return isCredited(books, entry.message)
  }
}

/** A thief with the till's key could mint top-ups and refunds, or give up its claims. So all of it waits. */
async function awaitReview({ queries }: Books, till: Till, entry: Entry): Promise<void> {
  const id = entry.kind === 'closed' ? `${entry.request}/${entry.proof}` : entry.message.hash
  const filed = await queries.selectFrom('backlog').select('verdict').where('id', '=', id).executeTakeFirst()
  if (!filed)
    await queries
      .insertInto('backlog')
      .values({ id, till: till.id, entry: JSON.stringify(entry.sent) })
      .execute()
  if (filed?.verdict !== 'accepted') throw refuse(filed?.verdict ? 'rejected-in-review' : 'held-for-review')
}
