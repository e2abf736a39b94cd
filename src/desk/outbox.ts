import type { EntryResult } from '../protocol/provider-api/till-routes.ts'
import { backoff } from './backoff.ts'
import type { Desk } from './desk.ts'

const LONGEST_WAIT = 10 * 60_000

export const OUTBOX_TABLE = `
  CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    destination TEXT NOT NULL,
    kind TEXT NOT NULL,
    entry TEXT NOT NULL,
    sale TEXT,
    amount INTEGER,
    queued_at INTEGER NOT NULL,
    attempts INTEGER NOT NULL DEFAULT 0,
    -- Null once it is set aside: it is sent again only when a person asks.
    due_at INTEGER DEFAULT 0,
    failure TEXT
  ) STRICT;
  CREATE INDEX outbox_by_destination ON outbox (destination, id);`

export interface Queued<Entry> {
  id: number
  attempts: number
  entry: Entry
}

/** Commits with the work that caused it. `about` is what a person is shown if it gets stuck. */
export function enqueue(
  desk: Desk,
  destination: string,
  entry: { kind: string },
  about?: { sale: string; amount: number },
): void {
  const row = { destination, kind: entry.kind, entry: JSON.stringify(entry), queued_at: desk.now }
  desk.db.insert('outbox', { ...row, sale: about?.sale, amount: about?.amount })
  desk.changed('sync')
}

/** Oldest first. An entry due further off than any wait was put off before the clock went back. */
export function dueEntries<Entry>(
  { db, now }: Desk,
  destination: string,
  limit: number,
  afterId = 0,
): Queued<Entry>[] {
  return db
    .all<Queued<string>>(
      `SELECT id, attempts, entry FROM outbox
       WHERE destination = ? AND id > ? AND due_at NOT BETWEEN ? AND ? ORDER BY id LIMIT ?`,
      destination,
      afterId,
      now + 1,
      now + LONGEST_WAIT,
      limit,
    )
    .map((row) => ({ ...row, entry: JSON.parse(row.entry) as Entry }))
}

/** Done entries leave. The others wait their turn or are set aside, and so never block the rest. */
export function noteResult(desk: Desk, { id, attempts }: Queued<unknown>, result: EntryResult): void {
  desk.changed('sync')
  if (result.status === 'done') {
    desk.db.run('DELETE FROM outbox WHERE id = ?', id)
    return
  }
  const dueAt =
    result.status === 'refused' ? null : desk.now + backoff(attempts + 1, LONGEST_WAIT, desk.random)
  desk.db.run(
    'UPDATE outbox SET attempts = attempts + 1, due_at = ?, failure = ? WHERE id = ?',
    dueAt,
    JSON.stringify(result.failure),
    id,
  )
}
