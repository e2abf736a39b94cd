import { truncateSync } from 'node:fs'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { csvLine } from '../../src/sheets/csv.ts'
import { readNumber, settleNumber } from '../../src/sheets/numbers.ts'
import { cellText } from '../../src/sheets/rows.ts'
import { withSheet } from '../../src/sheets/sheet.ts'
import { fileOf, workbook } from '../support/sheets.ts'

const rate = (names: string[]) => names.filter((name) => ['Name', 'Price'].includes(name)).length

const cellsAt = (path: string) =>
  withSheet(path, { rate }, async ({ batches }) => {
    const cells = []
    for await (const { rows } of batches()) cells.push(...rows.map((row) => row.cells))
    return cells
  })

const read = async (content: string | Uint8Array) =>
  (await cellsAt(fileOf(content))).map((cells) => cells.map(cellText))

const CLEAN = 'Name,Price\n"Käse, alt",2\nTee,3\n'

test.each([
  ['a byte order mark', `\ufeff${CLEAN}`],
  ['UTF-16 with a mark', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['UTF-16 with none', iconv.encode(CLEAN, 'utf-16be')],
  ['accents apart from their letters', CLEAN.normalize('NFD')],
  [
    'semicolons, a title and empty rows',
    'Prices, December;\r\n;\r\nName;Price\r\nKäse, alt;2\r\n\r\n;\r\nTee;3',
  ],
  ['tabs and old line ends', 'Name\tPrice\rKäse, alt\t2\rTee\t3\r'],
  ['a declared separator', 'sep=^\nName^Price\nKäse, alt^2\nTee^3\n'],
  ['a terminal’s colours', 'Name,Price\n"\x1b[1;32mKäse\x1b[0m, alt",2\nTee,\x1b[31m3\x1b[m\n'],
  ['stray spaces', ' Name , "Price" \n "Käse,  alt" ,\u00a02\nTee\u200b , 3 \n'],
  [
    'a workbook with a cover sheet',
    workbook({
      Cover: [['Read', 'me']],
      Items: [['List'], [], ['Name', 'Price'], ['Käse, alt', 2], ['Tee', 3]],
    }),
  ],
  ['JSON', '[{"Name":"Käse, alt","Price":2},\n{"Price":"3","Name":"Tee"}]'],
])('reads the same table with %s', async (_, content) => {
  expect(await read(content)).toEqual([
    ['Käse, alt', '2'],
    ['Tee', '3'],
  ])
})

test.each([
  ['windows-1252', 'Käsebrötchen 2 €'],
  ['windows-1252', 'Pão de açúcar'],
  ['windows-1252', 'PIÑA'],
  ['macintosh', 'Crème brûlée'],
  ['cp850', 'Käsebrötchen süß'],
  ['windows-1250', 'Masło żółte świeże'],
  ['windows-1250', 'Řízek, čaj a šťáva'],
  ['windows-1251', 'Молоко свежее'],
  ['windows-874', 'ปากกา น้ำดื่ม ข้าวผัด'],
  ['windows-1251', 'Рыба сушеная'],
  ['euc-kr', '김치 우유'],
  ['shift_jis', 'コーヒー豆 おにぎり'],
  ['gb18030', '矿泉水 大米 面包 中国绿茶 方便面 可口可乐 牛奶'],
  ['gbk', '大米 面包 绿茶'],
  ['gbk', '猕猴桃 炒饭'],
  ['gbk', 'Café Müsli'],
  ['big5', '珍珠奶茶 滷肉飯'],
  ['windows-1253', 'Τυρί Καφές'],
  ['windows-1255', 'חלב לחם קפה'],
])('recognises %s in "%s"', async (encoding, name) => {
  expect(await read(iconv.encode(`Name;Price\n${name};1\n`, encoding))).toEqual([[name, '1']])
})

test('a code page that shows only far down the file is still noticed', async () => {
  const rows = await read(iconv.encode(`Name,Price\n${'Tea,1\n'.repeat(30_000)}Käse,2\n`, 'windows-1252'))
  expect(rows.at(-1)).toEqual(['Käse', '2'])
})

test('reads back whatever was written, across the edges of its chunks', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé€"",;\n\r'), maxLength: 40 }).map((each) => `x${each}`)
  const rows = fc.sample(fc.tuple(text, text), { numRuns: 5000, seed: 1 })
  expect(await cellsAt(fileOf([['Name', 'Price'], ...rows].map(csvLine).join('')))).toEqual(rows)
})

test('quotes inside a cell are text', async () => {
  expect(await read('Name,Price\n"Best" 12" pizza,9\n')).toEqual([['"Best" 12" pizza', '9']])
})

test('a workbook’s numbers are read as they are shown', async () => {
  const row = [
    [42, '00000'],
    [0.07, '0%'],
    [45779, 'dd.mm.yy'],
    '',
    [2.8000000000000003, '#,##0.00 "EUR"'],
  ] as const
  const book = workbook({
    Items: [['Name', 'Price'], row.map((cell) => (cell === '' ? cell : [cell[0], cell[1]]))],
  })
  expect(await read(book)).toEqual([['00042', '7%', '2025-05-02', '', '2.8']])
})

test.each([
  ['file-empty', ' \n'],
  ['file-open-quote', 'Name,Price\n"Tea,1\nMilk,2\n'],
  ['file-open-quote', 'Name,Price\n"Tea,1\n"Milk",2\n'],
  ['file-not-a-table', '%PDF-1.7'],
  ['file-old-workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['file-damaged', workbook({ Items: [['Name', 'Price']] }).subarray(0, 200)],
  ['file-damaged', '[{"Name":"Tea"},{"Na'],
])('refuses with %s', async (code, content) => {
  await expect(read(content)).rejects.toMatchObject({ code })
})

test('refuses a file that is too large without reading it', async () => {
  const path = fileOf(CLEAN)
  truncateSync(path, 513 * 2 ** 20)
  await expect(cellsAt(path)).rejects.toMatchObject({ code: 'file-too-large' })
})

test.each([
  ['1.249,00 €', '1249'],
  ['$1,249.50', '1249.5'],
  ['1\u202f249,5', '1249.5'],
  ["CHF 1'249.50", '1249.5'],
  ['R$ 3,90', '3.9'],
  ['₹1,24,900.00', '124900'],
  ['1.234.567', '1234567'],
  ['Fr. 2.50', '2.5'],
  ['2,-', '2'],
  ['2,- €', '2'],
  ['(3.50)', '-3.5'],
  ['−3', '-3'],
  ['.5', '0.5'],
  ['4.5E+00', '4.5'],
  ['0,125', '0.125'],
  ['１２０円', '120'],
  ['2 kg', undefined],
  ['from 2', undefined],
  ['1.2.3', undefined],
  ['1,23.4', undefined],
  ['2025-05-02', undefined],
  ['4.00638E+12', undefined],
  ['2 3', undefined],
])('reads the number %s', (written, value) => {
  expect(readNumber(written)?.value).toBe(value)
})

test('1.250 waits for the decimal mark', () => {
  const number = readNumber('1.250')!
  expect([number.ambiguous, settleNumber(number, '.'), settleNumber(number, ',')]).toEqual([
    '.',
    '1.25',
    '1250',
  ])
})
