import type { Details } from '../../refusal.ts'
import { LIMITS } from '../catalog/shapes.ts'
import { type Cells, NOTHING } from './cells.ts'
import type { Draft, DraftVariant, Pending } from './draft.ts'
import { addVariant, type Grouping, nameAfterCode, ownId } from './grouping.ts'
import { derivedId } from './ids.ts'
import type { Layout } from './layout.ts'
import { readItem, readVariant } from './lines.ts'
import type { Problems } from './problems.ts'
import { taxReader } from './tax-cells.ts'

interface Product {
  draft: Draft<Pending>
  variant: DraftVariant<Pending>
}

/** The column of the sale price, if one is in force. */
function saleColumn(cells: Cells, { columns }: Layout, today: string): number | undefined {
  const [from, to] = [columns.saleFrom, columns.saleTo].map(
    (column) => /^\d{4}-\d\d-\d\d|^/.exec(cells.text(column))?.[0],
  )
  const isUnclear = (!from && cells.text(columns.saleFrom)) || (!to && cells.text(columns.saleTo))
  const price = cells.text(columns.salePrice)
  if (!price || NOTHING.test(price) || isUnclear || (from && from > today) || (to && to < today))
    return undefined
  if (columns.salePrice !== columns.price) cells.note('import-sale-price', columns.salePrice)
  return columns.salePrice
}

/** Says whether the parent took it. One that is taxed in its own way stays an item of its own. */
function adopt(parent: Product, { draft, variant }: Product): boolean {
  const { name, category, taxes, variants } = parent.draft
  if (parent.variant.active === false) variant.active = false
  draft.category ??= category
  if (
    (draft.taxes && JSON.stringify(draft.taxes) !== JSON.stringify(taxes)) ||
    variants.length >= LIMITS.variants
  )
    return false
  if (draft.name.startsWith(`${name} - `)) variant.name = draft.name.slice(name.length + 3)
  else variant.name ||= draft.name === name ? '' : draft.name
  variants.push(variant)
  return true
}

/** A variation names its parent by SKU or id, and may come anywhere in the file. */
export function byParent(layout: Layout, problems: Problems, today: string): Grouping {
  const { columns } = layout
  const taxes = taxReader(layout)
  const drafts: Draft<Pending>[] = []
  const parents = new Map<string, Product>()
  const variations: (Product & { where: Details })[] = []

  return {
    add(cells) {
      const type = cells.text(columns.type).toLowerCase()
      if (/grouped|external/.test(type)) return cells.note('import-not-sold', columns.name)
      const variant = readVariant(cells, layout, saleColumn(cells, layout, today))
      const product = { draft: readItem(cells, layout, taxes(cells)), variant }
      const { draft } = product
      const id = cells.text(columns.token).replace(/[.,]0+$/, '')
      variant.id = id ? derivedId('woo', id) : ownId(draft.name, variant)

      if (type.includes('variation') || (!type && cells.text(columns.parent))) {
        addVariant(cells, draft, variant)
        variations.push({ ...product, where: cells.where(columns.parent) })
      } else if (nameAfterCode(cells, draft, variant)) {
        drafts.push(draft)
        if (type.includes('variable')) {
          draft.id = variant.id
          for (const name of [variant.sku, `id:${id}`, id]) if (name) parents.set(name.toLowerCase(), product)
        } else addVariant(cells, draft, { ...variant, name: undefined })
      }
    },
    finish() {
      for (const { where, ...variation } of variations) {
        const { draft, variant } = variation
        const parent = parents.get(String(where.value).toLowerCase().replace(/^'/, ''))
        if (parent && adopt(parent, variation)) continue
        if (!parent) problems.add('import-orphan', where)
        if (draft.name.includes(' - ')) variant.name = ''
        draft.name ||= parent?.draft.name ?? variant.sku ?? variant.id
        drafts.push(draft)
      }
      for (const { draft, variant } of new Set(parents.values())) {
        if (draft.variants.length === 0)
          problems.add('import-not-sold', { row: variant.row, value: draft.name })
      }
      return drafts.filter(({ variants }) => variants.length > 0)
    },
  }
}
