import { setImmediate } from 'node:timers/promises'
import { cellText, isBlank } from '../../sheets/rows.ts'
import { type Sheet, withSheet } from '../../sheets/sheet.ts'
import { byParent } from './by-parent.ts'
import { Cells } from './cells.ts'
import { type Choices, shownColumns, withChoices } from './choices.ts'
import { type Field, FIELDS } from './fields.ts'
import { Figures } from './figures.ts'
import { byHandle, byName, type Grouping } from './grouping.ts'
import type { Format, Layout } from './layout.ts'
import { Problems, quoted } from './problems.ts'
import { rateHeader, recognise } from './recognise.ts'
import { type Contents, settle } from './settle.ts'

interface ReadOptions extends Choices {
  currency: string
  /** As YYYY-MM-DD, for sale prices. */
  today: string
  /** From 0 to 1. It may throw, to stop the reading. */
  onProgress?(done: number): void
}

/** How a file was understood. */
export interface Understanding {
  format: Format
  header: string[]
  columns: Record<Field, number | null>
  encoding?: string
  locations: string[]
  worksheets: string[]
}

export interface CatalogFile extends Contents {
  understanding: Understanding
  problems: Problems
}

function noteWholeFile(problems: Problems, { header, encoding, worksheets }: Sheet, layout: Layout): void {
  const { name, price } = shownColumns(layout)
  if (name === undefined) problems.add('import-no-name', { columns: quoted(header) })
  if (price === undefined) problems.add('import-no-price', { columns: quoted(header) })
  if (encoding?.guessedFrom)
    problems.add('import-encoding', { encoding: encoding.name, value: encoding.guessedFrom })
  const [worksheet = '', ...others] = worksheets
  if (others.length > 0) problems.add('import-worksheets', { worksheet, others: quoted(others) })
  if (layout.morePrices.length > 0)
    problems.add('import-price-columns', {
      column: header[price ?? 0] ?? '',
      others: quoted(layout.morePrices.map((column) => header[column])),
    })
  if (layout.locations.length > 1)
    problems.add('import-locations', { locations: quoted(layout.locations.map((location) => location.name)) })
  if (layout.hasModifiers) problems.add('import-modifiers')
}

async function readRows(
  sheet: Sheet,
  layout: Layout,
  cells: Cells,
  grouping: Grouping,
  { onProgress }: ReadOptions,
): Promise<void> {
  const { header, encoding } = sheet
  const { name = 0, price = 0 } = shownColumns(layout)
  // A workbook's cells cannot slip into the next column, so notes beside its table do no harm.
  const width = encoding ? header.length : Infinity
  let [fullRows, isShort] = [0, false]
  for await (const { rows, progress } of sheet.batches()) {
    for (const row of rows) {
      cells.row = row
      if (cells.text(name) === header[name] && cells.text(price) === header[price]) continue
      const extra = row.cells.slice(width).find((cell) => !isBlank(cell))
      if (extra === undefined) grouping.add(cells)
      else cells.note('import-extra-cells', undefined, { value: cellText(extra) })
      isShort = row.cells.length > 1 && row.cells.length <= price
      if (row.cells.length >= width) fullRows++
    }
    onProgress?.(progress)
    await setImmediate()
  }
  if (isShort && fullRows > 0 && layout.format !== 'plain') cells.note('import-cut-short', undefined)
}

/** Reads a whole file, and changes nothing. */
export function readCatalogFile(path: string, options: ReadOptions): Promise<CatalogFile> {
  return withSheet(path, { ...options, rate: rateHeader }, async (sheet) => {
    const { header, worksheets } = sheet
    const found = recognise(header)
    const layout = withChoices(found, header, options)
    const { format } = layout
    const problems = new Problems()
    const figures = new Figures(problems, format, options)
    const grouping =
      format === 'woocommerce'
        ? byParent(layout, problems, options.today)
        : format === 'square' || format === 'plain'
          ? byName(layout)
          : byHandle(layout)

    noteWholeFile(problems, sheet, layout)
    if (!problems.hasErrors)
      await readRows(sheet, layout, new Cells(header, problems, figures), grouping, options)
    const columns = shownColumns(layout)
    const headings = { sku: header[columns.sku ?? -1] ?? '', barcode: header[columns.barcode ?? -1] ?? '' }
    const contents = await settle(grouping.finish(), figures, problems, headings)
    if (contents.drafts.length === 0 && !problems.hasErrors) problems.add('import-no-items')
    const locations = found.locations.map(({ name }) => name)
    const fields = Object.fromEntries(
      FIELDS.map((field) => [field, columns[field] ?? null]),
    ) as Understanding['columns']
    return {
      ...contents,
      problems,
      understanding: {
        format,
        header,
        columns: fields,
        encoding: sheet.encoding?.name,
        locations,
        worksheets,
      },
    }
  })
}
