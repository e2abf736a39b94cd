import type { Decimal } from '../../money/decimal.ts'

/** Money that came in, or that went out again and may concern a sale. */
export interface StatementLine {
  /**
   * A `credit` is booked and a `pending` one is not yet. A `reversal` takes a credit back, and a `bounce` is
   * the shop's own payment coming back. A `debit` is listed only if it names a sale's reference.
   */
  kind: 'credit' | 'pending' | 'reversal' | 'bounce' | 'debit'
  /** YYYY-MM-DD. Empty only where it is pending. */
  day: string
  /** Negative where the money left. */
  amount: Decimal
  currency?: string
  reference?: string
  payer: string
  text: string
  /** The same for every export of its kind from one bank. */
  layout: string
  /** What tells it from another line of that layout, day and amount. */
  mark: string
}

/** For a table that does not settle these itself. */
export interface Spelling {
  dates?: 'dmy' | 'mdy'
  decimal?: 'dot' | 'comma'
}
