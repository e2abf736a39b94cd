import { expect, test } from 'vitest'
import { withShop } from '../../../src/till/folder.ts'
import { exportBooks } from '../../../src/till/reports/export.ts'
import { FEW_SALES } from '../../../src/till/reports/reports.ts'
import { findSale, recordSale } from '../../../src/till/sales/book.ts'
import { testTill } from '../../support/till.ts'

test('a long report is made on another thread, and says what a short one would', async () => {
  const till = await testTill({ skipVerify: true })
  await till.add('2.50')
  const { finished } = await till.pay('cash', { tendered: 2_50 })
  const expected = await withShop(till.folder, (beside) =>
    beside.transact((desk) => {
      const { body } = findSale(desk.db, finished!)!
      for (let copy = 0; copy < FEW_SALES; copy++) recordSale(desk, { ...body, id: `COPY${copy}` })
      return exportBooks(desk, {}, 'csv')
    }),
  )

  // A thread that fails is hidden by doing the work again here, so its own answer is looked at.
  const fromThread = new Promise((resolve, reject) =>
    process.once('worker', (worker) => worker.on('message', resolve).on('error', reject)),
  )
  expect(await till.call('reports.export', { format: 'csv' })).toBe(expected)
  expect(await fromThread).toBe(expected)
  expect((await till.call('reports.summary', {})).sales).toMatchObject({ count: 3001, total: 7502_50 })
})
