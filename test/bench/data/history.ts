// Old sales, written by the till's own code with every entry chained and signed, but many to a transaction.
import { complete, create, respond, show } from '../../../src/checkout/checkout.ts'
import type { Desk, Till } from '../../../src/desk/desk.ts'
import { record } from '../../../src/desk/journal.ts'
import { PAYMENT, type Taken } from '../../../src/methods/payments.ts'
import { newId } from '../../../src/protocol/ids.ts'
import { changePlan } from '../../../src/till/backup/plan.ts'
import { matchCode } from '../../../src/till/catalog/goods.ts'
import { saveRequest } from '../../../src/till/checkout/requests.ts'
import { seededDice } from '../../../src/till/demo/dice.ts'
import { openFolder } from '../../../src/till/folder.ts'
import { type Bill, billOf } from '../../../src/till/order/bill.ts'
import { lineForGood } from '../../../src/till/order/lines.ts'
import { type OrderLine, pricingRules } from '../../../src/till/order/store.ts'
import { recordSale } from '../../../src/till/sales/book.ts'
import { booking, currentShift } from '../../../src/till/shifts/current.ts'
import { closeShift } from '../../../src/till/shifts/report.ts'
import { itemAt } from './catalogue.ts'

export const SALES_A_DAY = 1000
export const LAST_DAY = '2026-06-30'

const DAY = 24 * 60 * 60_000
const BEST_SELLERS = 5000
const DAYS_AT_ONCE = 25

export async function inBulk(folder: string, load: (till: Till) => Promise<void>) {
  const { till, close } = await openFolder({ folder })
  await till.look(({ db }) => db.sqlite.pragma('cache_size = -1000000'))
  await load(till).finally(close)
}

export const billFor = (desk: Desk, lines: OrderLine[]) =>
  billOf({ rules: pricingRules(desk), lines, coupons: [], tip: 0 })

/** All that a sale paid at once leaves behind. */
export function bookSale(desk: Desk, bill: Bill, paid: Taken & { id: string; sale: string; method: string }) {
  const { shift, day } = booking(desk)
  const checkout = complete(
    respond(show(create(paid.id, desk.now + 1)), { payment: paid.id, revision: 1 }, desk.now),
  )
  record(desk, PAYMENT, { ...paid, shift, day })
  saveRequest(desk, { checkout, order: paid.sale, unattended: false })
  recordSale(desk, { ...bill, id: paid.sale, issued: [] })
}

const bestSellers = (desk: Desk) =>
  Array.from({ length: BEST_SELLERS }, (_, at) => lineForGood(desk, matchCode(desk, itemAt(at).barcode)[0]))

/** A day's sales depend only on how long ago it was, so shops of any age end on the same day. */
function tradeDay(desk: Desk, lines: OrderLine[], daysAgo: number) {
  const dice = seededDice(daysAgo + 1)
  const opening = Date.parse(`${LAST_DAY}T06:00:00Z`) - daysAgo * DAY
  for (let count = 0; count < SALES_A_DAY; count++) {
    const basket = Array.from({ length: dice.between(1, 5) }, () => ({
      ...dice.pick(lines),
      id: newId(desk.random),
    }))
    const bill = billFor(desk, basket)
    const [id, sale, method] = [newId(desk.random), newId(desk.random), dice.pick(['cash', 'card-terminal'])]
    bookSale({ ...desk, now: opening + count * 40_000 }, bill, {
      id,
      sale,
      method,
      amount: bill.total,
      status: 'settled',
    })
  }
  const shift = currentShift(desk)!
  closeShift({ ...desk, now: opening + DAY / 2 }, shift, { counted: 0, note: '' })
  return shift.id
}

export function loadHistory(folder: string, sales: number) {
  return inBulk(folder, async (till) => {
    const staff = await till.look(({ db }) =>
      db.get<{ id: string; name: string }>('SELECT id, name FROM staff'),
    )
    const owner = { role: 'owner', staff } as const
    const lines = await till.look(bestSellers, owner)
    const days = Array.from({ length: sales / SALES_A_DAY }, (_, daysAgo) => daysAgo).reverse()
    while (days.length > 0) {
      const trade = (desk: Desk) =>
        days.splice(0, DAYS_AT_ONCE).map((daysAgo) => tradeDay(desk, lines, daysAgo))
      const shifts = await till.transact(trade, owner)
      // A real shop backs up as each shift closes. This one would otherwise catch up while it is measured.
      changePlan(folder, { shift: shifts.at(-1) })
    }
  })
}
