import { barcodeKeys, codeKey } from '../catalog/barcodes.ts'
import type { Draft, Pending } from './draft.ts'
import type { Figures } from './figures.ts'
import { derivedId, sourceOf } from './ids.ts'
import { eachPaced } from './pace.ts'
import type { Problems } from './problems.ts'

export interface Contents {
  drafts: Draft[]
  /** Of all variants. */
  ids: Set<string>
  /** SKUs and barcodes that several rows have, and that therefore identify none. */
  sharedCodes: Set<string>
}

/** Does what needs the whole file: settles its numbers, finds repeated codes, and gives each row an id of its own. */
export async function settle(
  drafts: Draft<Pending>[],
  figures: Figures,
  problems: Problems,
  headings: { sku: string; barcode: string },
): Promise<Contents> {
  const [ids, repeatedIds, sharedCodes] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const firstRows = { sku: new Map<string, number>(), barcode: new Map<string, number>() }

  function noteCode(kind: 'sku' | 'barcode', value: string, row: number): void {
    const key = kind === 'sku' ? codeKey(value) : (barcodeKeys(value).at(-1) ?? value)
    const other = firstRows[kind].get(key)
    if (other === undefined) firstRows[kind].set(key, row)
    else if (other !== row) {
      sharedCodes.add(codeKey(value))
      problems.add(`import-shared-${kind}`, { row, column: headings[kind], value, other })
    }
  }

  await eachPaced(drafts, ({ variants }) => {
    for (const variant of variants) {
      const { id, row, price, stock, lowStock, sku, barcodes = [] } = variant
      variant.price = price && figures.settle('price', price)
      if (stock?.some((level) => typeof level !== 'string'))
        variant.stock = stock.map((level) => figures.settle('stock', level))
      variant.lowStock = lowStock && figures.settle('stock', lowStock)
      ;(ids.has(id) ? repeatedIds : ids).add(id)
      if (sku) noteCode('sku', sku, row)
      for (const barcode of barcodes) noteCode('barcode', barcode, row)
    }
  })

  // Rows that share an id are told apart by their names, so that sorting the file does not swap them.
  const turns = new Map<string, number>()
  for (const id of repeatedIds) ids.delete(id)
  await eachPaced(drafts, (draft) => {
    for (const variant of draft.variants.filter(({ id }) => repeatedIds.has(id))) {
      const key = [variant.id, draft.name, variant.name, draft.category].join('\n').toLowerCase()
      turns.set(key, (turns.get(key) ?? 0) + 1)
      variant.id = derivedId(sourceOf(variant.id).slice(0, 10), `${key}\n${turns.get(key)}`)
      ids.add(variant.id)
    }
    draft.id ||= draft.variants[0]?.id ?? ''
  })
  return { drafts: drafts as Draft[], ids, sharedCodes }
}
