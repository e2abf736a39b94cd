import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { hubLink } from '../../desk/hub-link.ts'
import { type EntryKind, record } from '../../desk/journal.ts'
import { businessTime, identity, shopSettings } from '../../desk/shop.ts'
import { newId } from '../../protocol/ids.ts'

export interface Shift {
  /** Of the entry that opened it. */
  position: number
  id: string
  epoch: string
  /** Gapless within an epoch, such as A-Z12. Its Z report has the same. */
  number: string
  openedAt: number
  /** The position of the entry that closed it, which holds its Z report. */
  closing: number | null
}

export const SHIFT_OPENED: EntryKind<{ id: string; number: string }> = {
  kind: 'shift-opened',
  post(db, { position, epoch, at, body: { id, number } }) {
    db.insert('shifts', { position, id, epoch, number, opened_at: at })
  },
}

export const SHIFTS = 'SELECT position, id, epoch, number, opened_at AS openedAt, closing FROM shifts'

export function findShift(db: Database, id: string): Shift | undefined {
  return db.get<Shift>(`${SHIFTS} WHERE id = ?`, id)
}

export function currentShift(desk: Desk): Shift | undefined {
  return desk.db.get<Shift>(`${SHIFTS} WHERE epoch = ? AND closing IS NULL`, identity.get(desk).epoch)
}

/** Where the journal has that epoch's newest Z report, or 0. */
export function lastClosing(db: Database, epoch: string): number {
  return db.number('SELECT max(closing) FROM shifts WHERE epoch = ?', epoch)
}

/** Whether its till will never close it: that till has since been restored, moved, copied or revoked. */
export function isLeftOpen(desk: Desk, { epoch, closing }: Shift): boolean {
  if (closing !== null || epoch === identity.get(desk).epoch) return false
  const owner = desk.db.get<{ till: string; hasEnded: number }>(
    'SELECT till, prefix IN (SELECT ended FROM renewals) AS hasEnded FROM epochs WHERE id = ?',
    epoch,
  )
  const tills = hubLink(desk)?.tills ?? []
  return owner?.hasEnded === 1 || tills.some(({ id, revoked }) => revoked && id === owner?.till)
}

function openShift(desk: Desk): string {
  const { db } = desk
  const { epoch } = identity.get(desk)
  const prefix = db.get<{ prefix: string }>('SELECT prefix FROM epochs WHERE id = ?', epoch)?.prefix
  const serial = db.number('SELECT count(*) FROM shifts WHERE epoch = ?', epoch) + 1
  desk.changed('shift')
  return record(desk, SHIFT_OPENED, { id: newId(desk.random), number: `${prefix}-Z${serial}` }).body.id
}

/** Where money that moves now is booked. A forgotten shift opens by itself rather than hold up a sale. */
export function booking(desk: Desk): { shift: string; day: string; hour: number } {
  return {
    shift: currentShift(desk)?.id ?? openShift(desk),
    ...businessTime(desk.now, shopSettings.get(desk)),
  }
}
