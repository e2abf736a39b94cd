import { expect, onTestFinished, test, vi } from 'vitest'
import { Database } from '../../src/desk/database.ts'
import { withShop } from '../../src/till/folder.ts'
import { sendFile } from '../support/catalog.ts'
import { meet, sell, twoTills } from '../support/shop.ts'
import { camt, SEPA_ACCOUNT } from '../support/statements.ts'

/** These do not grow with a shop's sales or items. */
const SMALL = `epochs staff settings shared_records orders outbox providers parked_entries catalog_generation
  renewals stripe_attempts stripe_watched_refunds late_payments json_each sqlite_master CONSTANT`.split(/\s+/)

/** Each holds only what is still open. */
const PARTIAL_INDEXES =
  /INDEX (open_requests|payments_not_settled|bank_codes_differing|bank_credits_(unmatched|named)|catalog_records_by_death)\b/

test('starting, syncing and opening a page read no table that grows with the books', async () => {
  const { a, b } = await twoTills()
  await a.call('bank.saveSettings', { account: SEPA_ACCOUNT })
  const spies = (['get', 'all', 'run'] as const).map((method) => vi.spyOn(Database.prototype, method))
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))

  await a.restart()
  await sell(b, '2.00')
  await meet(a, b)
  await a.tick()
  await a.call('bank.read', { upload: await sendFile(a, camt([{ amount: '5.00', text: 'Thanks' }])) })
  await a.call('bank.candidates', (await a.call('bank.review', {})).unknown[0]!)
  const pages = [
    'shop.status',
    'sync.status',
    'shifts.current',
    'shifts.list',
    'coupons.list',
    'customers.list',
  ] as const
  for (const page of [...pages, 'hub.tills', 'hub.conflicts', 'stripe.latePayments'] as const)
    await a.call(page, {})

  const calls = new Map(spies.flatMap((spy) => spy.mock.calls.map(([sql, ...values]) => [sql, values])))
  const scans = await withShop(a.folder, ({ look }) =>
    look(({ db }) =>
      [...calls]
        .filter(([sql]) => /^\s*(SELECT|WITH|UPDATE|DELETE)/.test(sql))
        .flatMap(([sql, values]) =>
          db.all<{ detail: string }>(`EXPLAIN QUERY PLAN ${sql}`, ...values).flatMap(({ detail }) => {
            const name = /^SCAN (\w+)/.exec(detail)?.[1]
            const table = new RegExp(`(?:FROM|JOIN) (\\w+) ${name}\\b`).exec(sql)?.[1] ?? name
            return table && !SMALL.includes(table) && !PARTIAL_INDEXES.test(detail) ? `${detail}: ${sql}` : []
          }),
        ),
    ),
  )
  expect(calls.size).toBeGreaterThan(100)
  expect(scans).toEqual([])
})
