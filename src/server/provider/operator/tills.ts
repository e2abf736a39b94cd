import { sql } from 'kysely'
import type { Amount } from '../../../money/amount.ts'
import type { EntryResult } from '../../../protocol/provider-api/till-routes.ts'
import { attempt } from '../../../refusal.ts'
import type { Row } from '../../database/rows.ts'
import { revokeTill } from '../../hub/members.ts'
import { type Books, inBooks } from '../books.ts'
import { type Entry, readEntry } from '../entries.ts'
import { free, UNCLAIMED } from '../freeing.ts'
import { witness } from '../links.ts'
import { applyEntries } from '../outbox.ts'
import type { Provider } from '../provider.ts'
import { named } from './checks.ts'
import { refuse } from './refuse.ts'

type Till = Row<'tills'>

interface TillSummary extends Pick<Till, 'id' | 'synced' | 'revoked'> {
  shop: string
  /** Entries held for review. */
  waiting: number
}

interface BacklogEntry {
  number: number
  kind: Entry['kind']
  amount?: Amount
  /** The wallet that pays or is topped up, and when the entry says it was signed. */
  wallet?: string
  at?: number
}

export interface Tills {
  list(): Promise<TillSummary[]>
  revoke(till: string): Promise<void>
  backlog(till: string): Promise<BacklogEntry[]>
  /** Applies the entries with those numbers, or all that are waiting. */
  accept(till: string, numbers?: number[]): Promise<(EntryResult & { number: number })[]>
  /** Without numbers it also frees every other proof made out to the till. Gives how many entries it rejected. */
  reject(till: string, numbers?: number[]): Promise<number>
}

export function tillsOf(provider: Provider): Tills {
  const withTill = <Value>(id: string, work: (books: Books, till: Till) => Promise<Value>): Promise<Value> =>
    inBooks(provider, async (books) => work(books, await named(books.tills, 'till', id)))

  return {
    list: () =>
      provider.database.read
        .selectFrom('tills')
        .innerJoin('shops', 'shops.id', 'tills.shop')
        .select(['tills.id', 'shops.name as shop', 'synced', 'revoked'])
        .select(
          sql<number>`(select count(*) from backlog where till = tills.id and verdict is null)`.as('waiting'),
        )
        .orderBy('shops.name')
        .orderBy('tills.id')
        .execute(),
    revoke: (id) => withTill(id, (books, till) => revokeTill(books, till.id)),
    backlog: (id) => withTill(id, async (books, till) => (await waitingAt(books, till)).map(summarise)),
    accept: (id, numbers) =>
      withTill(id, async (books, till) => {
        const results = []
        for (const { number, entry } of await judge(books, till, 'accepted', numbers)) {
          for (const result of await applyEntries(books, till, [entry])) results.push({ number, ...result })
        }
        return results
      }),
    reject: (id, numbers) => withTill(id, (books, till) => reject(books, till, numbers)),
  }
}

interface Waiting {
  number: number
  entry: Entry
}

async function waitingAt({ queries }: Books, till: Till): Promise<Waiting[]> {
  if (till.revoked === null) throw refuse('till-active')
  const query = queries.selectFrom('backlog').select(['position', 'entry']).where('till', '=', till.id)
  const rows = await query.where('verdict', 'is', null).orderBy('position').execute()
  return rows.map(({ position, entry }) => ({
    number: position,
    entry: readEntry(till.id, JSON.parse(entry)),
  }))
}

function summarise({ number, entry }: Waiting): BacklogEntry {
  const { kind } = entry
  if (kind === 'closed' || kind === 'decline') return { number, kind }
  const { claims } = entry.message
  const wallet = kind === 'claim' ? claims.iss : 'wallet' in claims ? claims.wallet : undefined
  return { number, kind, amount: claims.amount, wallet, at: claims.iat }
}

async function judge(
  books: Books,
  till: Till,
  verdict: 'accepted' | 'rejected',
  numbers?: number[],
): Promise<Waiting[]> {
  const waiting = await waitingAt(books, till)
  const stray = numbers?.find((wanted) => !waiting.some(({ number }) => number === wanted))
  if (stray !== undefined) throw refuse('not-found', { kind: 'waiting entry', id: stray })
  const chosen = waiting.filter(({ number }) => numbers?.includes(number) ?? true)
  for (const { number } of chosen) {
    await books.queries.updateTable('backlog').set({ verdict }).where('position', '=', number).execute()
  }
  return chosen
}

async function reject(books: Books, till: Till, numbers?: number[]): Promise<number> {
  const rejected = await judge(books, till, 'rejected', numbers)
  const freeOwn = async (link: Row<'links'>): Promise<void> => (link.broker ? undefined : free(books, link))
  for (const { entry } of rejected) {
    if (entry.kind === 'claim') await attempt(async () => freeOwn(await witness(books, entry.message)))
  }
  if (!numbers) {
    const unclaimed = books.queries
      .selectFrom('links')
      .select('id')
      .where(UNCLAIMED)
      .where('request', 'is not', null)
    for (const { id } of await unclaimed.where('payee', '=', till.id).execute())
      await freeOwn(await books.links.get(id))
  }
  return rejected.length
}
