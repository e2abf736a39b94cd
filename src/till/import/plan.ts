import type { Database } from '../../desk/database.ts'
import { addQuantities } from '../../money/quantity.ts'
import { hasItems, type Stage } from '../catalog/records.ts'
import { type Item, LIMITS, ONLY } from '../catalog/shapes.ts'
import { type ImportedMovement, movementTo } from '../stock/book.ts'
import type { Draft, DraftVariant } from './draft.ts'
import { derivedId } from './ids.ts'
import { type Known, matcher } from './matching.ts'
import { mergeItem, mergeVariant } from './merge.ts'
import type { CatalogFile } from './read.ts'
import { References } from './references.ts'

type Counts = Record<'added' | 'updated' | 'unchanged' | 'archived', number>

interface Placed {
  row: DraftVariant
  known?: Known
}

/** Works a file's items into the catalogue one by one, and counts the variants. */
export class Plan {
  readonly #counts = { added: 0, updated: 0, unchanged: 0, archived: 0 }
  /** For whoever drives the plan to book, and then empty. */
  readonly movements: ImportedMovement[] = []
  readonly #references: References
  readonly #tiles: { id: string; tile: number }[] = []
  readonly #match?: ReturnType<typeof matcher>

  constructor(db: Database, file: CatalogFile) {
    this.#references = new References(db, file.problems)
    if (hasItems(db)) this.#match = matcher(file)
  }

  get outcome(): Counts & References['added'] {
    return { ...this.#counts, ...this.#references.added }
  }

  /** A variant stays with the item that has it, however the file groups its rows. New ones join the first such item. */
  add(db: Database, stage: Stage, draft: Draft): void {
    const rows = draft.variants.map((row): Placed => ({ row, known: this.#match?.(db, draft, row) }))
    const home = rows.find(({ known }) => known)?.known?.item ?? draft.id
    for (const [id, own] of Map.groupBy(rows, ({ known }) => known?.item ?? home)) {
      const old = this.#match && stage.find('item', id)
      const fresh = own.filter(({ known }) => !known)
      if ((old?.variants.length ?? 0) + fresh.length <= LIMITS.variants)
        this.#addTo(db, stage, draft, id, old, own)
      else {
        const kept = own.filter(({ known }) => known)
        this.#addTo(db, stage, draft, id, old, kept)
        this.#addTo(db, stage, draft, derivedId('more', fresh[0]?.row.id ?? id), undefined, fresh)
      }
    }
  }

  finish(stage: Stage): void {
    const goods = this.#tiles
      .sort((a, b) => a.tile - b.tile)
      .slice(0, LIMITS.tiles)
      .map(({ id }) => id)
    if (goods.length > 0 && goods.join() !== stage.find('grid', ONLY)?.goods.join())
      stage.save('grid', { id: ONLY, goods })
  }

  #addTo(db: Database, stage: Stage, draft: Draft, id: string, old: Item | undefined, rows: Placed[]): void {
    const base = old ?? { id, name: draft.name, unit: 'each', taxes: null, optionGroups: [], variants: [] }
    const item = mergeItem(base, draft, stage, this.#references)
    // A flat list calls a variant by its full name, which is no name for its item.
    const isFlat = draft.variants.length === 1 && !draft.variants[0]?.name
    const keepsNames =
      isFlat && !draft.extras && base.variants.some(({ name }) => name) && base.variants.length > 1
    const isSameName = isFlat && base.variants.some(({ name }) => `${base.name} - ${name}` === draft.name)
    if (!keepsNames && !isSameName) item.name = draft.name

    const isItemChanged = old !== undefined && JSON.stringify(item) !== JSON.stringify(old)
    const variants = new Map(base.variants.map((variant) => [variant.id, variant]))
    let isChanged = isItemChanged
    for (const { row, known } of rows) {
      const before = known && variants.get(known.id)
      const variant = mergeVariant(before, keepsNames || isSameName ? { ...row, name: undefined } : row)
      const differs = !before || JSON.stringify(variant) !== JSON.stringify(before)
      const movement = row.stock && movementTo(db, variant.id, row.stock.reduce(addQuantities))
      variants.set(variant.id, variant)
      isChanged ||= differs
      if (movement) this.movements.push(movement)
      if (row.tile) this.#tiles.push({ id: variant.id, tile: row.tile })
      if (variant.archived) this.#counts.archived++
      this.#counts[!before ? 'added' : differs || isItemChanged || movement ? 'updated' : 'unchanged']++
    }
    if (isChanged) stage.save('item', { ...item, variants: [...variants.values()] })
  }
}
