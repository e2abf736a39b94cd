import type { Desk } from '../../desk/desk.ts'
import { record } from '../../desk/journal.ts'
import { shopSettings } from '../../desk/shop.ts'
import { cash } from '../../methods/cash/cash.ts'
import { findPayment, PAYMENT, recordSettlement } from '../../methods/payments.ts'
import type { Amount } from '../../money/amount.ts'
import { roundCash } from '../../money/rounding.ts'
import { newId } from '../../protocol/ids.ts'
import { booking } from '../shifts/current.ts'
import { ALLOWANCE } from './entries.ts'
import { refuse } from './refuse.ts'
import { settle, type Standing, standingOf } from './standing.ts'

export const REFUND_WAYS = ['transfer', 'cash', 'set-off'] as const

/** A refund that has been booked, and that the customer has not had yet. */
interface OwedRefund {
  id: string
  at: number
  amount: Amount
  /** What it comes to in the coins that the shop uses. */
  inCash: Amount
  /** The payment that it goes back to. */
  code: Standing
}

export function owedRefunds(desk: Desk): OwedRefund[] {
  const { cashStep } = shopSettings.get(desk)
  // The `+` keeps SQLite on the few payments that are not settled.
  return desk.db
    .all<Pick<OwedRefund, 'id' | 'at' | 'amount'> & { reference: string }>(
      `SELECT p.id, p.at, -p.amount AS amount, c.reference FROM payments p CROSS JOIN bank_codes c ON c.payment = p.refunds
       WHERE p.status != 'settled' ORDER BY +p.position`,
    )
    .flatMap(({ reference, ...refund }) => {
      const code = standingOf(desk.db, reference)
      return code ? { ...refund, inCash: roundCash(refund.amount, cashStep), code } : []
    })
}

/** Moves the refund from the bank to the drawer, so that the shift's count and the reports stay true. */
function handOver(desk: Desk, { id, amount, inCash }: OwedRefund): void {
  const refund = findPayment(desk.db, id)
  if (!refund) throw refuse('bank-changed')
  const { shift, day } = booking(desk)
  const both = { sale: refund.sale, refunds: refund.refunds, status: 'settled' as const, shift, day }
  record(desk, PAYMENT, { ...both, id: newId(desk.random), method: refund.method, amount })
  const paidOut = { method: cash.id, amount: -amount, rounding: amount - inCash }
  record(desk, PAYMENT, { ...both, id: newId(desk.random), ...paidOut })
  desk.changed('shift')
}

/** Records how the customer got the money, or that there was none to give back because it never came. */
export function payRefund(desk: Desk, id: string, way: (typeof REFUND_WAYS)[number]): void {
  const refund = owedRefunds(desk).find((each) => each.id === id)
  if (!refund) throw refuse('bank-changed')
  const { amount, code } = refund
  if (way === 'cash') handOver(desk, refund)
  if (way === 'set-off') {
    if (code.difference > -amount) throw refuse('bank-money-came')
    record(desk, ALLOWANCE, { reference: code.reference, id, reason: 'set-off', amount })
    settle(desk, code.reference)
  }
  recordSettlement(desk, { payment: id, status: 'settled', evidence: way })
}
