import * as z from 'zod'
import { action, byId, errand, nothing, query } from '../../desk/command.ts'
import type { Desk } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { setting } from '../../desk/settings.ts'
import { METHODS } from '../../methods/methods.ts'
import { connectionTo, listProviders } from '../../methods/wallet/providers.ts'
import { amountAtRisk, offlineLimits } from '../../methods/wallet/risk.ts'
import { syncProvider } from '../../methods/wallet/sync.ts'
import type { Amount } from '../../money/amount.ts'
import { fingerprint } from '../../protocol/keys.ts'
import type { Failure } from '../../refusal.ts'
import { hubStatus } from '../hub/status.ts'
import { syncHub } from '../hub/sync.ts'

interface ProviderStatus {
  id: string
  name: string
  url: string
  currency: string
  fingerprint: string
  online: boolean
  /** Why the last attempt failed. */
  failure?: Failure
  revoked: boolean
  syncedAt: number
}

/** An outbox entry that reached its destination and was not taken. */
interface Stuck {
  id: number
  kind: string
  sale: string | null
  number: string | null
  amount: Amount | null
  queuedAt: number
  /** Set aside: it is sent again only when a person asks. */
  refused: boolean
  failure: Failure
  seen: boolean
}

interface ChargedBack {
  /** The payment's. */
  id: string
  sale: string
  number: string | null
  at: number
  lost: Amount
  reason: string
  seen: boolean
}

/** The chargebacks and set-aside entries that a manager has seen, and that no longer ask for attention. */
const seen = setting('seen-troubles', z.object({ ids: z.array(z.string()).default([]) }))

function providerStatuses(desk: Desk): ProviderStatus[] {
  return listProviders(desk.db).map(({ id, name, url, currency, certificate, syncedAt }) => {
    const { online, failure } = connectionTo(desk, id)
    return {
      id,
      name,
      url,
      currency,
      syncedAt,
      online,
      failure,
      fingerprint: fingerprint(id),
      revoked: !certificate,
    }
  })
}

function stuckEntries({ db }: Desk): Stuck[] {
  const { ids } = seen.get({ db })
  return db
    .all<Omit<Stuck, 'failure' | 'refused' | 'seen'> & { failure: string; refused: number }>(
      `SELECT o.id, o.kind, o.sale, s.number, o.amount, o.queued_at AS queuedAt, o.due_at IS NULL AS refused, o.failure
       FROM outbox o LEFT JOIN sales s ON s.id = o.sale WHERE o.failure IS NOT NULL ORDER BY o.id LIMIT 200`,
    )
    .map((row) => ({
      ...row,
      refused: row.refused === 1,
      failure: JSON.parse(row.failure) as Failure,
      seen: ids.includes(String(row.id)),
    }))
}

/** Without transfers that were written off, which is the shop's own doing. */
function chargebacks({ db }: Desk): ChargedBack[] {
  const { ids } = seen.get({ db })
  return db
    .all<Omit<ChargedBack, 'seen'>>(
      `SELECT p.id, p.sale, s.number, p.at, p.lost, p.reason FROM payments p LEFT JOIN sales s ON s.id = p.sale
       WHERE p.status != 'settled' AND p.status = 'charged-back' AND p.reason != 'never-arrived'
       ORDER BY p.position DESC LIMIT 50`,
    )
    .map((row) => ({ ...row, seen: ids.includes(row.id) }))
}

/** Drops the marks of what is no longer listed, so that they never pile up. */
function keepSeen(desk: Desk, added?: string): void {
  const listed = [...stuckEntries(desk), ...chargebacks(desk)]
  seen.set(desk, { ids: listed.flatMap(({ id, seen }) => (seen || String(id) === added ? String(id) : [])) })
  desk.changed('sync')
}

export const sync = {
  commands: {
    'sync.status': query('cashier', nothing, (desk) => ({
      providers: providerStatuses(desk),
      hub: hubStatus(desk),
      /** Payments, refunds and top-ups that are still on their way. */
      waiting: desk.db.number('SELECT count(*) FROM outbox WHERE sale IS NOT NULL AND due_at IS NOT NULL'),
      atRisk: amountAtRisk(desk),
      limits: offlineLimits(desk),
      stuck: stuckEntries(desk),
      chargebacks: chargebacks(desk),
    })),

    /** Tries every provider at once, without waiting out the backoff. */
    'sync.now': errand('cashier', nothing, async (till) => {
      const providers = await till.transact(({ db }) => {
        db.run('UPDATE outbox SET due_at = 0 WHERE due_at > 0')
        return listProviders(db)
      })
      await Promise.all([
        ...providers.map(({ id }) => syncProvider(till, id)),
        ...METHODS.map((method) => method.sync?.(till)),
      ])
      // Afterwards, so that the settlements just fetched reach the other tills too.
      await syncHub(till)
      return null
    }),

    /** Puts an entry that was set aside back in the queue. */
    'sync.retry': action('manager', z.object({ id: z.int() }), (desk, { id }) => {
      desk.db.run('UPDATE outbox SET due_at = 0, failure = NULL WHERE id = ?', id)
      keepSeen(desk)
      return null
    }),

    /** Takes the id of a chargeback, or of an entry that was set aside. */
    'sync.markSeen': action('manager', byId, (desk, { id }) => {
      keepSeen(desk, id)
      return null
    }),
  },
} satisfies Feature
