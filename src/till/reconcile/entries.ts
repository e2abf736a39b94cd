import type { Database } from '../../desk/database.ts'
import { type EntryKind, hasLastWord } from '../../desk/journal.ts'
import { updateDifference } from '../../methods/bank-qr/codes.ts'
import type { Amount } from '../../money/amount.ts'
import { markMatched } from './credits.ts'

/** A person's word on a difference: a loss, a surplus that went back, or a refund set against money that never came. */
export const ALLOWANCE: EntryKind<{
  reference: string
  /** The same at two tills that make the same decision, which then counts once. */
  id: string
  reason: 'written-off' | 'given-back' | 'set-off'
  amount: Amount
}> = {
  kind: 'bank-allowance',
  post(db, entry) {
    const { reference, id } = entry.body
    if (!hasLastWord(db, `allowance ${reference} ${id}`, entry)) return
    db.insert('bank_allowances', entry.body, 'REPLACE')
    updateDifference(db, reference)
  },
}

export interface Match {
  credit: string
  reference: string
  amount: Amount
  day: string
  byHand: boolean
}

/** Says nothing of the payer. Two tills that read one statement make the same match, which counts once. */
export const MATCH: EntryKind<Match> = {
  kind: 'bank-match',
  post(db, entry) {
    const { byHand, ...match } = entry.body
    if (!hasLastWord(db, `credit ${match.credit}`, entry)) return
    removeMatch(db, match.credit)
    db.insert('bank_matches', { ...match, by_hand: Number(byHand) })
    markMatched(db, match.credit, true)
    updateDifference(db, match.reference)
  },
}

export const UNMATCH: EntryKind<{ credit: string }> = {
  kind: 'bank-unmatch',
  post(db, entry) {
    const { credit } = entry.body
    if (hasLastWord(db, `credit ${credit}`, entry)) removeMatch(db, credit)
  },
}

function removeMatch(db: Database, credit: string): void {
  const match = db.get<Pick<Match, 'reference'>>(
    'DELETE FROM bank_matches WHERE credit = ? RETURNING reference',
    credit,
  )
  if (!match) return
  markMatched(db, credit, false)
  updateDifference(db, match.reference)
}
