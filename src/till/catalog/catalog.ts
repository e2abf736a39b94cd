import * as z from 'zod'
import { action, byId, errand, nothing, query } from '../../desk/command.ts'
import type { Database } from '../../desk/database.ts'
import type { Feature } from '../../desk/feature.ts'
import { newId } from '../../protocol/ids.ts'
import { findGoods, stockOf, toGoods, withCode } from './goods.ts'
import { itemInput, listGoods, listInput, saveItem } from './items.ts'
import { findRecord, listRecords, saveRecord } from './records.ts'
import { refuse } from './refuse.ts'
import { scaleLayouts } from './scale-labels.ts'
import { CATALOG_TABLES } from './schema.ts'
import { listVariants, searchVariants } from './search.ts'
import { type Body, id, ONLY, optionSchema, SHAPES, variantSchema } from './shapes.ts'
import { saveTax, taxInput } from './taxes.ts'

const limit = z.int().min(1).max(200).default(60)

const simpleItem = SHAPES.item.omit({ id: true, variants: true }).extend({
  ...variantSchema.pick({ sku: true, price: true, barcodes: true }).shape,
  taxes: z.array(id).max(8).default([]),
})

const groupInput = SHAPES.optionGroup.partial({ id: true }).extend({
  options: z
    .array(optionSchema.partial({ id: true }))
    .min(1)
    .max(50),
})

const byName = (a: { name: string }, b: { name: string }): number => a.name.localeCompare(b.name)

function categories(db: Database): Body<'category'>[] {
  return listRecords(db, 'category').sort((a, b) => a.position - b.position)
}

const finding = {
  'catalog.categories': query('cashier', nothing, ({ db }) =>
    categories(db).map(({ id, name, colour }) => ({ id, name, colour: colour ?? null })),
  ),

  /** The goods to show as tiles: one category's, or with none, the quick-sale grid, or until that is arranged, any. */
  'catalog.grid': query('cashier', z.object({ category: id.optional(), limit }), ({ db }, input) => {
    const arranged = input.category ? [] : findGoods(db, findRecord(db, 'grid', ONLY)?.goods ?? [])
    return arranged.length > 0
      ? arranged.slice(0, input.limit)
      : toGoods(db, listVariants(db, input, undefined, input.limit))
  }),

  'catalog.search': query('cashier', z.object({ text: z.string().max(200), limit }), ({ db }, input) =>
    toGoods(db, searchVariants(db, input.text, input.limit)),
  ),

  'catalog.taxes': query('cashier', nothing, ({ db }) => listRecords(db, 'tax').sort(byName)),
  'catalog.optionGroups': query('cashier', nothing, ({ db }) => listRecords(db, 'optionGroup').sort(byName)),
  'catalog.list': errand('cashier', listInput, listGoods),

  'catalog.item': query('cashier', byId, ({ db }, input) => {
    const item = findRecord(db, 'item', input.id)
    if (!item) throw refuse('item-missing')
    return {
      ...item,
      variants: item.variants.map((variant) => ({ ...variant, level: stockOf(db, variant)?.level })),
    }
  }),

  /** Who has a code already, archived goods included. */
  'catalog.withCode': query('cashier', z.object({ code: z.string().max(200) }), ({ db }, { code }) =>
    toGoods(db, [...withCode(db, code), ...withCode(db, code, 0)]),
  ),

  /** For showing what a coupon or a setting covers. An id of nothing that is for sale is left out. */
  'catalog.names': query('cashier', z.object({ ids: z.array(id).max(200) }), ({ db }, { ids }) =>
    [
      ...ids.flatMap((each) => findRecord(db, 'category', each) ?? []).filter(({ archived }) => !archived),
      ...findGoods(db, ids),
    ].map(({ id, name }) => ({ id, name })),
  ),

  'catalog.arrangedGrid': query('cashier', nothing, ({ db }) =>
    findGoods(db, findRecord(db, 'grid', ONLY)?.goods ?? []),
  ),
  'catalog.scaleLabels': query('cashier', nothing, ({ db }) => scaleLayouts(db)),
}

const editing = {
  'catalog.saveTax': action('owner', taxInput, saveTax),
  'catalog.saveItem': action('manager', itemInput, (desk, input) => {
    const item = saveItem(desk, input)
    return { id: item.id, variants: item.variants.map((variant) => variant.id) }
  }),

  /** An item with one variant. Answers with the id to sell it by. */
  'catalog.addItem': action('manager', simpleItem, (desk, { sku, price, barcodes, ...item }) => {
    const variant = { id: newId(desk.random), name: '', sku, price, barcodes }
    saveItem(desk, { ...item, variants: [variant] })
    return variant.id
  }),

  'catalog.saveCategory': action(
    'manager',
    SHAPES.category.omit({ position: true }).partial({ id: true }),
    (desk, { id = newId(desk.random), ...category }) => {
      const position =
        findRecord(desk.db, 'category', id)?.position ?? (categories(desk.db).at(-1)?.position ?? 0) + 1
      return saveRecord(desk, 'category', { ...category, id, position })
    },
  ),

  'catalog.moveCategory': action('manager', z.object({ id, to: z.int().min(0) }), (desk, input) => {
    const all = categories(desk.db)
    const order = all.filter((category) => category.id !== input.id)
    order.splice(input.to, 0, ...all.filter((category) => category.id === input.id))
    for (const [at, category] of order.entries()) {
      if (category.position !== at + 1) saveRecord(desk, 'category', { ...category, position: at + 1 })
    }
    return null
  }),

  'catalog.saveOptionGroup': action('manager', groupInput, (desk, { id = newId(desk.random), ...group }) => {
    const { min, max } = group
    const count = group.options.length
    if (min > max || min > count) throw refuse('options-impossible', { min, max, count })
    const options = group.options.map((option) => ({ ...option, id: option.id ?? newId(desk.random) }))
    return saveRecord(desk, 'optionGroup', { ...group, id, options })
  }),

  'catalog.saveGrid': action('manager', SHAPES.grid.omit({ id: true }), (desk, { goods }) => {
    saveRecord(desk, 'grid', { id: ONLY, goods: [...new Set(goods)] })
    return null
  }),

  'catalog.saveScaleLabels': action('manager', SHAPES.scale.omit({ id: true }), (desk, { labels }) => {
    const repeated = labels.find(
      ({ prefix }, at) => labels.findIndex((other) => other.prefix === prefix) < at,
    )
    if (repeated) throw refuse('prefix-repeated', { prefix: repeated.prefix })
    saveRecord(desk, 'scale', { id: ONLY, labels })
    return null
  }),
}

export const catalog = {
  commands: { ...finding, ...editing },
  migrations: { 1: CATALOG_TABLES },
} satisfies Feature
