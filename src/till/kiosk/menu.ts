import type { Desk } from '../../desk/desk.ts'
import { findGoods, type Good, toGoods } from '../catalog/goods.ts'
import { findRecord, listRecords } from '../catalog/records.ts'
import { listVariants } from '../catalog/search.ts'
import { ONLY } from '../catalog/shapes.ts'
import { needsStaff } from './self-service.ts'

const MOST_SECTIONS = 40
const MOST_TILES = 200

/** How far into a category to look first for something to sell, and for a picture. */
const SAMPLE = 30

interface Section {
  id: string
  name: string
  colour: string | null
  picture: string | null
}

/** Stock levels and SKUs are the shop's own business. */
export function forThePublic(good: Good): Good {
  return { ...good, sku: null, stock: null }
}

/** One category's or, with none, the quick-sale grid's, or until that is arranged, any. */
export function goodsOnMenu(desk: Desk, category?: string, limit = MOST_TILES): Good[] {
  const { db } = desk
  const arranged = category ? [] : findGoods(db, findRecord(db, 'grid', ONLY)?.goods ?? [])
  const goods = arranged.length > 0 ? arranged : toGoods(db, listVariants(db, { category }, undefined, limit))
  return goods.filter((good) => !needsStaff(desk, { good })).map(forThePublic)
}

/** The categories that have something for a customer alone. */
export function sectionsOnMenu(desk: Desk): Section[] {
  return listRecords(desk.db, 'category')
    .sort((a, b) => a.position - b.position)
    .slice(0, MOST_SECTIONS)
    .flatMap(({ id, name, colour = null }) => {
      const sample = goodsOnMenu(desk, id, SAMPLE)
      const goods = sample.length > 0 ? sample : goodsOnMenu(desk, id)
      const picture = goods.find((good) => good.picture)?.picture ?? null
      return goods.length > 0 ? [{ id, name, colour, picture }] : []
    })
}
