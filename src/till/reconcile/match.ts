import type { Desk } from '../../desk/desk.ts'
import { shopSettings } from '../../desk/shop.ts'
import { type Amount, MAX_AMOUNT } from '../../money/amount.ts'
import { decimalsOf } from '../../money/currency.ts'
import { tryScale } from '../../money/decimal.ts'
import { forgetPayers, keepCredits, recognisedCredits } from './credits.ts'
import { review, type Review } from './review.ts'
import { recordMatch, type Standing, standingOf } from './standing.ts'
import type { StatementLine } from './statement.ts'

export interface Outcome {
  line: StatementLine
  result:
    | Exclude<StatementLine['kind'], 'credit' | 'reversal'>
    | 'matched'
    | 'suggested'
    | 'unknown'
    | 'set-aside'
    | 'other-currency'
  /** The code that it has been matched to, or that is suggested for it. */
  code?: Standing
}

export interface Reading {
  currency: string
  outcomes: Outcome[]
  /** Credits that no earlier statement held, and the matches that this one made. */
  fresh: number
  matched: number
  review: Review
}

function amountIn(currency: string, line: StatementLine): Amount | undefined {
  const scaled = (line.currency ?? currency) === currency && tryScale(line.amount, decimalsOf(currency))
  return scaled && Math.abs(Number(scaled)) <= MAX_AMOUNT ? Number(scaled) : undefined
}

/** Keeps the booked credits, and matches those that carry a reference. Doing it again changes nothing. */
export function matchStatements(desk: Desk, statements: StatementLine[][]): Reading {
  const { db } = desk
  const { currency } = shopSettings.get(desk)
  // None is ever deleted.
  const countCredits = (): number => db.number('SELECT max(rowid) FROM bank_credits')
  const before = countCredits()
  const ids = new Map(
    statements.flatMap((lines) => {
      const booked = lines.flatMap((line) => {
        const amount = ['credit', 'reversal'].includes(line.kind) && amountIn(currency, line)
        return amount ? { line, amount } : []
      })
      return [...keepCredits(db, booked)]
    }),
  )

  const recognised = recognisedCredits(db)
  for (const { id, reference, amount, day } of recognised)
    recordMatch(desk, { credit: id, reference, amount, day, byHand: false })
  forgetPayers(db)
  desk.changed('sales')

  const left = review(db)
  const suggested = new Map(left.suggestions.map(({ credit, code }) => [credit.id, code]))
  const unknown = new Set(left.unknown.map(({ id }) => id))
  const outcomeOf = (line: StatementLine): Outcome => {
    if (line.kind !== 'credit' && line.kind !== 'reversal') return { line, result: line.kind }
    const id = ids.get(line)
    if (!id) return { line, result: 'other-currency' }
    const match = db.get<{ reference: string }>('SELECT reference FROM bank_matches WHERE credit = ?', id)
    if (match) return { line, result: 'matched', code: standingOf(db, match.reference) }
    if (suggested.has(id)) return { line, result: 'suggested', code: suggested.get(id) }
    return { line, result: unknown.has(id) ? 'unknown' : 'set-aside' }
  }
  const outcomes = statements.flat().map(outcomeOf)
  return { currency, outcomes, fresh: countCredits() - before, matched: recognised.length, review: left }
}

interface Summary extends Pick<Reading, 'fresh' | 'matched'> {
  booked: number
  /** The lines that have no place in the review. */
  passedOver: (Pick<Outcome, 'result'> & Pick<StatementLine, 'day' | 'amount' | 'currency' | 'reference'>)[]
}

/** For a screen. It names no payer, since a command's answer is stored. */
export function summaryOf({ outcomes, fresh, matched }: Reading): Summary {
  const passedOver = outcomes
    .filter(({ result }) => ['pending', 'bounce', 'debit', 'other-currency'].includes(result))
    .map(({ result, line: { day, amount, currency, reference } }) => ({
      result,
      day,
      amount,
      currency,
      reference,
    }))
  return { booked: outcomes.length - passedOver.length, fresh, matched, passedOver }
}

/** What `matchStatements` would answer. */
export function rehearse(desk: Desk, statements: StatementLine[][]): Reading {
  desk.db.run('SAVEPOINT rehearsal')
  try {
    return matchStatements(desk, statements)
  } finally {
    desk.db.run('ROLLBACK TO rehearsal')
    desk.db.run('RELEASE rehearsal')
  }
}
