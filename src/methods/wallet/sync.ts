import { backoff } from '../../desk/backoff.ts'
import { type Desk, remembered, type Till } from '../../desk/desk.ts'
import { dueEntries, noteResult, type Queued } from '../../desk/outbox.ts'
import type { Claims } from '../../protocol/messages/types.ts'
import { callProvider, type Input, type Output, type Path } from '../../protocol/provider-api/client.ts'
import { type OutboxEntry, SYNC_BATCH } from '../../protocol/provider-api/till-routes.ts'
import { read } from '../../protocol/token.ts'
import { followKeys, type Keyring, verifyCertificate, verifyFromProvider } from '../../protocol/trust.ts'
import { Refusal } from '../../refusal.ts'
import { recordSettlement } from '../payments.ts'
import { type Notice, takeNotice, verifyNotices } from './notices.ts'
import { connectionTo, findProvider, listProviders, type Provider, saveProvider } from './providers.ts'

const IDLE_WAIT = 10_000
const LONGEST_WAIT = 30_000

const running = remembered(() => new Map<string, Promise<void>>())

/** Calls a provider, and lets the outcome say whether the till is online. Nothing else can tell. */
export async function ask<Route extends Path>(
  till: Till,
  provider: Provider,
  path: Route,
  input: Input<Route>,
): Promise<Output<Route>> {
  try {
    return await callProvider(till, provider, path, input)
  } catch (error) {
    if (error instanceof Refusal && error.code === 'provider-unreachable')
      noteAttempt(till, provider.id, error)
    throw error
  }
}

function noteAttempt(till: Till, provider: string, refusal?: Refusal): void {
  const connection = connectionTo(till, provider)
  const failures = refusal ? connection.failures + 1 : 0
  const wait = refusal ? backoff(failures, LONGEST_WAIT, till.random) : IDLE_WAIT
  Object.assign(connection, {
    online: !refusal,
    failures,
    triedAt: till.clock(),
    wait,
    failure: refusal?.toJSON(),
  })
  till.emit({ type: 'changed', topic: 'sync' })
}

export async function syncDueProviders(till: Till): Promise<void> {
  const due = await till.look((desk) =>
    listProviders(desk.db).filter(({ id }) => {
      const { online, triedAt, wait } = connectionTo(desk, id)
      const waited = desk.now < triedAt || desk.now >= triedAt + wait
      return waited || (online && dueEntries(desk, id, 1).length > 0)
    }),
  )
  await Promise.all(due.map(({ id }) => syncProvider(till, id)))
}

/** Sends what is due and fetches what is new, after any sync with that provider that is under way. */
export function syncProvider(till: Till, id: string): Promise<void> {
  const run = async (): Promise<void> => {
    try {
      while (await syncBatch(till, id));
      noteAttempt(till, id)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      noteAttempt(till, id, error)
    }
  }
  const sync = (running(till).get(id) ?? Promise.resolve()).then(run, run)
  running(till).set(id, sync)
  return sync
}

/** Answers whether there is more to do at once. */
async function syncBatch(till: Till, id: string): Promise<boolean> {
  const { provider, batch, claims } = await till.look((desk) => ({
    provider: findProvider(desk.db, id),
    batch: dueEntries<OutboxEntry>(desk, id, SYNC_BATCH),
    claims: desk.db.number(
      `SELECT count(*) FROM (SELECT 1 FROM outbox WHERE destination = ? AND kind = 'claim' AND attempts = 0 LIMIT ?)`,
      id,
      SYNC_BATCH + 1,
    ),
  }))
  if (!provider) return false

  const answer = await callProvider(till, provider, '/tills/sync', {
    entries: batch.map(({ entry }) => entry),
    noticesAfter: provider.noticesAfter,
    revocationsAfter: provider.revocationsAfter,
    drained:
      claims === batch.filter(({ entry, attempts }) => entry.kind === 'claim' && attempts === 0).length,
  })
  const verified = await verifyAnswer(provider, answer)
  await till.transact((desk) => takeAnswer(desk, id, batch, verified))
  return answer.more || batch.length === SYNC_BATCH
}

type Answer = Output<'/tills/sync'>

interface Verified {
  answer: Answer
  ring: Keyring
  revocations: Claims<'revocations'>
  notices: Notice[]
}

/** Before the transaction, so that a cashier does not wait for a backlog's signatures. */
async function verifyAnswer(provider: Provider, answer: Answer): Promise<Verified> {
  const ring = await followKeys(provider.ring, answer.provider.keys)
  const tokens = answer.notices.map(({ token }) => token)
  const [revocations, notices] = await Promise.all([
    verifyFromProvider('revocations', answer.revocations, ring),
    verifyNotices(tokens, ring),
    answer.certificate && verifyCertificate(answer.certificate, ring),
  ])
  return { answer, ring, revocations, notices }
}

function takeAnswer(desk: Desk, id: string, batch: Queued<OutboxEntry>[], verified: Verified): void {
  const { answer, ring, revocations, notices } = verified
  const provider = findProvider(desk.db, id)
  if (!provider) return

  for (const wallet of revocations.wallets)
    desk.db.insert('revoked_wallets', { provider: id, wallet }, 'REPLACE')
  for (const notice of notices) takeNotice(desk, notice)
  batch.forEach((queued, index) => {
    const result = answer.results[index]
    if (result) noteResult(desk, queued, result)
    if (result?.status === 'done' && queued.entry.kind === 'refund') {
      recordSettlement(desk, { payment: read('refund', queued.entry.token).jti, status: 'settled' })
    }
  })

  const followsOn = revocations.after <= provider.revocationsAfter
  saveProvider(desk.db, {
    ...provider,
    ring,
    name: answer.provider.name,
    certificate: answer.certificate,
    signedTime: Math.max(provider.signedTime, revocations.iat),
    noticesAfter: answer.notices.at(-1)?.position ?? provider.noticesAfter,
    revocationsAfter: followsOn ? revocations.through : provider.revocationsAfter,
    syncedAt: desk.now,
  })
}
