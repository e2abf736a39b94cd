import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { type EntryKind, hasLastWord, record } from '../../desk/journal.ts'
import { findPayment, recordSettlement } from '../../methods/payments.ts'
import type { Amount } from '../../money/amount.ts'

export const ALLOWANCE_TABLE = `
  CREATE TABLE bank_allowances (
    reference TEXT NOT NULL,
    id TEXT NOT NULL,
    reason TEXT NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (reference, id)
  ) STRICT;`

/** A person's word on a difference: a loss, a surplus that went back, or a refund set against money that never came. */
export const ALLOWANCE: EntryKind<{
  reference: string
  /** The same at two tills that make the same decision, which then counts once. */
  id: string
  reason: 'written-off' | 'given-back' | 'set-off'
  amount: Amount
}> = {
  kind: 'bank-allowance',
  post(db, entry) {
    const { reference, id } = entry.body
    if (hasLastWord(db, `allowance ${reference} ${id}`, entry))
      db.insert('bank_allowances', entry.body, 'REPLACE')
  },
}

interface Match {
  credit: string
  reference: string
  amount: Amount
  day: string
  byHand: boolean
}

/** Says nothing of the payer. Two tills that read one statement make the same match, which counts once. */
export const MATCH: EntryKind<Match> = {
  kind: 'bank-match',
  post(db, entry) {
    const { byHand, ...match } = entry.body
    if (!hasLastWord(db, `credit ${match.credit}`, entry)) return
    db.insert('bank_matches', { ...match, by_hand: Number(byHand) }, 'REPLACE')
  },
}

export const UNMATCH: EntryKind<{ credit: string }> = {
  kind: 'bank-unmatch',
  post(db, entry) {
    const { credit } = entry.body
    if (hasLastWord(db, `credit ${credit}`, entry))
      db.run('DELETE FROM bank_matches WHERE credit = ?', credit)
  },
}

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

const allowed = (reason: string): string =>
  `(SELECT coalesce(sum(amount), 0) FROM bank_allowances WHERE reference = c.reference AND reason = '${reason}')`

const SUMS = `
  SELECT * FROM (
    SELECT c.*, s.number, coalesce(sum(m.amount), 0) AS received, coalesce(sum(sign(m.amount)), 0) AS credits,
           ${allowed('written-off')} AS writtenOff,
           coalesce(sum(m.amount), 0) - iif(c.payment IS NULL, 0, c.amount)
             + ${allowed('set-off')} - ${allowed('given-back')} AS difference
    FROM bank_codes c LEFT JOIN bank_matches m USING (reference) LEFT JOIN sales s ON s.id = c.sale
    GROUP BY c.reference)`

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
    .all<Sums>(`${SUMS} WHERE difference > 0 OR difference + writtenOff < 0 ORDER BY at, reference`)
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
