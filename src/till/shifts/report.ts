import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { entryAt, type EntryKind, hasLastWord, record } from '../../desk/journal.ts'
import { shopSettings, today } from '../../desk/shop.ts'
import { cash } from '../../methods/cash/cash.ts'
import type { Amount } from '../../money/amount.ts'
import { sumOf, type Concerns, concernsOf, type Takings, takingsOf } from '../reports/takings.ts'
import { during, since } from '../reports/scope.ts'
import { lastClosing, type Shift } from './current.ts'
import { type BookedMovement, moved, movementsOf } from './drawer.ts'

/** An X report, or with `close`, a Z report. */
export interface ShiftReport extends Takings, Concerns {
  id: string
  number: string
  shop: string
  currency: string
  openedAt: number
  openedBy: string | null
  /** When the report was made. */
  madeAt: number
  /** The first and last receipt numbers. */
  receipts: { first: string; last: string } | null
  /** The others add up to `expected`. */
  drawer: Record<'float' | 'received' | 'refunded' | 'paidIn' | 'paidOut' | 'expected', Amount>
  movements: BookedMovement[]
  /** How often the drawer was opened with no sale. */
  noSales: number
  close: { day: string; by: string | null; counted: Amount; difference: number; note: string } | null
}

export type ZReport = ShiftReport & { close: NonNullable<ShiftReport['close']> }

export const SHIFT_CLOSED: EntryKind<ZReport> = {
  kind: 'shift-closed',
  post(db, entry) {
    const { id, close } = entry.body
    if (!hasLastWord(db, `shift ${id}`, entry)) return
    db.run('UPDATE shifts SET closing = ?, day = ? WHERE id = ?', entry.position, close.day, id)
  },
}

/** As it was signed at the close. It is never worked out again. */
export function zReport(db: Database, closing: number): ZReport {
  return entryAt<ZReport>(db, closing).body
}

export function xReport(desk: Desk, { position, id, epoch, number, openedAt }: Shift): ShiftReport {
  const { db } = desk
  const { name, currency } = shopSettings.get(desk)
  const takings = takingsOf(db, during(id))
  const sinceLastClose = since(epoch, lastClosing(db, epoch))
  const movements = movementsOf(db, id)
  const { received = 0, refunded = 0 } = takings.methods.find(({ method }) => method === cash.id) ?? {}
  const receipt = (order: 'ASC' | 'DESC'): string | undefined =>
    db.get<{ number: string }>(
      `SELECT number FROM sales WHERE shift = ? ORDER BY position ${order} LIMIT 1`,
      id,
    )?.number
  const [first, last] = [receipt('ASC'), receipt('DESC')]
  return {
    ...{ id, number, shop: name, currency, openedAt },
    openedBy: entryAt(db, position).staff?.name ?? null,
    madeAt: desk.now,
    receipts: first && last ? { first, last } : null,
    ...takings,
    ...concernsOf(db, during(id), sinceLastClose),
    drawer: {
      float: moved(movements, 'float'),
      received,
      refunded,
      paidIn: moved(movements, 'paid-in'),
      paidOut: moved(movements, 'paid-out'),
      expected: sumOf(movements, 'amount') + received + refunded,
    },
    movements,
    noSales: db.number(
      `SELECT count(*) FROM no_sales s WHERE ${sinceLastClose.where}`,
      sinceLastClose.values,
    ),
    close: null,
  }
}

/** Any count closes it: a difference is recorded, never refused. */
export function closeShift(desk: Desk, shift: Shift, count: { counted: Amount; note: string }): ZReport {
  const report = xReport(desk, shift)
  const difference = count.counted - report.drawer.expected
  const close = { day: today(desk), by: desk.actor.staff?.name ?? null, ...count, difference }
  desk.changed('shift')
  return record(desk, SHIFT_CLOSED, { ...report, close }).body
}
