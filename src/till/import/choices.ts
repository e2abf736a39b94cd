import * as z from 'zod'
import { fold } from '../catalog/words.ts'
import { type Field, FIELDS } from './fields.ts'
import type { Layout } from './layout.ts'
import { quoted, refuse } from './problems.ts'

/** What a person may decide in place of the till. */
export const choicesSchema = z.object({
  /** A column by its place or its heading, or null to leave the field out. */
  columns: z
    .partialRecord(z.enum(FIELDS), z.union([z.int().min(0), z.string().max(200), z.null()]))
    .optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  encoding: z.string().max(40).optional(),
  location: z.string().max(200).optional(),
  worksheet: z.string().max(200).optional(),
})

export type Choices = z.output<typeof choicesSchema>

export function withChoices(found: Layout, header: string[], { columns = {}, location }: Choices): Layout {
  const locations = found.locations.filter(
    ({ name }) => location === undefined || fold(name) === fold(location),
  )
  if (location !== undefined && locations.length === 0)
    throw refuse('import-location-unknown', {
      location,
      locations: quoted(found.locations.map(({ name }) => name)) || 'none',
    })

  const layout = { ...found, columns: { ...found.columns }, locations }
  for (const field of FIELDS) {
    const choice = columns[field]
    if (choice === undefined) continue
    const column =
      typeof choice === 'string'
        ? header.findIndex((name) => name.toLowerCase() === choice.trim().toLowerCase())
        : choice
    if (column !== null && header[column] === undefined)
      throw refuse('import-column-unknown', { column: choice ?? '', columns: quoted(header) })
    layout.columns[field] = column ?? undefined
    layout.locations = layout.locations.map((each) => ({
      ...each,
      ...(field !== 'name' && { [field]: undefined }),
    }))
    if (field === 'price') [layout.morePrices, layout.columns.salePrice] = [[], undefined]
    if (field === 'barcode') layout.moreBarcodes = []
    if (field === 'variant') layout.options = []
    if (field === 'category') layout.columns.otherCategory = undefined
    if (field === 'tax') layout.ticks = []
  }
  return layout
}

/** The column that stands for each field on screen. Some fields draw on several. */
export function shownColumns({ columns, locations, options, ticks }: Layout): Partial<Record<Field, number>> {
  const [{ name: _name, ...local } = { name: '' }] = locations
  const others: Partial<Record<Field, number>> = {
    ...local,
    variant: options[0],
    tax: ticks[0]?.column ?? columns.taxClass ?? columns.taxable,
    unit: columns.weighed,
    category: columns.otherCategory,
  }
  return Object.fromEntries(FIELDS.map((field) => [field, columns[field] ?? others[field]]))
}
