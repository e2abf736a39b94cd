import { Command, InvalidArgumentError, Option } from 'commander'
import { isCurrency } from '../money/currency.ts'
import { FIELDS } from '../till/import/fields.ts'
import type { ImportOptions } from './catalog-import.ts'
import { dataOption, type DecimalFlag, decimalOption, folderOf, type ShopOptions } from './options.ts'

function readCurrency(text: string): string {
  if (!isCurrency(text.toUpperCase()))
    throw new InvalidArgumentError('It must be an ISO 4217 code, such as EUR.')
  return text.toUpperCase()
}

function readColumn(text: string, earlier: ImportOptions['column']): ImportOptions['column'] {
  const [, name, heading] = /^(\w+)=(.*)$/s.exec(text) ?? []
  const field = FIELDS.find((each) => each.toLowerCase() === name?.toLowerCase())
  if (!field)
    throw new InvalidArgumentError(`It must be FIELD=HEADING, where FIELD is one of ${FIELDS.join(', ')}.`)
  return { ...earlier, [field]: heading || null }
}

const importCommand = new Command('import')
  .description(
    'add and update items from a spreadsheet, or an export of Square, Shopify, Loyverse or WooCommerce',
  )
  .argument('<file>', 'CSV, TSV or XLSX, or the JSON that export writes')
  .addOption(dataOption())
  .option('--currency <code>', 'set up a new data folder with this currency', readCurrency)
  .option('--dry-run', 'say what would happen, and change nothing')
  .option(
    '--column <field=heading>',
    'take a field from this column, or with no heading from none; may be repeated',
    readColumn,
  )
  .addOption(decimalOption())
  .option('--encoding <name>', 'for text that is not Unicode, such as windows-1250')
  .option('--location <name>', 'take the prices and stock of one of several locations')
  .option('--worksheet <name>', 'read this sheet of a workbook')
  .action(async (file: string, { decimal, ...options }: ImportOptions & ShopOptions & DecimalFlag) => {
    const { importCatalog } = await import('./catalog-import.ts')
    const decimalMark = decimal && ({ dot: '.', comma: ',' } as const)[decimal]
    await importCatalog(file, folderOf(options), { ...options, decimalMark })
  })

const exportCommand = new Command('export')
  .description('list every variant, in a form that import reads back')
  .addOption(dataOption())
  .addOption(new Option('--format <format>').choices(['json', 'csv']).default('csv'))
  .action(async (options: ShopOptions & { format: 'json' | 'csv' }) => {
    const [{ withShop }, { exportPage }] = await Promise.all([
      import('../till/folder.ts'),
      import('../till/import/export.ts'),
    ])
    // One transaction, so that it is the catalogue of one moment.
    await withShop(folderOf(options), (till) =>
      till.look(async (desk) => {
        for (let after: number | null = 0; after !== null;) {
          const { text, next } = exportPage(desk, options.format, after)
          const isClosed = await new Promise((resolve) => process.stdout.write(text, resolve))
          after = isClosed ? null : next
        }
      }),
    )
  })

export const catalogCommand = new Command('catalog')
  .description('import and export items')
  .addCommand(importCommand)
  .addCommand(exportCommand)
