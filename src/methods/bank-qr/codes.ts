import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { type EntryKind, hasLastWord, record } from '../../desk/journal.ts'
import { today } from '../../desk/shop.ts'
import type { Amount } from '../../money/amount.ts'
import { referenceFor } from './reference.ts'

export const CODE_TABLES = `
  CREATE TABLE bank_codes (
    reference TEXT PRIMARY KEY,
    sale TEXT NOT NULL,
    amount INTEGER NOT NULL,
    payment TEXT UNIQUE,
    at INTEGER NOT NULL,
    day TEXT NOT NULL,
    -- Money that the shop holds and should not. Negative where it is still missing.
    difference INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX bank_codes_by_sale ON bank_codes (sale);
  CREATE INDEX bank_codes_by_day ON bank_codes (day);
  CREATE INDEX bank_codes_differing ON bank_codes (at) WHERE difference != 0;

  CREATE TABLE bank_matches (
    credit TEXT PRIMARY KEY,
    reference TEXT NOT NULL,
    amount INTEGER NOT NULL,
    day TEXT NOT NULL,
    by_hand INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX bank_matches_by_reference ON bank_matches (reference);

  CREATE TABLE bank_allowances (
    reference TEXT NOT NULL,
    id TEXT NOT NULL,
    reason TEXT NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (reference, id)
  ) STRICT;`

interface ShownCode {
  reference: string
  sale: string
  amount: Amount
  /** Set once the cashier has confirmed it. */
  payment?: string
}

/** Every code that a customer could have scanned is kept, because its money may come whatever the cashier saw. */
export const BANK_CODE: EntryKind<ShownCode & { day: string }> = {
  kind: 'bank-code',
  post(db, entry) {
    const { reference, sale, amount, payment, day } = entry.body
    if (!hasLastWord(db, `bank-code ${reference}`, entry)) return
    db.insert('bank_codes', { reference, sale, amount, payment, at: entry.at, day }, 'REPLACE')
    updateDifference(db, reference)
  },
}

/** For each `post` that changes a code, its matches or its allowances. */
export function updateDifference(db: Database, reference: string): void {
  db.run(
    `UPDATE bank_codes SET difference = :received - iif(payment IS NULL, 0, amount) + (
       SELECT coalesce(sum(CASE reason WHEN 'set-off' THEN amount WHEN 'given-back' THEN -amount END), 0)
       FROM bank_allowances WHERE reference = :reference)
     WHERE reference = :reference`,
    { reference, received: receivedFor(db, reference) },
  )
}

export function nextReference(db: Database, sale: string): string {
  return referenceFor(sale, db.number('SELECT count(payment) FROM bank_codes WHERE sale = ?', sale))
}

export function keepCode(desk: Desk, code: ShownCode): void {
  const kept = desk.db.number('SELECT amount FROM bank_codes WHERE reference = ?', code.reference)
  if (code.payment ?? kept !== code.amount) record(desk, BANK_CODE, { ...code, day: today(desk) })
}

/** What statements have shown for a code, less what the bank took back. */
export function receivedFor(db: Database, reference: string): Amount {
  return db.number('SELECT sum(amount) FROM bank_matches WHERE reference = ?', reference)
}
