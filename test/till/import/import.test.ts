import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { stockDemoShop } from '../../../src/till/demo/goods.ts'
import { exported, exportText, finished, importFile, sample, upload } from '../../support/catalog.ts'
import { workbook } from '../../support/sheets.ts'
import { testTill, type TestTill } from '../../support/till.ts'

const columns = async (till: TestTill, ...names: string[]) =>
  (await exported(till)).map((row) => names.map((name) => row[name]))
const brief = (till: TestTill) => columns(till, 'name', 'price', 'category', 'stock', 'taxes', 'active')

describe('other tills’ exports', () => {
  test('Square', async () => {
    const till = await testTill()
    const { understanding, codes } = await importFile(till, sample('square.csv'))
    expect([understanding?.format, codes]).toEqual(['square', ['import-locations', 'import-modifiers']])
    const tax = ['City tax (8.875%)']
    expect(await brief(till)).toEqual([
      ['Soup', '6.00', 'Hot, filling', '7', tax, true],
      ['Soup', '9.00', 'Evening', null, tax, true],
      ['Dip - Garlic', '0.75', 'Sides', null, [], true],
      ['Dip - Chili', '0.80', 'Sides', null, [], true],
      ['Old pie', '5.00', null, null, tax, false],
      ['Catering', null, null, null, [], true],
    ])
  })

  test('one of Square’s locations', async () => {
    const till = await testTill()
    await importFile(till, sample('square.csv'), { location: 'quay' })
    expect((await columns(till, 'price', 'stock', 'lowStock', 'active')).slice(0, 2)).toEqual([
      ['6.50', '4', '5', true],
      ['9.00', null, null, false],
    ])
  })

  test('Shopify, whose taxable items follow the usual tax even if that comes later', async () => {
    const till = await testTill()
    await importFile(till, sample('shopify.csv'))
    await till.call('catalog.saveTax', { name: 'VAT', percent: '20' })
    expect(await brief(till)).toEqual([
      ['Linen shirt - S / Sand', '39.00', 'Shirts', '3', ['VAT (20%)'], true],
      ['Linen shirt - M / Sand', '41.00', 'Shirts', '-1', ['VAT (20%)'], true],
      ['Map', '8.00', 'Books', null, [], true],
      ['Scarf - Red', '20.00', null, '0', ['VAT (20%)'], false],
      ['Scarf - Blue', '20.00', null, '0', ['VAT (20%)'], false],
    ])
    expect(await till.scan('0036000291452')).toMatchObject({ kind: 'added', name: 'Linen shirt - S / Sand' })
  })

  test('Loyverse in Spanish', async () => {
    const till = await testTill()
    const { codes } = await importFile(till, sample('loyverse-es.csv'))
    expect(codes.sort()).toEqual([
      'import-check-digit',
      'import-modifiers',
      'import-negative-stock',
      'import-shared-barcode',
    ])
    expect(await brief(till)).toEqual([
      ['Zumo - Piña', '1.20', 'Bebidas', '-3', ['IVA (10%)'], true],
      ['Zumo - Limón', '1.30', 'Bebidas', '12', ['IVA (10%)'], true],
      ['Jamón', '24.50', 'Charcutería', '1.25', ['IVA (10%)'], true],
      ['Cesta', null, null, null, [], true],
      ['Viejo', '3.00', null, null, ['IVA (10%)'], false],
    ])
    expect(await till.scan('1234567890123')).toMatchObject({
      kind: 'choose',
      matches: [{ good: { unit: 'kg' } }],
    })
  })

  test('Loyverse’s stock has three decimals, whichever mark a spreadsheet gave it', async () => {
    const till = await testTill()
    await importFile(till, sample('loyverse-es.csv').toString().replace('1.250', '"1,250"'))
    expect((await columns(till, 'name', 'stock'))[2]).toEqual(['Jamón', '1.25'])
  })

  test('WooCommerce in German', async () => {
    const till = await testTill()
    const { codes } = await importFile(till, sample('woocommerce-de.csv'))
    expect(codes).toEqual(['import-sale-price', 'import-not-sold', 'import-tax-rate-missing'])
    expect(await brief(till)).toEqual([
      ['Trikot - Rot', '19.90', 'Sport, Spiel', '4', [], true],
      ['Trikot - Blau', '19.90', 'Sport, Spiel', null, [], false],
      ['Buch & Karte', '8.50', 'Bücher', null, ['reduced-rate (0%)'], true],
      ['Kalender', '12.00', 'Bücher', null, [], true],
      ['Mütze - S', '9.00', null, null, [], false],
    ])
  })

  test.each(['plain.csv', 'square.csv', 'shopify.csv', 'loyverse-es.csv', 'woocommerce-de.csv'])(
    'importing %s again changes nothing, and another till makes the same ids',
    async (name) => {
      const [till, other] = [await testTill(), await testTill()]
      await importFile(till, sample(name))
      const first = await exported(till)
      expect((await importFile(till, sample(name))).outcome).toMatchObject({
        added: 0,
        updated: 0,
        unchanged: first.length,
      })
      await importFile(other, sample(name))
      expect([await exported(till), await exported(other)]).toEqual([first, first])
    },
  )
})

describe('plain lists', () => {
  test.each([
    'ITEM NAME;Cost price;Retail price (€);UPC;Department;Qty',
    'Producto;Precio de compra;Precio de venta;Código de barras;Categoría;Existencias',
    'Descrição;Preço de custo;Preço;Código de Barras;Categoria;Estoque',
    'Désignation;Prix d’achat;Prix TTC;Code-barres;Rayon;Quantité',
    'Bezeichnung;EK-Preis;Preis in EUR;EAN-Nummer;Warengruppe;Bestand',
  ])('%s', async (header) => {
    const till = await testTill()
    const { codes } = await importFile(till, `${header}\nOil;1,10;1.002,40 €;4006381333931;Pantry;1.200\n`)
    expect([codes, await columns(till, 'name', 'price', 'barcodes', 'category', 'stock')]).toEqual([
      [],
      [['Oil', '1002.40', ['4006381333931'], 'Pantry', '1200']],
    ])
  })

  test('a workbook’s numbers are never ambiguous, and a date is no price', async () => {
    const till = await testTill()
    const header = ['Name', 'Barcode', 'Price', 'VAT']
    expect(
      (await importFile(till, workbook({ A: [header, ['Fuel', '', [45779, 'dd.mm.yy']]] }))).codes,
    ).toEqual(['import-bad-price'])
    await importFile(till, workbook({ A: [header, ['Fuel', 36000291452, 1.799, [0.19, '0%']]] }))
    expect(await columns(till, 'price', 'taxes')).toEqual([['1.799', ['VAT (19%)']]])
    expect(await till.scan('036000291452')).toMatchObject({ kind: 'added' })
  })

  test.each([
    ['Name,Colour\nMug,Blue\n', 'No column holds the price'],
    ['Name,Cost price\nMug,2\n', 'No column holds the price'],
    ['Name,Price\nTea,1\nMug,ask\n', 'Row 3, column “Price”: “ask” is not a price'],
    ['Name,Price\nTea,1\nMug,n/a\n', '“n/a” is not a price'],
    ['Token,Item Name,Variation Name,Price\nA,Mug,Regular,-\n', '“-” is not a price'],
    ['Name,Price\nTea,1\nMug,2,40\n', 'Row 3 has more cells than the header'],
    ['Name;Price\nTea;1\nOven;1.249\n', 'Row 3, column “Price”: “1.249” could have decimals or thousands'],
    [
      'URL handle,Description,Option1 value,Price\nmug,<p>A mug</p>,Red,2\n',
      'No column holds the item’s name',
    ],
    ['Name,Price\n', 'no items'],
  ])('nothing of %j comes in', async (text, reason) => {
    const till = await testTill()
    expect((await importFile(till, text)).said[0]).toContain(reason)
    expect(await exported(till)).toEqual([])
  })

  test('a person’s choices settle what the file does not, and a preview changes nothing', async () => {
    const till = await testTill()
    const [text, choices] = [
      'What;How much\nOven;1.249\n',
      { columns: { name: 0, price: 'how much' }, decimalMark: ',' as const },
    ]
    await upload(till, text)
    await till.call('import.preview', choices)
    expect((await finished(till)).report).toMatchObject({
      sample: [{ name: 'Oven', price: '1249' }],
      outcome: { added: 1 },
    })
    expect(await exported(till)).toEqual([])
  })

  test('yen have no decimals, so 1,200 is not in doubt', async () => {
    const till = await testTill({ shop: { currency: 'JPY' } })
    await importFile(till, 'Name,Price\nBento,"1,200"\n')
    expect(await columns(till, 'price')).toEqual([['1200']])
  })

  test('oddities are warnings, and a damaged barcode never replaces a good one', async () => {
    const till = await testTill()
    await importFile(till, 'Name,SKU,Barcode,Price\nPen,P,4006381333931,1\n')
    const { said, codes } = await importFile(
      till,
      'Name,SKU,Barcode,Price\nPen,P,4.00638E+12,2\nDeposit,,,-0.25\nTotal,,,1.75\n',
    )
    expect(said[0]).toContain('Row 2, column “Barcode”: “4.00638E+12”')
    expect(codes).toEqual(['import-damaged-code', 'import-negative-price', 'import-total-row'])
    expect(await columns(till, 'name', 'barcodes', 'price', 'active')).toEqual([
      ['Pen', ['4006381333931'], '2.00', true],
      ['Deposit', [], null, false],
    ])
  })

  test('an item with too many taxes ticked comes in, and can be sold', async () => {
    const till = await testTill()
    const taxes = Array.from({ length: 10 }, (_, at) => `Tax - T${at} (1%)`)
    const { codes } = await importFile(
      till,
      `Name,SKU,Price,${taxes.join()}\n${'Long '.repeat(60)},P-1,1${',Y'.repeat(10)}\n`,
    )
    expect(codes.sort()).toEqual(['import-long-text', 'import-many-taxes'])
    await till.scan('P-1')
    expect(await till.charge()).toBeDefined()
  })

  test('importing again updates, with no SKUs, in any order, and what was typed in too', async () => {
    const till = await testTill()
    await till.call('catalog.addItem', { name: 'Tea', price: '1', colour: 'sky' })
    await importFile(till, 'Name,Category,Price\nSmall,Cups,1\nSmall,Bowls,2\nTEA,,3\n')
    const { outcome } = await importFile(till, 'Name,Category,Price\nTea,,4\nSmall,Bowls,5\nSmall,Cups,1\n')
    expect(outcome).toMatchObject({ added: 0, updated: 2, unchanged: 1 })
    expect((await columns(till, 'name', 'category', 'price', 'itemColour')).sort()).toEqual([
      ['Small', 'Bowls', '5.00', null],
      ['Small', 'Cups', '1.00', null],
      ['Tea', null, '4.00', 'sky'],
    ])
  })

  test('a flat price list updates variants where they are', async () => {
    const till = await testTill()
    await importFile(till, sample('shopify.csv'))
    await importFile(till, 'SKU,Name,Price\nls-s,Shirt small,30\nLS-M,Shirt medium,31\n')
    expect((await columns(till, 'name', 'price', 'stock')).slice(-2)).toEqual([
      ['Linen shirt - S / Sand', '30.00', '3'],
      ['Linen shirt - M / Sand', '31.00', '-1'],
    ])
  })
})

test.each(['csv', 'json'] as const)('an export as %s comes back as the same catalogue', async (format) => {
  const [till, other] = [await testTill(), await testTill()]
  await stockDemoShop(till.call, 'resources')
  await importFile(till, sample('loyverse-es.csv'))
  const variants = [
    { name: '-5 °C', sku: '+007', price: '1.234', barcodes: ['036000291452', '@a,b'] },
    { name: "'tis", price: null },
  ]
  await till.call('catalog.saveItem', { name: '=1+1', unit: 'slice', variants })
  const [before, text] = [await exported(till), await exportText(till, format)]

  await importFile(other, text)
  expect(await exported(other)).toEqual(before)
  expect((await importFile(till, text)).outcome).toMatchObject({ added: 0, updated: 0 })
  if (format === 'csv')
    expect(parse(text, { bom: true }).at(-2)?.slice(0, 3)).toEqual(["'=1+1", "'-5 °C", "'+007"])
})
