import { describe, expect, test } from 'vitest'
import { Database } from '../../../src/desk/database.ts'
import { mergeRecord, recordsChangedAfter } from '../../../src/till/catalog/records.ts'
import { withShop } from '../../../src/till/folder.ts'
import { IMPORT_FINISHED, STOCK_IMPORTED, STOCK_TABLES, stockLevel } from '../../../src/till/stock/book.ts'
import { exported, importFile, priceList } from '../../support/catalog.ts'
import { testTill, type TestTill } from '../../support/till.ts'

const search = async ({ call }: TestTill, text: string) =>
  (await call('catalog.search', { text })).map(({ name }) => name)

test('names the goods and categories that are asked for, and leaves out what is gone', async () => {
  const { call } = await testTill()
  const [bakery, old] = [
    await call('catalog.saveCategory', { name: 'Bakery' }),
    await call('catalog.saveCategory', { name: 'Old', archived: true }),
  ]
  const { variants } = await call('catalog.saveItem', {
    name: 'Tea',
    variants: [
      { name: 'Large', price: '3' },
      { name: 'Small', price: '2', archived: true },
    ],
  })
  expect(await call('catalog.names', { ids: [...variants, old, bakery, 'unknown'] })).toEqual([
    { id: bakery, name: 'Bakery' },
    { id: variants[0], name: 'Tea - Large' },
  ])
})

describe('finding', () => {
  test('ignores case and accents, needs no spaces, and takes operators as text', async () => {
    const till = await testTill()
    const names = [
      'Crème brûlée',
      'Weißbier',
      'Vollmilch',
      'L’Oréal',
      'ข้าวผัดกุ้ง',
      '冰镇绿茶',
      'アイスコーヒー',
      '12" pizza OR pie',
      '=1+1',
    ]
    for (const name of names) await till.call('catalog.addItem', { name, price: '1' })
    const queries = ['BRULEE cre', 'weissb', 'milch', "l'oreal", 'ผัด', '茶', 'ｺｰﾋｰ', '12" OR', '=1+1']
    expect(await Promise.all(queries.map(async (text) => (await search(till, text))[0]))).toEqual(names)
    for (const text of ['', '"', '*', '%', 'pie NOT pizza', 'name:pie', 'NEAR(', '\0', '\ud800'])
      expect(await search(till, text)).toEqual([])
  })

  test('ranks the exact code, then starts of names, of words and of codes, then the rest', async () => {
    const till = await testTill()
    for (const [name, sku] of [['Steak'], ['Pot', 'x-tea1'], ['Green tea'], ['Teapot'], ['Urn', 'TEA']])
      await till.call('catalog.addItem', {
        name: name!,
        sku,
        price: '1',
        barcodes: name === 'Urn' ? ['036000291452'] : [],
      })
    expect(await search(till, 'tea')).toEqual(['Urn', 'Teapot', 'Green tea', 'Pot', 'Steak'])
    expect([await search(till, '03600'), await search(till, '3600')]).toEqual([['Urn'], ['Urn']])
  })

  test('all spellings of a GTIN are one item, other codes are themselves, and a shared one asks', async () => {
    const till = await testTill()
    await till.call('catalog.addItem', {
      name: 'Gum',
      price: '1',
      barcodes: ['036000291452', '042100005264', '0042', 'a/b c'],
    })
    for (const code of ['036000291452', '0036000291452', '00036000291452', '04252614', '0042', 'a/b c'])
      expect(await till.scan(code)).toMatchObject({ kind: 'added', name: 'Gum' })
    expect(await till.scan('042')).toMatchObject({ kind: 'unknown-barcode' })
    await till.call('catalog.addItem', { name: 'Mints', price: '1', barcodes: ['0036000291452'] })
    expect(await till.scan('036000291452')).toMatchObject({ kind: 'choose', matches: { length: 2 } })
  })

  test('scale labels bring their weight or their exact price', async () => {
    const till = await testTill()
    await till.call('catalog.addItem', { name: 'Cheese', sku: '00001', price: '18.90', unit: 'kg' })
    await till.scan('2100001027506')
    expect(await till.order()).toMatchObject({ lines: [{ quantity: '2.75' }], total: 5198 })
    expect(await till.scan('2800001002656')).toMatchObject({ kind: 'unknown-barcode' })
    await till.call('catalog.saveScaleLabels', { labels: [{ prefix: '28', carries: 'price' }] })
    await till.scan('2800001002656')
    expect((await till.order()).lines[1]).toMatchObject({ quantity: '0.14', total: 265 })
  })

  test('pages hold each good once, also where names are the same', async () => {
    const till = await testTill()
    await importFile(till, priceList(7).replace(/Thing [1-5]/g, 'Same'))
    for (const show of ['active', 'low'] as const) {
      const pages = [await till.call('catalog.list', { limit: 2, show })]
      for (let after; (after = pages.at(-1)!.next);)
        pages.push(await till.call('catalog.list', { limit: 2, show, after }))
      expect(pages.flatMap(({ goods }) => goods.map(({ sku }) => sku)).join()).toBe(
        show === 'low' ? '' : 'T1,T2,T3,T4,T5,T0,T6',
      )
    }
  })
})

describe('editing', () => {
  test('a variant that is left out is archived, and leaves search, scan and the grid', async () => {
    const till = await testTill()
    const variants = [
      { name: 'S', price: '1', barcodes: ['S-1'] },
      { name: 'L', price: '2' },
    ]
    const saved = await till.call('catalog.saveItem', { name: 'Shirt', variants })
    await till.call('catalog.saveGrid', { goods: saved.variants.toReversed() })
    const tiles = async () => (await till.call('catalog.grid', {})).map(({ name }) => name)
    expect(await tiles()).toEqual(['Shirt - L', 'Shirt - S'])

    await till.call('catalog.saveItem', {
      id: saved.id,
      name: 'Top',
      variants: [{ id: saved.variants[1], name: 'L', price: '2' }],
    })
    expect([await tiles(), await search(till, 'top'), await search(till, 'shirt')]).toEqual([
      ['Top - L'],
      ['Top - L'],
      [],
    ])
    expect(await till.scan('S-1')).toMatchObject({ kind: 'unknown-barcode' })
    expect((await till.call('catalog.list', { show: 'archived' })).goods).toMatchObject([{ name: 'Top - S' }])
    await expect(
      till.call('catalog.saveItem', { name: 'Thief', variants: [{ id: saved.variants[0], price: '1' }] }),
    ).rejects.toMatchObject({ code: 'variant-taken' })
  })

  test('edits made on two tills at once end the same on both', async () => {
    const tills = [await testTill(), await testTill()]
    for (const [at, till] of tills.entries()) {
      await importFile(till, priceList(2))
      await importFile(till, priceList(1, `${at + 2}`))
    }
    await importFile(tills[0]!, 'Name,SKU,Price\nOnly here,T1,9\n')
    const changes = await Promise.all(
      tills.map(({ folder }) =>
        withShop(folder, (till) => till.look(({ db }) => recordsChangedAfter(db, [0, 0], 9))),
      ),
    )
    for (const [at, { folder }] of tills.entries())
      await withShop(folder, (till) =>
        till.transact((desk) => changes[1 - at]!.records.map((record) => mergeRecord(desk, record))),
      )
    const [first, second] = await Promise.all(
      tills.map(async (till) => (await exported(till)).map(({ name, price }) => `${name} ${price}`).sort()),
    )
    expect([first, first![0]]).toEqual([second, 'Only here 9.00'])
  })
})

describe('stock', () => {
  test('sales, restocked returns and adjustments move it, and it never blocks a sale', async () => {
    const till = await testTill()
    const { variants } = await till.call('catalog.saveItem', {
      name: 'Jam',
      variants: [{ price: '1', stock: { lowAt: '1' }, count: '2' }],
    })
    const variant = variants[0]!
    const low = async () =>
      (await till.call('catalog.list', { show: 'low' })).goods.map(({ stock }) => stock?.level)
    expect(await low()).toEqual([])
    await till.call('order.add', { good: variant, quantity: '5' })
    await till.pay('cash', { tendered: 500 })
    expect(await low()).toEqual(['-3'])
    const { id: sale, lines } = await till.receipt()
    for (const restock of [true, false])
      await till.call('returns.make', { sale, lines: [{ line: lines[0]!.id, quantity: '1' }], restock })
    expect(await low()).toEqual(['-2'])

    const levels = []
    for (const [reason, quantity] of [
      ['delivery', '12'],
      ['loss', '1'],
      ['count', '7.5'],
    ] as const)
      levels.push(await till.call('stock.adjust', { variant, reason, quantity }))
    expect(levels).toEqual(['10', '9', '7.5'])
    expect((await till.call('stock.history', { variant })).map(({ by }) => by)).toEqual([
      '-1.5',
      '-1',
      '12',
      '2',
    ])
  })

  test('two tills that import one file do not double it', () => {
    const db = new Database(':memory:')
    db.sqlite.exec(STOCK_TABLES)
    for (const epoch of ['A', 'B']) {
      const entry = { position: 1, epoch, at: 0 }
      STOCK_IMPORTED.post!(db, { ...entry, body: { import: epoch, movements: [['jam', 1, 5000]] } })
      IMPORT_FINISHED.post!(db, { ...entry, body: { import: epoch, file: '', added: 1, updated: 0 } })
    }
    expect(stockLevel(db, 'jam')).toBe(5000)
  })
})
