import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import type { Till } from '../desk/desk.ts'
import { businessTime, shopSettings } from '../desk/shop.ts'
import { refusals } from '../refusal.ts'
import { holdsShop, openFolder, withShop } from '../till/folder.ts'
import { applyImport, type Outcome, rehearseImport } from '../till/import/apply.ts'
import type { Choices } from '../till/import/choices.ts'
import { besideTill } from '../till/import/pace.ts'
import { type CatalogFile, readCatalogFile } from '../till/import/read.ts'

export interface ImportOptions extends Omit<Choices, 'columns'> {
  currency?: string
  dryRun?: boolean
  column?: Choices['columns']
}

const FORMATS = {
  square: 'a Square export',
  shopify: 'a Shopify export',
  loyverse: 'a Loyverse export',
  woocommerce: 'a WooCommerce export',
  countersign: 'a Countersign export',
  plain: 'a list of items',
}

const FLAGS: Record<string, string> = {
  'import-no-name': '--column name=HEADING',
  'import-no-price': '--column price=HEADING',
  'import-price-columns': '--column price=HEADING',
  'import-many-rates': '--column tax=',
  'import-ambiguous-number': '--decimal dot or --decimal comma',
  'import-encoding': '--encoding',
  'import-locations': '--location',
  'import-worksheets': '--worksheet',
}

const refuse = refusals({
  'currency-needed':
    'There is no shop in {folder}. Add --currency to set one up, or name another folder with --data.',
  'currency-differs':
    'The shop in {folder} sells in {currency}, not {given}. Leave out --currency, or name another folder.',
  'import-refused': 'Nothing was imported.',
})

function printProblems({ problems }: CatalogFile): void {
  for (const { isError, count, examples } of problems.list()) {
    const label = isError ? 'Error' : 'Warning'
    for (const { code, message } of examples)
      console.error(`${label}: ${message}${FLAGS[code] ? ` (${FLAGS[code]})` : ''}`)
    if (count > examples.length) console.error(`${label}: and ${count - examples.length} more like that.`)
  }
}

function printOutcome({ understanding }: CatalogFile, outcome: Outcome, isDryRun: boolean): void {
  const { added, updated, unchanged, archived, categories, taxes } = outcome
  console.log(
    `Read as ${FORMATS[understanding.format]}: ${added} new, ${updated} updated, ${unchanged} unchanged.`,
  )
  if (archived > 0) console.log(`Not for sale, and so archived: ${archived}.`)
  if (categories > 0) console.log(`New categories: ${categories}.`)
  if (taxes.length > 0)
    console.log(`New taxes: ${taxes.map(({ name, percent }) => `${name} (${percent}%)`).join(', ')}.`)
  if (isDryRun) console.log('This was a dry run. Nothing was changed.')
}

async function inFolder<Result>(
  folder: string,
  currency: string,
  work: (till: Till) => Promise<Result>,
): Promise<Result> {
  const { till, close } = await openFolder({ folder, currency })
  return work(till).finally(close)
}

/** A dry run must not even make the folder. */
async function rehearse(folder: string, currency: string, file: CatalogFile): Promise<Outcome> {
  if (holdsShop(folder)) return withShop(folder, (till) => rehearseImport(till, file))
  const scratch = await mkdtemp(join(tmpdir(), 'countersign-dry-run-'))
  return inFolder(scratch, currency, (till) => rehearseImport(till, file)).finally(() =>
    rm(scratch, { recursive: true }),
  )
}

export async function importCatalog(path: string, folder: string, options: ImportOptions): Promise<void> {
  const { currency: given, dryRun = false, column: columns, ...choices } = options
  const shop = holdsShop(folder) ? await withShop(folder, (till) => till.look(shopSettings.get)) : undefined
  const currency = shop?.currency ?? given
  if (!currency) throw refuse('currency-needed', { folder })
  if (given && given !== currency) throw refuse('currency-differs', { folder, currency, given })

  const today = businessTime(Date.now(), shop ?? { timeZone: 'UTC', dayEnd: '00:00' }).day
  const file = await readCatalogFile(path, { ...choices, columns, currency, today })
  if (file.problems.hasErrors) {
    printProblems(file)
    throw refuse('import-refused')
  }

  const pace = besideTill(folder)
  const outcome = dryRun
    ? await rehearse(folder, currency, file)
    : await inFolder(folder, currency, (till) => applyImport(till, file, { fileName: basename(path), pace }))
  printProblems(file)
  printOutcome(file, outcome, dryRun)
}
