import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { type EntryKind, record } from '../../desk/journal.ts'
import type { Amount } from '../../money/amount.ts'
import { sum } from '../../money/rounding.ts'
import { booking } from './current.ts'

/** Cash that enters or leaves the drawer with no sale. A corrected float is a second movement, by the difference. */
export interface Movement {
  kind: 'float' | 'paid-in' | 'paid-out'
  /** Negative on its way out. */
  amount: Amount
  reason: string
}

export type BookedMovement = Movement & { at: number; staff: string | null }

export const CASH_MOVED: EntryKind<Movement & { shift: string; day: string }> = {
  kind: 'cash-moved',
  post(db, { position, epoch, at, staff, body: { shift, day, kind, amount, reason } }) {
    db.insert('cash_movements', { position, epoch, at, day, shift, kind, amount, reason, staff: staff?.name })
  },
}

/** The drawer was opened with no sale. That opens no shift, so it counts in the next Z report. */
export const NO_SALE: EntryKind<Record<string, never>> = {
  kind: 'no-sale',
  post: (db, { position, epoch }) => db.insert('no_sales', { position, epoch }),
}

export function moveCash(desk: Desk, movement: Movement): null {
  const { shift, day } = booking(desk)
  record(desk, CASH_MOVED, { ...movement, shift, day })
  desk.changed('shift')
  return null
}

export function movementsOf(db: Database, shift: string): BookedMovement[] {
  return db.all(
    'SELECT at, kind, amount, reason, staff FROM cash_movements WHERE shift = ? ORDER BY position',
    shift,
  )
}

export function moved(movements: readonly Movement[], kind: Movement['kind']): Amount {
  return sum(movements.map((movement) => (movement.kind === kind ? movement.amount : 0)))
}

/** Null for a shift that opened by itself, until someone says what the drawer held. */
export function floatOf(db: Database, shift: string): Amount | null {
  const sql = `SELECT sum(amount) AS float FROM cash_movements WHERE shift = ? AND kind = 'float'`
  return db.get<{ float: Amount | null }>(sql, shift)?.float ?? null
}
