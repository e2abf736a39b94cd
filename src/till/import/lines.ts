/** What one row says about a variant, and about its item. How rows belong together is for each format to say. */
import * as z from 'zod'
import { LIMITS, SHAPES } from '../catalog/shapes.ts'
import { fold } from '../catalog/words.ts'
import type { Cells } from './cells.ts'
import type { Draft, DraftVariant, Pending } from './draft.ts'
import type { Layout, Location } from './layout.ts'

const UNITS: [unit: string, spellings: RegExp][] = [
  ['kg', /^(kgs?|kilos?|(k|qu)ilogram\w*|quilos?)\b/],
  ['g', /^(g|gr|gram(s|m|mes?|os?|as?)?)\b/],
  ['lb', /^(lbs?|pounds?|libras?)\b/],
  ['oz', /^(oz|ounces?)\b/],
  ['l', /^(l|lt|ltr|lit(er|re|ro)s?)\b/],
  ['m', /^(m|met(er|re|ro)s?)\b/],
  ['ft', /^(ft|foot|feet)\b/],
  ['yd', /^(yd|yards?)\b/],
  ['h', /^(h|hr|hours?|horas?|heures?|stunden?)\b/],
]

const SQUARE_TOKEN = / \([A-Z0-9]{20,}\)/

const extrasSchema = z.object({
  colour: SHAPES.item.shape.colour,
  categoryColour: SHAPES.item.shape.colour,
  picture: SHAPES.item.shape.picture,
  optionGroups: z.array(SHAPES.optionGroup).max(12),
})

const isNegative = (number: Pending | null | undefined): boolean =>
  (typeof number === 'string' ? number : (number?.value ?? '')).startsWith('-')

function decodeEntities(text: string): string {
  const named: Record<string, string> = {
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    '#039': "'",
    '#8211': '–',
    '#8217': '’',
  }
  return text.replace(/&(#?\w+);/g, (all, name: string) => named[name] ?? all)
}

export function readName(cells: Cells, { format, columns }: Layout): string {
  const text = cells.text(columns.name)
  return cells.label(columns.name, LIMITS.name, format === 'woocommerce' ? decodeEntities(text) : text)
}

/** Of a list, the first. Of a path such as "Clothing > Shirts", the last part. */
function readCategory(cells: Cells, { format, columns }: Layout): string | undefined {
  const column = cells.text(columns.category) ? columns.category : columns.otherCategory
  let text = cells.text(column)
  if (format === 'woocommerce') text = decodeEntities(text.split(/(?<!\\),/)[0] ?? '').replaceAll('\\,', ',')
  if (format === 'square') {
    const isList = /(ies|[ií]as)$/i.test(cells.header[column ?? -1] ?? '')
    text = (SQUARE_TOKEN.test(text) ? text.split(SQUARE_TOKEN)[0] : isList ? text.split(',')[0] : text) ?? ''
  }
  if (['woocommerce', 'square', 'shopify'].includes(format)) text = text.split(' > ').at(-1) ?? ''
  if (!text && format === 'countersign') return ''
  if (/^(|uncategori[sz]ed)$/i.test(text)) return undefined
  const category = cells.label(column, LIMITS.label, text)
  return cells.categories.share(category, category)
}

function readUnit(cells: Cells, { format, columns }: Layout): string | undefined {
  const text = cells.text(columns.unit)
  if (text && format === 'countersign') return cells.label(columns.unit, 12)
  if (text)
    return (
      UNITS.find(([, spellings]) => spellings.test(fold(text).replace(/^(per|pro|por|par|je) /, '')))?.[0] ??
      'each'
    )
  const isWeighed = cells.flag(columns.weighed)
  return isWeighed === undefined ? undefined : isWeighed ? 'kg' : 'each'
}

function readExtras(cells: Cells, { columns }: Layout): Draft['extras'] {
  const [colour, categoryColour, picture] = [columns.colour, columns.categoryColour, columns.picture].map(
    (column) => cells.text(column) || undefined,
  )
  try {
    return extrasSchema.parse({
      colour,
      categoryColour,
      picture,
      optionGroups: JSON.parse(cells.text(columns.options) || '[]'),
    })
  } catch (error) {
    const field = error instanceof z.ZodError ? error.issues[0]?.path[0] : undefined
    cells.note(
      'import-bad-cell',
      field === 'picture' || field === 'colour' || field === 'categoryColour'
        ? columns[field]
        : columns.options,
    )
    return undefined
  }
}

export function readItem(cells: Cells, layout: Layout, taxes: Draft['taxes']): Draft<Pending> {
  return {
    id: '',
    name: readName(cells, layout),
    category: readCategory(cells, layout),
    unit: readUnit(cells, layout),
    taxes,
    extras: layout.format === 'countersign' ? readExtras(cells, layout) : undefined,
    variants: [],
  }
}

/** A location's own price comes first only where no other location is meant. */
function priceColumn(cells: Cells, { columns, locations }: Layout, selling: Location[]): number | undefined {
  const local = [...selling, ...locations].map(({ price }) => price)
  const order = locations.length === 1 ? [...local, columns.price] : [columns.price, ...local]
  return order.find((column) => /\d/.test(cells.text(column))) ?? order.find((column) => cells.text(column))
}

function readStock(cells: Cells, { format, columns, locations }: Layout): DraftVariant<Pending>['stock'] {
  const isTracked =
    format === 'shopify'
      ? columns.tracked === undefined || cells.text(columns.tracked) !== ''
      : cells.flag(columns.tracked)
  if (isTracked === false) return null
  const levels = [columns.stock, ...locations.map(({ stock }) => stock)].flatMap((column) => {
    const level = cells.quantity(column)
    if (isNegative(level)) cells.note('import-negative-stock', column)
    return level ?? []
  })
  if (levels.length === 0) return format === 'countersign' && columns.stock !== undefined ? null : undefined
  // A copy has no room to spare.
  return cells.levels.share(JSON.stringify(levels), levels.slice())
}

function readActive(cells: Cells, { columns, locations }: Layout, selling: Location[]): boolean | undefined {
  const [archived, active] = [cells.flag(columns.archived), cells.flag(columns.active)]
  if (archived || active === false || (locations.length > 0 && selling.length === 0)) return false
  return archived === false || locations.some((location) => location.active !== undefined) ? true : active
}

function readBarcodes(cells: Cells, { columns, moreBarcodes }: Layout): string[] | undefined {
  const barcodes = [
    ...new Set([columns.barcode, ...moreBarcodes].flatMap((column) => cells.barcodes(column))),
  ]
  if (barcodes.length > LIMITS.barcodes)
    cells.note('import-long-code', columns.barcode, { value: barcodes.at(-1) ?? '' })
  return barcodes.length > 0 ? barcodes.slice(0, LIMITS.barcodes) : undefined
}

export function readVariant(cells: Cells, layout: Layout, salePrice?: number): DraftVariant<Pending> {
  const { format, columns, locations, options } = layout
  const selling = locations.filter(({ active }) => cells.flag(active) !== false)
  const column = salePrice ?? priceColumn(cells, layout, selling)
  const price = cells.price(column)
  if (isNegative(price)) cells.note('import-negative-price', column)
  const values = options
    .map((option) => cells.text(option))
    .filter((value) => value && !/^default title$/i.test(value))
  const name = cells.text(columns.variant) || values.join(' / ')
  const lowStock = [columns.lowStock, ...locations.map((location) => location.lowStock)].find((each) =>
    cells.text(each),
  )
  return {
    row: cells.row.number,
    id: '',
    name:
      columns.variant === undefined && options.length === 0
        ? undefined
        : cells.label(columns.variant ?? options[0], LIMITS.name, name),
    sku: cells.code(columns.sku, LIMITS.sku),
    barcodes: readBarcodes(cells, layout),
    // Only a plain list leaves a price out to mean that it has nothing to say.
    price:
      isNegative(price) || (price === undefined && ['square', 'loyverse', 'countersign'].includes(format))
        ? null
        : price,
    active: isNegative(price) ? false : readActive(cells, layout, selling),
    stock: readStock(cells, layout),
    lowStock: cells.quantity(lowStock),
    tile: Number(cells.text(columns.tile)) || undefined,
  }
}
