import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { hasLeftovers, recordsChangedAfter } from '../../../src/till/catalog/records.ts'
import { withShop } from '../../../src/till/folder.ts'
import { applyImport } from '../../../src/till/import/apply.ts'
import { besideTill, startSlice } from '../../../src/till/import/pace.ts'
import { readCatalogFile } from '../../../src/till/import/read.ts'
import { lockFolder } from '../../../src/till/storage/lock.ts'
import { exported, importFile, priceList } from '../../support/catalog.ts'
import { fileOf } from '../../support/sheets.ts'
import { testTill, type TestTill } from '../../support/till.ts'

const leftovers = ({ folder }: TestTill) =>
  withShop(folder, (till) => till.look(({ db }) => hasLeftovers(db)))

async function sell(till: TestTill, code: string) {
  await till.scan(code)
  const { total } = await till.order()
  await till.pay('cash', { tendered: total })
  return total
}

test('the till sells at the old prices until the new ones all arrive', async () => {
  const till = await testTill()
  await importFile(till, priceList(1))
  const file = await readCatalogFile(fileOf(priceList(1500, '2.00')), { currency: 'EUR', today: '' })
  const seen: unknown[] = []
  let cursor: [number, number] = [0, 0]

  await withShop(till.folder, async (beside) => {
    async function rest() {
      if (seen.length > 0 || !(await leftovers(till))) return
      seen.push(await sell(till, 'T0'), (await till.call('catalog.search', { text: 'thing' })).length)
      seen.push((await importFile(till, priceList(2))).codes)
      await till.call('catalog.saveCategory', { name: 'Made meanwhile' })
      cursor = (await beside.look(({ db }) => recordsChangedAfter(db, cursor, 10))).cursor
    }
    await applyImport(beside, file, { fileName: 'list', pace: { rest, isAlone: () => false } })
    const { records } = await beside.look(({ db }) => recordsChangedAfter(db, cursor, 2000))
    expect(records).toHaveLength(1500)
  })
  expect(seen).toEqual([100, 1, ['import-running']])
  expect((await exported(till))[0]).toMatchObject({ sku: 'T0', price: '2.00', stock: '4' })
})

test('a transaction goes on while no till is open, and ends when one is opened', () => {
  const folder = dirname(fileOf(''))
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  const mayGoOn = startSlice(besideTill(folder))
  now += 60_000
  expect([mayGoOn(1000), mayGoOn(50_000)]).toEqual([true, false])
  onTestFinished(lockFolder(folder))
  now += 30
  expect(mayGoOn(1001)).toBe(false)
})

test('an import that is killed leaves the catalogue and the stock as they were', async () => {
  const till = await testTill()
  await importFile(till, 'Name,SKU,Price,Stock\nThing,T0,1,9\n')
  const before = await exported(till)
  const args = [
    'src/cli/bin.ts',
    'catalog',
    'import',
    fileOf(priceList(20_000, '2.00')),
    '--data',
    till.folder,
  ]
  const child = spawn(process.execPath, args, { stdio: 'ignore' })
  const closed = once(child, 'close')
  onTestFinished(() => void child.kill('SIGKILL'))
  await vi.waitUntil(() => leftovers(till), { timeout: 100_000 })
  child.kill('SIGKILL')
  await closed

  expect(await exported(till)).toEqual(before)
  await importFile(till, 'Name,Price\nOther,3\n')
  expect((await exported(till)).map(({ name, price, stock }) => [name, price, stock])).toEqual([
    ['Thing', '1.00', '9'],
    ['Other', '3.00', null],
  ])
  await importFile(till, priceList(1, '4.00'))
  await till.tick()
  expect([await leftovers(till), await sell(till, 'T0')]).toEqual([false, 400])
})
