import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { shopSettings } from '../../desk/shop.ts'
import { cash } from '../../methods/cash/cash.ts'
import { giftCard } from '../../methods/gift-card/gift-card.ts'
import type { Amount } from '../../money/amount.ts'
import type { Movement } from '../shifts/drawer.ts'
import type { ZReport } from '../shifts/report.ts'
import { zReportsIn } from './report.ts'
import { during, type Range, type Scope, within } from './scope.ts'
import { takingsOf } from './takings.ts'

/** From the top of the tree down. */
export type Account = readonly string[]

/** A debit is positive. `balance` is what the account must hold afterwards. */
export type Posting = [account: Account, amount: Amount, balance?: Amount]

export interface Transaction {
  day: string
  /** The shift's number. */
  code?: string
  description: string
  postings: Posting[]
}

export interface Ledger {
  shop: string
  currency: string
  transactions: Transaction[]
}

const SAFE = ['assets', 'cash', 'safe']
const GIFT_CARDS = ['liabilities', 'gift cards']

/** One for each shift, so that a count can be asserted whatever came before it, and whatever the range. */
const drawerOf = (shift: string): Account => ['assets', 'cash', 'drawer', shift]
const owedBy = (method: string): Account => ['assets', 'receivable', method]

const MOVEMENTS: Record<Movement['kind'], { title: string; account: Account }> = {
  float: { title: 'Float', account: SAFE },
  'paid-in': { title: 'Paid in', account: ['equity', 'paid in'] },
  'paid-out': { title: 'Paid out', account: ['expenses', 'paid out'] },
}

/** The books in double entry. Those of two ranges that meet can be put end to end. */
export function ledgerOf(desk: Pick<Desk, 'db'>, range: Range): Ledger {
  const { db } = desk
  const { name, currency } = shopSettings.get(desk)
  const scope = within(range)
  const transactions = [
    ...movementsIn(db, scope),
    ...takingsIn(db, scope),
    ...chargebacksIn(db, scope),
    ...zReportsIn(db, scope).map((report) => closeOf(report, isWhole(db, report, range))),
  ]
  // The sort is stable, so a close stays after all else that happened on its day.
  return { shop: name, currency, transactions: transactions.sort((a, b) => a.day.localeCompare(b.day)) }
}

function movementsIn(db: Database, { where, values }: Scope): Transaction[] {
  return db
    .all<Movement & { day: string; code: string }>(
      `SELECT day, kind, amount, reason, (SELECT number FROM shifts WHERE id = s.shift) AS code
       FROM cash_movements s WHERE ${where} ORDER BY day, position`,
      values,
    )
    .map(({ day, code, kind, amount, reason }) => ({
      day,
      code,
      description: [MOVEMENTS[kind].title, reason].filter(Boolean).join(': '),
      postings: [
        [drawerOf(code), amount],
        [MOVEMENTS[kind].account, -amount],
      ],
    }))
}

/** One transaction for each day of each shift. */
function takingsIn(db: Database, { where, values }: Scope): Transaction[] {
  const parts = db.all<{ day: string; shift: string; code: string }>(
    `SELECT part.day, part.shift, shifts.number AS code
     FROM (SELECT day, shift FROM sales s WHERE ${where} UNION SELECT day, shift FROM payments s WHERE ${where}) part
     CROSS JOIN shifts ON shifts.id = part.shift ORDER BY part.day, shifts.position`,
    values,
  )
  return parts.map(({ day, shift, code }) => {
    const takings = takingsOf(db, during(shift, day))
    const paidInto = (method: string): Account =>
      method === cash.id ? drawerOf(code) : method === giftCard.id ? GIFT_CARDS : owedBy(method)
    const postings: Posting[] = [
      ...takings.methods.map(({ method, total }): Posting => [paidInto(method), total]),
      [['income', 'sales'], -takings.sales.net],
      [['income', 'returns'], -takings.returns.net],
      [['income', 'cash rounding'], -takings.rounding],
      ...takings.taxes.map(({ name, percent, amount }): Posting => [
        ['liabilities', 'tax', `${name} ${percent}%`],
        -amount,
      ]),
      [GIFT_CARDS, -takings.giftCards],
      [['liabilities', 'wallet top-ups'], -takings.topUps],
      [['liabilities', 'tips'], -takings.tips],
      [['liabilities', 'unfinished orders'], -takings.unfinished],
    ]
    return { day, code, description: 'Takings', postings }
  })
}

function chargebacksIn(db: Database, { where, values }: Scope): Transaction[] {
  return db
    .all<{ day: string; method: string; amount: Amount }>(
      `SELECT day, method, amount FROM losses s WHERE ${where} ORDER BY day, position`,
      values,
    )
    .map(({ day, method, amount }) => ({
      day,
      description: amount > 0 ? 'Chargeback' : 'Chargeback reversed',
      postings: [
        [['expenses', 'chargebacks'], amount],
        [owedBy(method), -amount],
      ],
    }))
}

/** Whether all of a shift comes before its close in this ledger. A range or a clock set back can prevent that. */
function isWhole(db: Database, { id, close }: ZReport, { from = '' }: Range): boolean {
  const outside = 'WHERE shift = :id AND +day NOT BETWEEN :from AND :day'
  const sql = `SELECT 1 FROM payments ${outside} UNION ALL SELECT 1 FROM cash_movements ${outside}`
  return db.number(sql, { id, from, day: close.day }) === 0
}

/** The balances come from the signed Z report, so whoever reads the ledger checks the books against it. */
function closeOf({ number, drawer, close }: ZReport, asserted: boolean): Transaction {
  const account = drawerOf(number)
  const holding = (amount: Amount): Amount | undefined => (asserted ? amount : undefined)
  return {
    day: close.day,
    code: number,
    description: ['Z report', close.note].filter(Boolean).join(': '),
    postings: [
      [account, 0, holding(drawer.expected)],
      [account, close.difference],
      [['expenses', 'cash differences'], -close.difference],
      [account, -close.counted, holding(0)],
      [SAFE, close.counted],
    ],
  }
}
