import * as z from 'zod'
import { byId, nothing, paged, query } from '../../desk/command.ts'
import type { Desk } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import type { PaymentStatus } from '../../methods/payments.ts'
import type { Amount } from '../../money/amount.ts'
import { counter, type OrderLine } from '../order/store.ts'
import { SALE, SALE_TABLES } from './book.ts'
import { type Receipt, receiptOf, saleNamed, statusOf } from './receipt.ts'
import { receiptCode, refundCode } from './wallet-receipt.ts'

interface SaleRow {
  position: number
  id: string
  number: string
  returns: string | null
  at: number
  total: Amount
  /** Its largest few lines, and how many it has. */
  largest: Pick<OrderLine, 'kind' | 'name'>[]
  lines: number
  methods: string[]
  status: PaymentStatus
}

const filter = paged.extend({
  /** A receipt's number or QR code. */
  text: z.string().max(64).default(''),
  day: z.iso.date().optional(),
  /** Only those with a payment that is not settled. */
  unsettled: z.boolean().default(false),
})

function listSales(
  { db }: Desk,
  { text, day, unsettled, before, limit }: z.output<typeof filter>,
): SaleRow[] {
  const conditions = [
    'position < :before',
    text && 'id = :id',
    day && 'day = :day',
    unsettled && `id IN (SELECT sale FROM payments WHERE status != 'settled')`,
  ]
  const rows = db.all<Omit<SaleRow, 'largest' | 'methods' | 'status'>>(
    `SELECT position, id, number, returns, at, total FROM sales
     WHERE ${conditions.filter(Boolean).join(' AND ')} ORDER BY position DESC LIMIT :limit`,
    { before: before ?? Number.MAX_SAFE_INTEGER, id: saleNamed(db, text) ?? null, day: day ?? null, limit },
  )
  return rows.map((row) => {
    const lines = db.all<SaleRow['largest'][number]>(
      'SELECT kind, name FROM sale_lines WHERE sale = ? ORDER BY abs(total) DESC, name',
      row.position,
    )
    const payments = db.all<{ method: string; status: string }>(
      'SELECT method, status FROM payments WHERE sale = ?',
      row.id,
    )
    return {
      ...row,
      largest: lines.slice(0, 3),
      lines: lines.length,
      methods: [...new Set(payments.map(({ method }) => method))],
      status: statusOf(payments.map(({ status }) => status)),
    }
  })
}

/** With the code that takes it to a wallet. A return has one only if it refunded a wallet. */
async function fullReceipt(desk: Desk, id: string): Promise<Receipt & { walletCode: string | null }> {
  const receipt = receiptOf(desk, id)
  return { ...receipt, walletCode: await (receipt.returns ? refundCode(desk, id) : receiptCode(desk, id)) }
}

export const sales = {
  commands: {
    'sales.list': query('cashier', filter, listSales),
    'sales.receipt': query('cashier', byId, (desk, { id }) => fullReceipt(desk, id)),

    /** The sale that has just been paid. Its customer is standing there, so a kiosk or a display may show it. */
    'sales.finished': query('anyone', nothing, (desk) => {
      const { finished } = counter.get(desk)
      return finished ? fullReceipt(desk, finished) : null
    }),
  },
  entries: [SALE],
  books: ['sales', 'sale_lines', 'sale_taxes'],
  migrations: { 1: SALE_TABLES },
} satisfies Feature
