import { join } from 'node:path'
import * as z from 'zod'
import { byId, errand, paged, query } from '../../desk/command.ts'
import { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { type EntryKind, record } from '../../desk/journal.ts'
import { DATABASE_FILE } from '../storage/database.ts'
import { CUSTOMER_TABLE, type CustomerDetails, detailsFor } from './details.ts'

const CUSTOMER_ERASED: EntryKind<{ sales: number }> = { kind: 'customer-erased' }

interface Customer extends CustomerDetails {
  position: number
  at: number
  sales: number
}

const listInput = paged.extend({ text: z.string().max(200).default('') })

const matches = (table: string): string =>
  `EXISTS (SELECT 1 FROM json_each(${table}.fields) WHERE instr(lower(value), lower(:text)))`

/** One row for each wallet, with the newest of its details that match. It reads only as far as the page's end. */
function listCustomers({ db }: Desk, input: z.output<typeof listInput>): Customer[] {
  const sameWallet = `FROM customer_details other WHERE other.wallet = d.wallet AND ${matches('other')}`
  return db
    .all<Omit<Customer, 'fields'> & { fields: string }>(
      `SELECT position, at, wallet, fields, (SELECT count(*) ${sameWallet}) AS sales FROM customer_details d
       WHERE position < :before AND ${matches('d')}
         AND NOT EXISTS (SELECT 1 ${sameWallet} AND other.position > d.position)
       ORDER BY position DESC LIMIT :limit`,
      { ...input, before: input.before ?? Number.MAX_SAFE_INTEGER },
    )
    .map((row) => ({ ...row, fields: JSON.parse(row.fields) as Customer['fields'] }))
}

/** Until the write-ahead log is emptied, it still holds what was erased. */
function emptyLog(folder: string): void {
  const db = new Database(join(folder, DATABASE_FILE), { timeout: 0 })
  db.sqlite.pragma('wal_checkpoint(TRUNCATE)')
  db.close()
}

export const customers = {
  commands: {
    'customers.forSale': query('cashier', byId, ({ db }, { id }) => detailsFor(db, id)?.fields ?? null),

    'customers.list': query('manager', listInput, listCustomers),

    'customers.erase': errand('owner', z.object({ wallet: z.string().max(64) }), async (till, { wallet }) => {
      await till.conclude((desk) => {
        record(desk, CUSTOMER_ERASED, {
          sales: desk.db.run('DELETE FROM customer_details WHERE wallet = ?', wallet),
        })
        desk.changed('sales')
        return null
      })
      return till.look(() => {
        emptyLog(till.folder)
        return null
      })
    }),
  },
  entries: [CUSTOMER_ERASED],
  migrations: { 1: CUSTOMER_TABLE },
} satisfies Feature
