import * as z from 'zod'
import { action, byId, nothing, paged, query } from '../../desk/command.ts'
import type { Desk } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { requireRole } from '../../desk/roles.ts'
import { identity } from '../../desk/shop.ts'
import type { Amount } from '../../money/amount.ts'
import { amountSchema } from '../../money/schemas.ts'
import { refusals } from '../../refusal.ts'
import {
  currentShift,
  findShift,
  isLeftOpen,
  lastClosing,
  type Shift,
  SHIFT_OPENED,
  SHIFTS,
} from './current.ts'
import { type BookedMovement, CASH_MOVED, floatOf, moveCash, movementsOf, NO_SALE } from './drawer.ts'
import { closeShift, SHIFT_CLOSED, type ShiftReport, xReport, zReport } from './report.ts'

const refuse = refusals({
  'shift-open': 'A shift is already open. Close it first, or correct its float.',
  'shift-not-open': 'No shift is open. Open one first.',
  'shift-closed': 'That shift is no longer open on this till.',
  'shift-unknown': 'There is no such shift.',
})

const TABLES = `
  CREATE TABLE shifts (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    epoch TEXT NOT NULL,
    number TEXT NOT NULL,
    opened_at INTEGER NOT NULL,
    closing INTEGER,
    -- The business day on which it was closed.
    day TEXT
  ) STRICT;
  CREATE INDEX shifts_by_epoch ON shifts (epoch, closing);
  CREATE INDEX shifts_by_day ON shifts (day);

  CREATE TABLE cash_movements (
    position INTEGER PRIMARY KEY,
    epoch TEXT NOT NULL,
    at INTEGER NOT NULL,
    day TEXT NOT NULL,
    shift TEXT NOT NULL,
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    reason TEXT NOT NULL,
    staff TEXT
  ) STRICT;
  CREATE INDEX cash_movements_by_shift ON cash_movements (shift);
  CREATE INDEX cash_movements_by_day ON cash_movements (day);

  CREATE TABLE no_sales (position INTEGER PRIMARY KEY, epoch TEXT NOT NULL) STRICT;`

const floatInput = z.object({ float: amountSchema })
const movementInput = z.object({ amount: amountSchema.min(1), reason: z.string().trim().min(1).max(120) })

/** It leaves out what the drawer should hold, so that a cashier counts blind. */
interface ShiftStatus {
  shift: {
    id: string
    number: string
    openedAt: number
    float: Amount | null
    movements: BookedMovement[]
  } | null
  /** The last shift's, to offer for the next. */
  usualFloat: Amount
  /** Orders that a close would carry over to the next shift. */
  partPaid: Amount
  payLinks: number
}

function statusOf(desk: Desk): ShiftStatus {
  const { db } = desk
  const shift = currentShift(desk)
  const last = lastClosing(db, identity.get(desk).epoch)
  return {
    shift: shift
      ? {
          ...{ id: shift.id, number: shift.number, openedAt: shift.openedAt },
          float: floatOf(db, shift.id),
          movements: movementsOf(db, shift.id),
        }
      : null,
    usualFloat: last ? zReport(db, last).drawer.float : 0,
    partPaid: db.number('SELECT sum(amount) FROM payments WHERE sale IN (SELECT id FROM orders)'),
    payLinks: db.number(`SELECT count(*) FROM orders WHERE place = 'link'`),
  }
}

function reportOf(desk: Desk, shift: Shift): ShiftReport {
  return shift.closing ? zReport(desk.db, shift.closing) : xReport(desk, shift)
}

export const shifts = {
  commands: {
    'shifts.current': query('cashier', nothing, statusOf),

    /** It also gives its float to a shift that opened by itself. */
    'shifts.open': action('cashier', floatInput, (desk, { float }) => {
      const shift = currentShift(desk)
      if (shift && floatOf(desk.db, shift.id) !== null) throw refuse('shift-open')
      return moveCash(desk, { kind: 'float', amount: float, reason: '' })
    }),

    'shifts.correctFloat': action('manager', floatInput, (desk, { float }) => {
      const shift = currentShift(desk)
      if (!shift) throw refuse('shift-not-open')
      const before = floatOf(desk.db, shift.id)
      return float === before
        ? null
        : moveCash(desk, { kind: 'float', amount: float - (before ?? 0), reason: '' })
    }),

    'shifts.payIn': action('cashier', movementInput, (desk, input) =>
      moveCash(desk, { kind: 'paid-in', ...input }),
    ),

    'shifts.payOut': action('manager', movementInput, (desk, { amount, reason }) =>
      moveCash(desk, { kind: 'paid-out', amount: -amount, reason }),
    ),

    /**
     * Answers with the Z report. It names the shift, so that a stale screen cannot close the next one. A manager
     * may also name one that was left open.
     */
    'shifts.close': action(
      'cashier',
      byId.extend({ counted: amountSchema, note: z.string().trim().max(200).default('') }),
      (desk, { id, ...count }) => {
        const shift = findShift(desk.db, id)
        if (shift && isLeftOpen(desk, shift)) requireRole(desk.actor, 'manager')
        else if (!shift || id !== currentShift(desk)?.id) throw refuse('shift-closed')
        return closeShift(desk, shift, count)
      },
    ),

    /** The X report of an open shift, or the Z report of a closed one. */
    'shifts.report': query('manager', byId, (desk, { id }) => {
      const shift = findShift(desk.db, id)
      if (!shift) throw refuse('shift-unknown')
      return reportOf(desk, shift)
    }),

    /** All but the one open here. Another till's may still be open. */
    'shifts.list': query('manager', paged, (desk, { before = Number.MAX_SAFE_INTEGER, limit }) =>
      desk.db
        .all<Shift>(
          `${SHIFTS} WHERE position < ? AND id IS NOT ? ORDER BY position DESC LIMIT ?`,
          before,
          currentShift(desk)?.id ?? null,
          limit,
        )
        .map((shift) => {
          const { id, number, openedAt, madeAt, taken, close } = reportOf(desk, shift)
          return {
            position: shift.position,
            id,
            number,
            openedAt,
            madeAt,
            taken,
            close,
            isLeftOpen: isLeftOpen(desk, shift),
          }
        }),
    ),
  },
  entries: [SHIFT_OPENED, CASH_MOVED, NO_SALE, SHIFT_CLOSED],
  books: ['shifts', 'cash_movements', 'no_sales'],
  migrations: { 1: TABLES },
} satisfies Feature
