import { createPublicKey } from 'node:crypto'
import { type Desk, tentatively } from '../../desk/desk.ts'
import {
  entryHash,
  entryKinds,
  isSignedWith,
  type JournalRow,
  positionOf,
  toEntry,
} from '../../desk/journal.ts'
import { identity } from '../../desk/shop.ts'
import { batchOf, HUB_BATCH, type HubInput, type HubOutput } from '../../protocol/hub-api/routes.ts'
import { keyId } from '../../protocol/keys.ts'
import { Refusal } from '../../refusal.ts'
import { renewEpoch } from '../journal/epochs.ts'
import { explained, isStorageFault } from '../storage/refuse.ts'
import { findConflicts } from './conflicts.ts'
import { refuse } from './refuse.ts'

/** The `+` keeps SQLite on the positions, and off the epoch's whole history. */
const UNSENT = 'FROM journal WHERE position > ? AND +epoch IN (SELECT id FROM epochs WHERE till = ?)'

export function ownEpochs({ db, signer }: Desk): HubInput<'/hub/sync'>['epochs'] {
  return db.all('SELECT id, prefix, started_at AS startedAt FROM epochs WHERE till = ?', signer.id)
}

export function hasUnsent({ db, signer }: Desk, sent: number): boolean {
  return db.number(`SELECT 1 ${UNSENT} LIMIT 1`, sent, signer.id) === 1
}

/** The next batch of this till's own entries. */
export function unsentEntries({ db, signer }: Desk, sent: number): { rows: JournalRow[]; more: boolean } {
  const all = db.all<JournalRow>(
    `SELECT * ${UNSENT} ORDER BY position LIMIT ?`,
    sent,
    signer.id,
    HUB_BATCH + 1,
  )
  const rows = batchOf(all, ({ content }) => content.length)
  return { rows, more: rows.length < all.length }
}

/** Checks other tills' entries as `verify` would, appends them and posts them. Answers with how many were new. */
export async function takeEntries(desk: Desk, { epochs, entries }: HubOutput<'/hub/sync'>): Promise<number> {
  const { db } = desk
  for (const { id, key, prefix, startedAt } of epochs) {
    const sql = 'INSERT OR IGNORE INTO epochs VALUES (?, ?, ?, ?, ?)'
    db.run(sql, id, keyId(key), JSON.stringify(key), prefix, startedAt)
  }
  if (entries.length === 0) return 0
  const keys = new Map(
    db
      .all<{ id: string; public_key: string }>('SELECT id, public_key FROM epochs')
      .map(({ id, public_key }) => [id, createPublicKey({ key: JSON.parse(public_key), format: 'jwk' })]),
  )

  let taken = 0
  for (const entry of entries) {
    const { epoch, seq, prev, hash } = entry
    if (positionOf(db, epoch, seq, hash)) continue
    const key = keys.get(epoch)
    const follows = seq === 1 ? prev === '' : positionOf(db, epoch, seq - 1, prev) > 0
    if (!key || !follows || entryHash(entry) !== hash || !isSignedWith(entry, key))
      throw refuse('hub-unsound')
    // Only a copy of this till can have written in its epoch.
    if (epoch === identity.get(desk).epoch) renewEpoch(desk, 'copied')

    const row = { position: db.number('SELECT max(position) FROM journal') + 1, ...entry }
    db.insert('journal', row)
    if (!(await tryPosting(desk, row))) db.insert('parked_entries', { position: row.position })
    taken++
  }
  return taken
}

/** What a newer version wrote must not stop the sync, nor be lost. */
async function tryPosting(desk: Desk, row: JournalRow): Promise<boolean> {
  const kind = entryKinds(desk).get(row.kind)
  if (!kind) return false
  try {
    await tentatively(desk, async () => kind.post?.(desk.db, toEntry<never>(row)))
    return true
  } catch (error) {
    const fault = explained(error)
    if (fault instanceof Refusal && isStorageFault(fault)) throw fault
    return false
  }
}

export async function postParked(desk: Desk): Promise<void> {
  let first: number | undefined
  const sql = 'SELECT journal.* FROM parked_entries CROSS JOIN journal USING (position) ORDER BY position'
  for (const row of desk.db.all<JournalRow>(sql)) {
    if (!(await tryPosting(desk, row))) continue
    desk.db.run('DELETE FROM parked_entries WHERE position = ?', row.position)
    first ??= row.position
  }
  if (first) findConflicts(desk, first - 1)
}
