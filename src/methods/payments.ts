import type { Database } from '../desk/database.ts'
import type { Desk } from '../desk/desk.ts'
import type { Feature } from '../desk/feature.ts'
import { entryAt, type EntryKind, isOwnEntry, record } from '../desk/journal.ts'
import { today } from '../desk/shop.ts'
import type { Amount, Money } from '../money/amount.ts'

/** `waiting` is proven but not yet settled; `unconfirmed` rests on the cashier's word. */
export type PaymentStatus = 'settled' | 'waiting' | 'unconfirmed' | 'charged-back'

/** What a method reports when it has taken or given back money. */
export interface Taken {
  /** What it counts for in the sale, in the shop's currency. */
  amount: Amount
  status: PaymentStatus
  /** Cash that changed hands beyond `amount`, or short of it. */
  rounding?: number
  tendered?: Amount
  change?: Amount
  /** For a receipt: a terminal's reference, a gift card's last letters. */
  reference?: string
  /** What was really paid, where that was in another currency. */
  foreign?: Money
  /** What the method needs later, to refund it or to prove it. */
  details?: Record<string, string>
}

/** A refund is a payment with a negative amount, which names the one it goes back to. */
export interface PaymentRecord extends Taken {
  id: string
  sale: string
  method: string
  refunds?: string
  shift: string
  day: string
}

export interface Payment extends PaymentRecord {
  at: number
  /** How much of it has been refunded, and the cash rounding that went with those refunds. */
  refunded: Amount
  refundedRounding: number
  /** How much of it was charged back, and why. */
  lost: Amount
  reason: string | null
}

interface Settlement {
  payment: string
  status: PaymentStatus
  lost?: Amount
  reason?: string
  /** The provider's or the bank's word for it. */
  evidence?: string
}

export const PAYMENT: EntryKind<PaymentRecord> = {
  kind: 'payment',
  post(db, { position, epoch, at, body }) {
    const { id, sale, method, refunds, amount, rounding = 0, status, shift, day } = body
    db.insert('payments', {
      position,
      epoch,
      at,
      id,
      sale,
      method,
      refunds,
      amount,
      rounding,
      status,
      shift,
      day,
    })
  },
}

const SETTLEMENT: EntryKind<Settlement & { day: string }> = {
  kind: 'settlement',
  post(db, { position, epoch, clock, hash, body: { payment, status, lost = 0, reason, day } }) {
    db.insert('settlements', { position, epoch, clock, hash, payment, status, lost, reason, day })
    if (db.number('SELECT 1 FROM settlements WHERE payment = ? AND lost != 0', payment))
      postLosses(db, payment)
    db.run(
      `UPDATE payments SET (status, lost, reason) = (
         SELECT status, lost, reason FROM settlements WHERE payment = :payment ORDER BY clock DESC, hash DESC)
       WHERE id = :payment`,
      { payment },
    )
  },
}

/** Another till's settlement may belong before those already here, so all of the payment's are gone through. */
function postLosses(db: Database, payment: string): void {
  db.run('DELETE FROM losses WHERE position IN (SELECT position FROM settlements WHERE payment = ?)', payment)
  db.run(
    `INSERT INTO losses SELECT * FROM (
       SELECT position, epoch, day, (SELECT method FROM payments WHERE id = :payment) AS method,
              lost - lag(lost, 1, 0) OVER (ORDER BY clock, hash) AS amount
       FROM settlements WHERE payment = :payment)
     WHERE amount != 0 AND method IS NOT NULL`,
    { payment },
  )
}

export function recordSettlement(desk: Desk, settlement: Settlement): void {
  record(desk, SETTLEMENT, { ...settlement, day: today(desk) })
  desk.changed('sales', 'sync')
}

type PaymentRow = Pick<Payment, 'status' | 'lost' | 'reason' | 'refunded' | 'refundedRounding'> & {
  position: number
}

function paymentsWhere(db: Database, column: 'sale' | 'id', value: string): Payment[] {
  const rows = db.all<PaymentRow>(
    `SELECT p.position, p.status, p.lost, p.reason,
            -coalesce(sum(r.amount), 0) AS refunded, -coalesce(sum(r.rounding), 0) AS refundedRounding
     FROM payments p LEFT JOIN payments r ON r.refunds = p.id
     WHERE p.${column} = ? GROUP BY p.position ORDER BY p.position`,
    value,
  )
  return rows.map(({ position, ...now }) => {
    const { at, body } = entryAt<PaymentRecord>(db, position)
    return { ...body, at, ...now }
  })
}

export function paymentsOf(db: Database, sale: string): Payment[] {
  return paymentsWhere(db, 'sale', sale)
}

export function findPayment(db: Database, id: string): Payment | undefined {
  return paymentsWhere(db, 'id', id)[0]
}

export function wasTakenHere(desk: Desk, { id }: Payment): boolean {
  return isOwnEntry(desk, desk.db.number('SELECT position FROM payments WHERE id = ?', id))
}

export const payments = {
  entries: [PAYMENT, SETTLEMENT],
  books: ['payments', 'settlements', 'losses'],
  migrations: {
    1: `
      CREATE TABLE payments (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        at INTEGER NOT NULL,
        id TEXT NOT NULL,
        sale TEXT NOT NULL,
        method TEXT NOT NULL,
        refunds TEXT,
        amount INTEGER NOT NULL,
        rounding INTEGER NOT NULL,
        status TEXT NOT NULL,
        lost INTEGER NOT NULL DEFAULT 0,
        reason TEXT,
        shift TEXT NOT NULL,
        day TEXT NOT NULL
      ) STRICT;
      CREATE INDEX payments_by_id ON payments (id);
      CREATE INDEX payments_by_sale ON payments (sale);
      CREATE INDEX payments_by_shift ON payments (shift);
      CREATE INDEX payments_by_day ON payments (day);
      CREATE INDEX payments_refunding ON payments (refunds) WHERE refunds IS NOT NULL;
      CREATE INDEX payments_not_settled ON payments (status) WHERE status != 'settled';

      CREATE TABLE settlements (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        clock INTEGER NOT NULL,
        hash TEXT NOT NULL,
        payment TEXT NOT NULL,
        status TEXT NOT NULL,
        lost INTEGER NOT NULL,
        reason TEXT,
        day TEXT NOT NULL
      ) STRICT;
      CREATE INDEX settlements_by_payment ON settlements (payment);

      -- A loss is booked on the day that it became known, not the day of its sale.
      CREATE TABLE losses (
        position INTEGER PRIMARY KEY,
        epoch TEXT NOT NULL,
        day TEXT NOT NULL,
        method TEXT NOT NULL,
        amount INTEGER NOT NULL
      ) STRICT;
      CREATE INDEX losses_by_day ON losses (day);`,
  },
} satisfies Feature
