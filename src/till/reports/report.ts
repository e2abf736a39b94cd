import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { shopSettings } from '../../desk/shop.ts'
import type { Amount } from '../../money/amount.ts'
import type { Decimal } from '../../money/decimal.ts'
import { fromThousandths } from '../../money/quantity.ts'
import { moved, type Movement } from '../shifts/drawer.ts'
import { type ZReport, zReport } from '../shifts/report.ts'
import { type Range, type Scope, within } from './scope.ts'
import {
  type Concerns,
  concernsOf,
  EARNED,
  type Earnings,
  sumOf,
  type Takings,
  takingsOf,
  type Tally,
} from './takings.ts'

const ITEMS_ON_SCREEN = 100

interface ItemEarnings extends Omit<Earnings, 'count'> {
  name: string
  category: string | null
  quantity: Decimal
}

/** Each breakdown is of sales less returns, and counts only the sales. */
export interface Report extends Takings, Concerns {
  shop: string
  currency: string
  from: string | null
  to: string | null
  days: (Earnings & { day: string })[]
  hours: (Earnings & { hour: number })[]
  /** With no name: a kiosk, or a payment that arrived by itself. */
  staff: (Earnings & { name: string | null; tips: Amount })[]
  /** Best sellers first. */
  items: ItemEarnings[]
  coupons: (Tally & { name: string })[]
  drawer: Record<'paidIn' | 'paidOut' | 'difference', Amount>
  /** Those closed on these days. */
  shifts: ZReport[]
}

/** Orders sales alike on every till. Their positions would not: each till has them as they arrived. */
const RECENCY = `printf('%016d %24s', s.at, s.number)`

export function reportOf(desk: Pick<Desk, 'db'>, range: Range): Report {
  const { db } = desk
  const { name, currency } = shopSettings.get(desk)
  const scope = within(range)
  const shifts = zReportsIn(db, scope)
  const movements = db.all<Movement>(
    `SELECT kind, amount FROM cash_movements s WHERE ${scope.where}`,
    scope.values,
  )
  return {
    ...{ shop: name, currency, from: range.from ?? null, to: range.to ?? null },
    ...takingsOf(db, scope),
    ...concernsOf(db, scope),
    ...breakdowns(db, scope),
    items: itemsIn(db, scope),
    coupons: db.all(
      `SELECT u.name, count(*) AS count, sum(u.amount) AS total
       FROM coupon_uses u CROSS JOIN sales s ON s.id = u.sale WHERE u.day BETWEEN :from AND :to AND ${scope.where}
       GROUP BY u.name ORDER BY total DESC, u.name`,
      scope.values,
    ),
    drawer: {
      paidIn: moved(movements, 'paid-in'),
      paidOut: moved(movements, 'paid-out'),
      difference: sumOf(
        shifts.map(({ close }) => close),
        'difference',
      ),
    },
    shifts,
  }
}

/** A report for the screen. An export has all of its items and shifts. */
export function summaryOf(
  desk: Pick<Desk, 'db'>,
  range: Range,
): Omit<Report, 'shifts'> & { itemCount: number } {
  const { items, shifts, ...report } = reportOf(desk, range)
  return { ...report, items: items.slice(0, ITEMS_ON_SCREEN), itemCount: items.length }
}

export function zReportsIn(db: Database, { where, values }: Scope): ZReport[] {
  return db
    .all<{ closing: number }>(
      `SELECT closing FROM shifts s WHERE ${where}
       ORDER BY day, (SELECT at FROM journal j WHERE j.position = s.closing), length(number), number`,
      values,
    )
    .map(({ closing }) => zReport(db, closing))
}

type Slot = Earnings & {
  day: string
  hour: number
  staff: string | null
  tips: Amount
  recency: string
  newest: number
}

/** One pass over the sales serves all three. */
function breakdowns(db: Database, { where, values }: Scope): Pick<Report, 'days' | 'hours' | 'staff'> {
  const slots = db.all<Slot>(
    `SELECT day, hour, staff, sum(returns IS NULL) AS count, sum(tax) AS tax, sum(tip) AS tips,
            max(${RECENCY}) AS recency, position AS newest,
            sum((SELECT coalesce(sum(l.total), 0) FROM sale_lines l WHERE l.sale = s.position AND ${EARNED})) AS total
     FROM sales s WHERE ${where} GROUP BY day, hour, staff ORDER BY day`,
    values,
  )
  const by = <Key extends keyof Slot>(key: Key): [Slot[Key], Slot[]][] => [
    ...Map.groupBy(slots, (slot) => slot[key]),
  ]
  const added = (group: Slot[]): Earnings => {
    const [tax, total] = [sumOf(group, 'tax'), sumOf(group, 'total')]
    return { count: sumOf(group, 'count'), net: total - tax, tax, total }
  }
  // The journal knows the name also of someone who works at another till.
  const nameIn = (group: Slot[]): string | null =>
    db.get<{ name: string | null }>(
      `SELECT content ->> '$.staff.name' AS name FROM journal WHERE position = ?`,
      group.reduce((last, slot) => (slot.recency > last.recency ? slot : last)).newest,
    )?.name ?? null

  return {
    days: by('day').map(([day, group]) => ({ day, ...added(group) })),
    hours: by('hour')
      .map(([hour, group]) => ({ hour, ...added(group) }))
      .sort((a, b) => a.hour - b.hour),
    staff: by('staff')
      .map(([, group]) => ({ name: nameIn(group), ...added(group), tips: sumOf(group, 'tips') }))
      .sort((a, b) => b.net - a.net),
  }
}

/** With `max`, SQLite takes the name and category from the newest sale, so a renamed item stays one row. */
function itemsIn(db: Database, { where, values }: Scope): ItemEarnings[] {
  return db
    .all<Omit<ItemEarnings, 'quantity'> & { thousandths: number }>(
      `SELECT l.name, l.category, max(${RECENCY}), sum(l.thousandths) AS thousandths,
              sum(l.total - l.tax) AS net, sum(l.tax) AS tax, sum(l.total) AS total
       FROM sales s CROSS JOIN sale_lines l ON l.sale = s.position WHERE ${where} AND ${EARNED}
       GROUP BY l.kind, coalesce(l.variant, l.name) ORDER BY net DESC, l.name`,
      values,
    )
    .map(({ name, category, thousandths, net, tax, total }) => {
      return { name, category, quantity: fromThousandths(thousandths), net, tax, total }
    })
}
