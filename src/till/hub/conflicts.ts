/** What tills did that could not see each other. All of it stands, and the owner is told. */
import * as z from 'zod'
import { type Desk, remembered } from '../../desk/desk.ts'
import type { EntryKind } from '../../desk/journal.ts'
import { setting } from '../../desk/settings.ts'
import { CHECKS, type Conflict, isNoted } from './conflict-kinds.ts'

export const CONFLICT_TABLE = `
  CREATE TABLE noted_conflicts (id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;`

export const CONFLICT_NOTED: EntryKind<{ id: string }> = {
  kind: 'conflict-noted',
  post: (db, { body: { id } }) => db.insert('noted_conflicts', { id }, 'REPLACE'),
}

const KINDS = ['coupon', 'coupon-code', 'gift-card', 'return', 'copied'] as const

/** How far the books have been searched, and what was found. So no search has to read them from the start. */
const search = setting(
  'conflicts',
  z.object({
    position: z.int().default(0),
    found: z.array(z.tuple([z.enum(KINDS), z.string()])).default([]),
  }),
)

/** Pages ask after every sale, and the answer changes only with a sync. */
const known = remembered((): { conflicts?: Conflict[] } => ({}))

/** Searches what is new in the books, or all after `position` where older entries have only now been posted. */
export function findConflicts(desk: Desk, position = search.get(desk).position): void {
  const { db } = desk
  const end = db.number('SELECT max(position) FROM journal')
  if (position >= end) return
  const found = new Map(search.get(desk).found.map((each) => [each.join(' '), each]))
  for (const kind of KINDS) {
    const { subjects, conflictOver } = CHECKS[kind]
    const rows = db.all<{ subject: string }>(`WITH new (subject) AS (${subjects}) SELECT subject FROM new`, {
      position,
    })
    for (const subject of new Set(rows.map((row) => row.subject)))
      if (conflictOver(db, subject)) found.set(`${kind} ${subject}`, [kind, subject])
  }
  search.set(desk, { position: end, found: [...found.values()] })
  delete known(desk).conflicts
}

export function openConflicts(desk: Desk): Conflict[] {
  const { db } = desk
  const { found } = search.get(desk)
  const describe = (kind: Conflict['kind']): Conflict[] =>
    found
      .flatMap(([each, subject]) => (each === kind ? subject : []))
      .sort()
      .flatMap((subject) => CHECKS[kind].conflictOver(db, subject) ?? [])
  return (known(desk).conflicts ??= KINDS.flatMap(describe)).filter(({ id }) => !isNoted(db, id))
}
