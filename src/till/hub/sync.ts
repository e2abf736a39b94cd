import { backoff } from '../../desk/backoff.ts'
import type { Desk, Till } from '../../desk/desk.ts'
import { holdOn, holds } from '../../desk/holds.ts'
import { type HubLink, hubLink, saveHubLink } from '../../desk/hub-link.ts'
import { type HubInput, type HubOutput, MOST_HOLDS } from '../../protocol/hub-api/routes.ts'
import { newId } from '../../protocol/ids.ts'
import { Refusal } from '../../refusal.ts'
import { cancelRequest } from '../checkout/requests.ts'
import { findOrder, ordersAt, removeOrder } from '../order/store.ts'
import { keepAnOwner } from '../staff/members.ts'
import { hasStaff } from '../staff/session.ts'
import { findConflicts } from './conflicts.ts'
import { callHub, connection } from './connection.ts'
import { hasUnsent, ownEpochs, takeEntries, unsentEntries } from './entries.ts'
import { markSent, stampEdits, takeRecords, unsentRecords } from './records.ts'

const IDLE_WAIT = 5000
const LONGEST_WAIT = 30_000

type Progress = Pick<HubLink, 'sent' | 'catalogSent' | 'received'>

interface Round {
  link: HubLink
  request: HubInput<'/hub/sync'>
  /** Where each entry of the request is in the journal. */
  positions: number[]
  catalogSent: HubLink['catalogSent']
  more: boolean
}

/** Nothing is sent or received yet. Doing either again is harmless. */
export function startAfresh({ db }: Desk): Progress {
  db.run('UPDATE shared_records SET is_sent = 0')
  return { sent: 0, catalogSent: [0, 0], received: { entries: 0, mark: '', records: 0 } }
}

/** The coupons of orders that could be paid at any moment, and what commands are waiting for. */
function wantedHolds(desk: Desk): string[] {
  const orders = [...ordersAt(desk.db, 'counter'), ...ordersAt(desk.db, 'link')]
  const claimed = new Set([...holds(desk).claims].flatMap(({ keys }) => keys))
  const inUse = orders.flatMap(({ coupons }) => coupons.map(({ coupon }) => holdOn.coupon(coupon.code)))
  return [...claimed, ...inUse].slice(0, MOST_HOLDS).sort()
}

export async function syncIfDue(till: Till): Promise<void> {
  const isDue = await till.look((desk) => {
    const link = hubLink(desk)
    const { online, failure, triedAt, wait, placed } = connection(desk)
    if (!link) return false
    if (desk.now < triedAt || desk.now >= triedAt + wait) return true
    return online && !failure && (hasUnsent(desk, link.sent) || wantedHolds(desk).join() !== placed)
  })
  if (isDue) await syncHub(till)
}

/** Sends and fetches until both are done, in a sync that begins after this call. Answers whether it got there. */
export function syncHub(till: Till): Promise<boolean> {
  const state = connection(till)
  state.next ??= (state.current ?? Promise.resolve()).then(() => {
    state.current = state.next?.catch(() => undefined)
    state.next = undefined
    return catchUp(till)
  })
  return state.next
}

async function catchUp(till: Till): Promise<boolean> {
  const state = connection(till)
  try {
    for (;;) {
      const round = await till.transact(prepare)
      if (!round) return false
      const answer = await callHub(till, round.link, '/hub/sync', round.request)
      const hasWritten = await till.transact((desk) => takeAnswer(desk, round, answer))
      if (answer.more || (!answer.failure && (round.more || hasWritten))) continue

      const placed = round.request.holds?.join() ?? ''
      Object.assign(state, { online: true, failures: 0, wait: IDLE_WAIT, failure: answer.failure, placed })
      holds(till).ahead = answer.ahead
      return !answer.failure
    }
  } catch (error) {
    state.online = false
    state.wait = backoff(++state.failures, LONGEST_WAIT, till.random)
    holds(till).ahead = []
    if (!(error instanceof Refusal)) throw error
    state.failure = error.toJSON()
    return false
  } finally {
    state.triedAt = till.clock()
    till.emit({ type: 'changed', topic: 'sync' })
  }
}

function prepare(desk: Desk): Round | undefined {
  const link = hubLink(desk)
  if (!link) return undefined
  if (!link.isArriving) stampEdits(desk)
  const { rows, more } = unsentEntries(desk, link.sent)
  const { records, ...catalog } = unsentRecords(desk, link)
  const request = {
    run: (connection(desk).run ??= newId(desk.random)),
    epochs: ownEpochs(desk),
    entries: rows.map(({ position, ...entry }) => entry),
    records,
    // A hold is let go only together with the sale that ended it.
    holds: more ? null : wantedHolds(desk),
    after: link.received,
  }
  const positions = rows.map(({ position }) => position)
  return { link, request, positions, catalogSent: catalog.catalogSent, more: more || catalog.more }
}

/** A restored or copied till may still have a cart that went on to be paid. */
function dropSoldOrders(desk: Desk): void {
  const sql = 'SELECT id FROM orders WHERE EXISTS (SELECT 1 FROM sales WHERE sales.id = orders.id)'
  for (const { id } of desk.db.all<{ id: string }>(sql)) {
    const order = findOrder(desk.db, id)
    if (order) removeOrder(desk, cancelRequest(desk, order))
  }
}

/** Answers whether taking it has given this till something new to send. */
async function takeAnswer(desk: Desk, round: Round, answer: HubOutput<'/hub/sync'>): Promise<boolean> {
  const link = hubLink(desk)
  // The till was connected anew while this call was under way.
  if (!link || JSON.stringify(link) !== JSON.stringify(round.link)) return true
  if (answer.reset) {
    saveHubLink(desk, { ...link, ...startAfresh(desk) })
    return true
  }
  const lastPosition = (): number => desk.db.number('SELECT max(position) FROM journal')
  const before = lastPosition()
  markSent(desk, round.request.records)
  // An edit made during the call needs its stamp before it meets another till's.
  if (!link.isArriving) stampEdits(desk)
  takeRecords(desk, answer.records)
  const taken = await takeEntries(desk, answer)
  if (!answer.more && !link.isArriving) keepAnOwner(desk)
  findConflicts(desk)
  if (taken > 0) {
    dropSoldOrders(desk)
    desk.changed('sales', 'coupons', 'catalog', 'shift')
  }

  const stored = round.positions[answer.stored - 1] ?? link.sent
  const isArriving = link.isArriving && (answer.more || !hasStaff(desk))
  saveHubLink(desk, {
    ...link,
    isArriving,
    sent: hasUnsent(desk, stored) ? stored : lastPosition(),
    catalogSent: round.catalogSent,
    received: answer.cursor,
    tills: answer.tills,
    syncedAt: desk.now,
  })
  if (link.isArriving !== isArriving) desk.changed('settings', 'staff')
  return lastPosition() > before + taken
}
