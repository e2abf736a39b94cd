import type { Database } from '../../desk/database.ts'
import { findGiftCard } from '../../methods/gift-card/cards.ts'
import type { Amount } from '../../money/amount.ts'
import { read } from '../../protocol/token.ts'
import { couponToken } from '../coupons/book.ts'

const MOST_SALES = 20

interface Involved {
  id: string
  number: string
  total: Amount
}

/** The id changes when the matter grows, so that one which was noted comes back. */
export type Conflict = { id: string; sales: Involved[] } & (
  | { kind: 'coupon'; name: string; code: string; allowed: number; used: number }
  | { kind: 'coupon-code'; code: string }
  | { kind: 'gift-card'; ending: string; amount: Amount }
  | { kind: 'return'; number: string }
  | { kind: 'copied'; prefix: string }
)

interface Check {
  /** Selects what the journal after `:position` may have brought into conflict. */
  subjects: string
  conflictOver(db: Database, subject: string): Conflict | undefined
}

const NEW_COUPONS = 'SELECT key FROM coupons WHERE position > :position'
const NEW_SALES = 'FROM sales WHERE position > :position'

export const CHECKS: Record<Conflict['kind'], Check> = {
  coupon: {
    // The day is there for its index. A coupon may arrive after its uses, from a till that was offline.
    subjects: `SELECT key FROM coupon_uses WHERE day IN (SELECT +day ${NEW_SALES}) AND sale IN (SELECT +id ${NEW_SALES})
               UNION ALL ${NEW_COUPONS}`,
    conflictOver: overusedCoupon,
  },
  'coupon-code': { subjects: NEW_COUPONS, conflictOver: sharedCode },
  'gift-card': {
    subjects: 'SELECT code FROM gift_card_movements WHERE position > :position',
    conflictOver: overdrawnCard,
  },
  return: { subjects: `SELECT returns ${NEW_SALES} AND +returns IS NOT NULL`, conflictOver: doubleReturn },
  copied: {
    subjects: `SELECT ended FROM renewals WHERE position > :position AND reason = 'copied'`,
    conflictOver: copiedTill,
  },
}

export function isNoted(db: Database, id: string): boolean {
  return db.number('SELECT 1 FROM noted_conflicts WHERE id = ?', id) === 1
}

/** The newest of them, in the order that they happened. */
function salesWhere(db: Database, condition: string, value: string): Involved[] {
  const sql = `SELECT id, number, total FROM sales WHERE ${condition} ORDER BY at DESC, number DESC LIMIT ?`
  return db.all<Involved>(sql, value, MOST_SALES).reverse()
}

function overusedCoupon(db: Database, key: string): Conflict | undefined {
  const token = couponToken(db, key)
  if (!token) return undefined
  const { name, code, uses: allowed } = read('coupon', token)
  if (allowed === undefined) return undefined
  const used = db.number('SELECT count(*) FROM coupon_uses WHERE key = ?', key)
  if (used <= allowed) return undefined
  const sales = salesWhere(db, 'id IN (SELECT sale FROM coupon_uses WHERE key = ?)', key)
  return { id: `coupon ${key} ${used}`, kind: 'coupon', name, code, allowed, used, sales }
}

function sharedCode(db: Database, key: string): Conflict | undefined {
  if (db.number('SELECT count(*) FROM coupons WHERE key = ?', key) < 2) return undefined
  const { code } = read('coupon', couponToken(db, key) ?? '')
  return { id: `coupon-code ${key}`, kind: 'coupon-code', code, sales: [] }
}

function overdrawnCard(db: Database, code: string): Conflict | undefined {
  const amount = -(findGiftCard(db, code)?.balance ?? 0)
  if (amount <= 0) return undefined
  const sales = salesWhere(
    db,
    'id IN (SELECT sale FROM gift_card_movements WHERE code = ? AND amount < 0)',
    code,
  )
  return { id: `gift-card ${code} ${amount}`, kind: 'gift-card', ending: code.slice(-4), amount, sales }
}

/** More of a line has come back than was sold, or more of the tip. */
function doubleReturn(db: Database, id: string): Conflict | undefined {
  const times = db.number('SELECT count(*) FROM sales WHERE returns = ?', id)
  if (times < 2) return undefined
  const sale = db.get<{ number: string }>(
    `SELECT number FROM sales s
     WHERE id = ? AND (tip + (SELECT sum(tip) FROM sales WHERE returns = s.id) < 0 OR EXISTS (
       SELECT 1 FROM sale_lines sold WHERE sold.sale = s.position AND 0 > sold.thousandths + (
         SELECT sum(l.thousandths) FROM sales r CROSS JOIN sale_lines l ON l.sale = r.position
         WHERE r.returns = s.id AND l.line = sold.line)))`,
    id,
  )
  return (
    sale && { id: `return ${id} ${times}`, kind: 'return', ...sale, sales: salesWhere(db, 'returns = ?', id) }
  )
}

/** With the sales that the two copies gave the same number. Finding those reads all of the epoch's. */
function copiedTill(db: Database, prefix: string): Conflict | undefined {
  const id = `copied ${prefix}`
  const twice = `(epoch, serial) IN (
    SELECT epoch, serial FROM sales WHERE epoch IN (SELECT id FROM epochs WHERE prefix = ?)
    GROUP BY epoch, serial HAVING count(*) > 1)`
  return isNoted(db, id) ? undefined : { id, kind: 'copied', prefix, sales: salesWhere(db, twice, prefix) }
}
