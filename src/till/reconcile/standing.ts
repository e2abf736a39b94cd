import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { record } from '../../desk/journal.ts'
import { findPayment, recordSettlement } from '../../methods/payments.ts'
import type { Amount } from '../../money/amount.ts'
import { MATCH, type Match } from './entries.ts'

/** A code, and what has come in for it. */
export interface Standing {
  reference: string
  sale: string
  /** Null while the order is not a finished sale. */
  number: string | null
  payment: string | null
  at: number
  day: string
  amount: Amount
  received: Amount
  /** Money that the shop holds and should not. Negative where it is still missing. */
  difference: Amount
  state: 'paid' | 'unpaid' | 'underpaid' | 'overpaid' | 'paid-twice' | 'never-confirmed' | 'written-off'
}

type Sums = Omit<Standing, 'state'> & { writtenOff: Amount; credits: number }

const SUMS = `
  SELECT * FROM (
    SELECT c.*, (SELECT number FROM sales WHERE id = c.sale) AS number,
           (SELECT coalesce(sum(amount), 0) FROM bank_matches WHERE reference = c.reference) AS received,
           (SELECT coalesce(sum(sign(amount)), 0) FROM bank_matches WHERE reference = c.reference) AS credits,
           (SELECT coalesce(sum(amount), 0) FROM bank_allowances
            WHERE reference = c.reference AND reason = 'written-off') AS writtenOff
    FROM bank_codes c)`

function stateOf({ payment, amount, received, difference, credits, writtenOff }: Sums): Standing['state'] {
  if (difference === 0) return 'paid'
  if (difference + writtenOff >= 0 && difference < 0) return 'written-off'
  if (difference < 0) return received > 0 ? 'underpaid' : 'unpaid'
  if (!payment) return 'never-confirmed'
  return credits > 1 && difference >= amount ? 'paid-twice' : 'overpaid'
}

function toStanding(sums: Sums): Standing {
  const { credits, writtenOff, ...standing } = sums
  return { ...standing, state: stateOf(sums) }
}

export function standingOf(db: Database, reference: string): Standing | undefined {
  return db.all<Sums>(`${SUMS} WHERE reference = ?`, reference).map(toStanding)[0]
}

/** Oldest first. */
export function openStandings(db: Database): Standing[] {
  return db
    .all<Sums>(
      `${SUMS} WHERE difference != 0 AND (difference > 0 OR difference + writtenOff < 0) ORDER BY at, reference`,
    )
    .map(toStanding)
}

/** What a person may match a credit to: the codes shown before it, the closest in amount and time first. */
export function standingsNear(db: Database, { day, amount }: { day: string; amount: Amount }): Standing[] {
  return db
    .all<Sums>(
      `${SUMS} WHERE day BETWEEN date(:day, '-60 days') AND date(:day, '+1 day')
       ORDER BY amount != abs(:amount), sign(:amount) * sign(difference), at DESC LIMIT 200`,
      { day, amount },
    )
    .map(toStanding)
}

/** Brings a payment's status in line with its code's standing, which a later statement can change either way. */
export function settle(desk: Desk, reference: string): void {
  desk.changed('sales')
  const standing = standingOf(desk.db, reference)
  const payment = findPayment(desk.db, standing?.payment ?? '')
  if (!standing || !payment) return
  const lost = standing.state === 'written-off' ? -standing.difference : 0
  const status = lost ? 'charged-back' : standing.difference < 0 ? 'unconfirmed' : 'settled'
  if (status === payment.status && lost === payment.lost) return
  const reason = lost ? 'never-arrived' : undefined
  recordSettlement(desk, { payment: payment.id, status, lost, reason })
}

export function recordMatch(desk: Desk, match: Match): void {
  record(desk, MATCH, match)
  settle(desk, match.reference)
}
