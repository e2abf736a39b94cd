import type { Decimal } from '../../money/decimal.ts'
import { fold } from '../catalog/words.ts'
import type { columnFinder, Heading } from './headings.ts'

export type Format = 'square' | 'shopify' | 'loyverse' | 'woocommerce' | 'countersign' | 'plain'

/** What only Countersign's own export has. */
type OwnColumn = 'itemId' | 'colour' | 'categoryColour' | 'options' | 'tile' | 'picture'

export type Columns = Partial<Record<Heading | OwnColumn | 'otherCategory', number>>

/** One of a chain's shops. */
export interface Location extends Pick<Columns, 'active' | 'price' | 'stock' | 'lowStock'> {
  name: string
}

/** Where a file keeps what. */
export interface Layout {
  format: Format
  columns: Columns
  /** Their values together name a variant. */
  options: number[]
  moreBarcodes: number[]
  /** Prices that were passed over. */
  morePrices: number[]
  locations: Location[]
  /** Columns that each say yes or no to one tax. */
  ticks: { column: number; name: string; percent: Decimal }[]
  hasModifiers: boolean
}

export type Finder = ReturnType<typeof columnFinder>

/** The surest column for each of those headings. */
export function named(find: Finder, headings: readonly Heading[]): Columns {
  return Object.fromEntries(
    headings.flatMap((heading) =>
      find(heading)
        .slice(0, 1)
        .map((column) => [heading, column]),
    ),
  )
}

/** The columns whose folded heading matches, in the order of their headings. */
export function matching(header: string[], pattern: RegExp): number[] {
  const names = header.map(fold)
  return [...names.keys()]
    .filter((column) => pattern.test(names[column] ?? ''))
    .sort((a, b) => (names[a] ?? '').localeCompare(names[b] ?? ''))
}
