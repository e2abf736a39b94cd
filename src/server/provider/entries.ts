import { type OutboxEntry, outboxEntry } from '../../protocol/provider-api/till-routes.ts'
import { refuse as refuseCode } from '../../protocol/refuse.ts'
import { isSignedBy, verify } from '../../protocol/token.ts'
import { attempt, Refusal } from '../../refusal.ts'
import type { Queries } from '../database/database.ts'
import { type Row, Rows } from '../database/rows.ts'
import { scoped } from './books.ts'
import { keyOf } from './keys.ts'
import { type Message, readMessage } from './links.ts'
import { refuse } from './refuse.ts'

type Till = Row<'tills'>

/** An entry of a till's outbox, read. `sent` is how it came. */
export type Entry = { sent: OutboxEntry } & (
  | { kind: 'claim'; message: Message<'proof'>; request: string; productData?: string }
  | { kind: 'closed'; request: string; proof: string | null }
  | { kind: 'decline'; message: Message<'decline'> }
  | { kind: 'top-up'; message: Message<'top-up'> }
  | { kind: 'refund'; message: Message<'refund'> }
)

/** With no check of any signature. */
export function readEntry(till: string, sent: OutboxEntry): Entry {
  if (sent.kind === 'closed') {
    return { sent, kind: 'closed', request: scoped(till, sent.request), proof: sent.proof ?? null }
  }
  if (sent.kind !== 'claim')
    return { sent, kind: sent.kind, message: readMessage(sent.kind, sent.token) } as Entry
  const message = readMessage('proof', sent.proof)
  if (message.claims.aud !== till) throw refuse('wrong-recipient')
  const { productData } = sent
  return { sent, kind: 'claim', message, request: scoped(till, message.claims.request), productData }
}

/** Checks a batch's signatures side by side, before any transaction begins. */
export async function verifyEntries(
  queries: Queries,
  till: Till,
  batch: unknown[],
): Promise<(Entry | Refusal)[]> {
  const reading = batch.map((given) =>
    attempt(async () => {
      const { data } = outboxEntry.safeParse(given)
      if (!data) throw refuse('entry-invalid')
      return readEntry(till.id, data)
    }),
  )
  const entries = await Promise.all(reading)
  const wallets = new Rows(queries, 'wallets')
  await wallets.load(claimsAmong(entries).map(({ claims }) => claims.iss))

  const check = async (entry: Entry): Promise<Entry> => {
    if (entry.kind === 'claim') await verifyProof(queries, wallets, entry.message)
    else if (entry.kind !== 'closed') await verify(entry.kind, entry.message.token, keyOf(till))
    return entry
  }
  return Promise.all(entries.map((entry) => (entry instanceof Refusal ? entry : attempt(() => check(entry)))))
}

export function claimsAmong(entries: readonly (Entry | Refusal)[]): Message<'proof'>[] {
  return entries.flatMap((entry) =>
    !(entry instanceof Refusal) && entry.kind === 'claim' ? entry.message : [],
  )
}

async function verifyProof(
  queries: Queries,
  wallets: Rows<'wallets'>,
  proof: Message<'proof'>,
): Promise<void> {
  const wallet = await wallets.find(proof.claims.iss)
  if (wallet) {
    if (!(await isSignedBy(proof.token, keyOf(wallet)))) throw refuseCode('code-altered')
  } else if (!(await new Rows(queries, 'links').find(proof.hash))) {
    // A partner's wallet pays only with a proof that this provider has guaranteed, and so has on file.
    throw refuse('wallet-unknown')
  }
}
