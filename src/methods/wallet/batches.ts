import type { Desk, Till } from '../../desk/desk.ts'
import { dueEntries, noteResult, type Queued } from '../../desk/outbox.ts'
import type { Claims } from '../../protocol/messages/types.ts'
import { callProvider, type Output } from '../../protocol/provider-api/client.ts'
import { type OutboxEntry, SYNC_BATCH } from '../../protocol/provider-api/till-routes.ts'
import { read } from '../../protocol/token.ts'
import { followKeys, type Keyring, verifyCertificate, verifyFromProvider } from '../../protocol/trust.ts'
import { recordSettlement } from '../payments.ts'
import { type Notice, takeNotice, verifyNotices } from './notices.ts'
import { findProvider, type Provider, saveProvider } from './providers.ts'

interface Sent {
  provider: Provider
  batch: Queued<OutboxEntry>[]
  answer: Output<'/tills/sync'>
}

interface Verified extends Sent {
  ring: Keyring
  revocations: Claims<'revocations'>
  notices: Notice[]
}

/** Sends all that is due and fetches all that is new. In a backlog, the provider works on the next batch meanwhile. */
export async function exchangeBatches(till: Till, id: string): Promise<void> {
  for (let isMore = true; isMore;) {
    let sent = await send(till, id)
    isMore = sent?.batch.length === SYNC_BATCH || sent?.answer.more === true
    while (sent) {
      const next = sent.batch.length === SYNC_BATCH ? send(till, id, sent) : undefined
      const booked = book(till, sent)
      // Neither may outlive this sync, whichever fails.
      await Promise.allSettled([booked, next])
      await booked
      sent = await next
    }
  }
}

/** `before` is a batch whose answer is still to be booked. */
async function send(till: Till, id: string, before?: Sent): Promise<Sent | undefined> {
  const { provider, batch, claims } = await till.look((desk) => ({
    provider: findProvider(desk.db, id),
    batch: dueEntries<OutboxEntry>(desk, id, SYNC_BATCH, before?.batch.at(-1)?.id),
    claims: desk.db.number(
      `SELECT count(*) FROM (SELECT 1 FROM outbox WHERE destination = ? AND kind = 'claim' AND attempts = 0 LIMIT ?)`,
      id,
      SYNC_BATCH + 1,
    ),
  }))
  if (!provider || (before && batch.length === 0)) return undefined

  const answer = await callProvider(till, provider, '/tills/sync', {
    entries: batch.map(({ entry }) => entry),
    noticesAfter: before?.answer.notices.at(-1)?.position ?? provider.noticesAfter,
    revocationsAfter: provider.revocationsAfter,
    drained:
      claims === batch.filter(({ entry, attempts }) => entry.kind === 'claim' && attempts === 0).length,
  })
  return { provider, batch, answer }
}

/** Signatures are checked before the transaction, so that a cashier does not wait for them. */
async function book(till: Till, sent: Sent): Promise<void> {
  const { provider, answer } = sent
  const ring = await followKeys(provider.ring, answer.provider.keys)
  const tokens = answer.notices.map(({ token }) => token)
  const [revocations, notices] = await Promise.all([
    verifyFromProvider('revocations', answer.revocations, ring),
    verifyNotices(tokens, ring),
    answer.certificate && verifyCertificate(answer.certificate, ring),
  ])
  await till.transact((desk) => takeAnswer(desk, { ...sent, ring, revocations, notices }))
}

function takeAnswer(desk: Desk, verified: Verified): void {
  const { batch, answer, ring, revocations, notices } = verified
  const { id } = verified.provider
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
