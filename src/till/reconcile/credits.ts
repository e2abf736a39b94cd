import type { Database } from '../../desk/database.ts'
import type { Amount } from '../../money/amount.ts'
import { digest } from '../../protocol/ids.ts'
import type { StatementLine } from './statement.ts'

/** Outside the journal, which is for ever: a payer's name is kept only while someone has to look at it. */
export const CREDIT_TABLE = `
  CREATE TABLE bank_credits (
    id TEXT PRIMARY KEY,
    day TEXT NOT NULL,
    amount INTEGER NOT NULL,
    reference TEXT,
    layout TEXT NOT NULL,
    mark TEXT NOT NULL,
    payer TEXT NOT NULL,
    text TEXT NOT NULL,
    set_aside INTEGER NOT NULL DEFAULT 0,
    -- Whether bank_matches has it, so that the few without a match can be found from an index.
    is_matched INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX bank_credits_by_day ON bank_credits (day, amount);
  CREATE INDEX bank_credits_unmatched ON bank_credits (day) WHERE NOT is_matched;
  CREATE INDEX bank_credits_named ON bank_credits (day) WHERE payer || text != '';`

/** A booked credit, or with a negative amount, the reversal of one. */
export interface Credit {
  id: string
  day: string
  amount: Amount
  reference: string | null
  payer: string
  text: string
}

interface Booked {
  line: StatementLine
  amount: Amount
}

type Kept = Pick<Credit, 'id' | 'reference'> & Pick<StatementLine, 'layout' | 'mark'>

/** Surest first. Two exports of one layout that differ at all hold different credits; other layouts cannot be compared so. */
const LIKENESSES: ((kept: Kept, read: Omit<Kept, 'id'>) => boolean)[] = [
  (kept, read) => kept.mark === read.mark && kept.reference === read.reference,
  (kept, read) => kept.layout !== read.layout && kept.reference === read.reference,
  (kept, read) =>
    (kept.layout !== read.layout || kept.mark === read.mark) && !(kept.reference && read.reference),
]

/** Lines of one day and amount. Each credit already kept accounts for one line, so true twins stay two. */
function keepAlike(db: Database, alike: Booked[], ids: Map<StatementLine, string>): void {
  const [day, amount] = [alike[0]?.line.day ?? '', alike[0]?.amount ?? 0]
  const kept = db.all<Kept>(
    'SELECT * FROM bank_credits WHERE day = ? AND amount = ? ORDER BY rowid',
    day,
    amount,
  )
  const free = [...kept]
  const unseen = new Set(
    alike.map(({ line }) => ({
      line,
      layout: line.layout,
      mark: digest(line.mark),
      reference: line.reference ?? null,
    })),
  )
  for (const isLike of LIKENESSES) {
    for (const read of unseen) {
      const at = free.findIndex((each) => isLike(each, read))
      const [same] = at < 0 ? [] : free.splice(at, 1)
      if (!same) continue
      if (read.reference && !same.reference)
        db.run('UPDATE bank_credits SET reference = ? WHERE id = ?', read.reference, same.id)
      ids.set(read.line, same.id)
      unseen.delete(read)
    }
  }

  const taken = new Set(kept.map(({ id }) => id))
  const counts = new Map<string, number>()
  for (const { line, ...read } of unseen) {
    // The id goes into the journal, so it is made of nothing personal. Every till arrives at the same one.
    const stem = `${day} ${amount} ${read.reference ?? '-'}`
    let count = counts.get(stem) ?? 0
    while (taken.has(`${stem} ${++count}`));
    counts.set(stem, count)
    const [id, payer, text] = [`${stem} ${count}`, line.payer.slice(0, 140), line.text.slice(0, 280)]
    // Another till may have read it first.
    const is_matched = db.number('SELECT 1 FROM bank_matches WHERE credit = ?', id)
    db.insert('bank_credits', { id, day, amount, ...read, payer, text, is_matched })
    ids.set(line, id)
  }
}

/** Keeps the credits of one statement that have not been read before. Answers with each line's credit. */
export function keepCredits(db: Database, booked: Booked[]): Map<StatementLine, string> {
  const ids = new Map<StatementLine, string>()
  for (const alike of Map.groupBy(booked, ({ line, amount }) => `${line.day} ${amount}`).values())
    keepAlike(db, alike, ids)
  return ids
}

export function markMatched(db: Database, id: string, isMatched: boolean): void {
  db.run('UPDATE bank_credits SET is_matched = ? WHERE id = ?', Number(isMatched), id)
}

const FIELDS = 'id, day, amount, reference, payer, text'

/** Oldest first. */
export function unknownCredits(db: Database): Credit[] {
  return db.all(
    `SELECT ${FIELDS} FROM bank_credits WHERE NOT set_aside AND NOT is_matched ORDER BY day, rowid`,
  )
}

export function unknownCredit(db: Database, id: string): Credit | undefined {
  return db.get(`SELECT ${FIELDS} FROM bank_credits WHERE id = ? AND NOT is_matched`, id)
}

/** Those that name a code of this shop's, which another till may have shown and only now told of. */
export function recognisedCredits(db: Database): (Credit & { reference: string })[] {
  return db.all(
    `SELECT ${FIELDS} FROM bank_credits
     WHERE reference IN (SELECT reference FROM bank_codes) AND NOT is_matched ORDER BY day, amount < 0, rowid`,
  )
}

export function forgetPayers(db: Database): void {
  db.run(
    `UPDATE bank_credits SET payer = '', text = '' WHERE payer || text != '' AND (set_aside OR is_matched)`,
  )
}
