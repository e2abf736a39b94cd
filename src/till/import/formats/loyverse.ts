import { FIELDS } from '../fields.ts'
import { columnFinder } from '../headings.ts'
import { type Finder, type Layout, type Location, matching, named } from '../layout.ts'

/** Its headings are translated, but its columns keep their order. */
export function loyverse(header: string[], find: Finder): Partial<Layout> | undefined {
  const stores = Map.groupBy(header.keys(), (column) =>
    /^[^["]+\[(.+)\]$/.exec(header[column] ?? '')?.[1]?.toLowerCase(),
  )
  stores.delete(undefined)
  const [handle] = find('handle')
  const isMoved = handle !== undefined && handle > 0 && find('weighed').length > 0
  const isEnglish = matching(header, /^(name|sold by weight|sku of included item|option 1 value)$/).length > 1
  const goesByNames =
    handle !== undefined && matching(header, /^title$/).length === 0 && (isEnglish || isMoved)
  const numbered = header.findIndex((_, at) =>
    [...'112233'].every((digit, step) => header[at + step]?.includes(digit)),
  )
  if (!goesByNames && (stores.size === 0 || (numbered < 4 && header.length < 19))) return undefined

  const locations = [...stores.values()].map((own): Location => {
    const name = /\[(.+)\]$/.exec(header[own[0] ?? 0] ?? '')?.[1] ?? ''
    const [active, price, stock, lowStock] = goesByNames
      ? (['active', 'price', 'stock', 'lowStock'] as const).map((field) =>
          find(field).find((column) => own.includes(column)),
        )
      : own
    return { name, active, price, stock, lowStock }
  })
  const shared = columnFinder(header.map((name) => (name.endsWith(']') ? '' : name)))
  if (goesByNames) {
    const columns = named(shared, [
      ...FIELDS.filter((field) => field !== 'tax'),
      'handle',
      'weighed',
      'tracked',
    ])
    return { format: 'loyverse', columns, options: matching(header, /^op\w+ \d val/), locations }
  }
  const first = numbered < 4 ? 6 : numbered
  const barcode =
    shared('barcode')[0] ?? first + (stores.size > 1 && header[first + 11]?.endsWith(']') === false ? 8 : 7)
  const price = barcode === first + 8 ? first + 6 : undefined
  const columns = {
    handle: 0,
    sku: 1,
    name: 2,
    category: 3,
    weighed: first - 1,
    price,
    barcode,
    tracked: barcode + 3,
  }
  return { format: 'loyverse', columns, options: [first + 1, first + 3, first + 5], locations }
}
