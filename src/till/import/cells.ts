import type { Details } from '../../refusal.ts'
import { unguardText } from '../../sheets/csv.ts'
import { readNumber } from '../../sheets/numbers.ts'
import { type Cell, cellText, type Row } from '../../sheets/rows.ts'
import { isGtin, looksLikeGtin } from '../catalog/barcodes.ts'
import { LIMITS } from '../catalog/shapes.ts'
import { fold } from '../catalog/words.ts'
import type { Pending } from './draft.ts'
import type { Figures } from './figures.ts'
import { Pool } from './pool.ts'
import type { ProblemCode, Problems } from './problems.ts'

const YES =
  /^(y|yes|true|x|s|si|sim|o|oui|j|ja|wahr|vrai|verdadero|verdadeiro|active?|activo|ativo|actif|aktiv|enabled|published|unlisted|available|はい)$/
const NO =
  /^(n|no|false|nao|non|nein|falsch|faux|falso|inactive?|inactivo|inativo|inactif|inaktiv|disabled|draft|archived|discontinued|いいえ)$/
const OPEN_PRICE =
  /^(variable|variabel|variavel|variabile|varies|open|open price|offen|libre|prix libre|abierto|aberto|可変|変動|価格入力)$/
export const NOTHING = /^([-–—]+|n\/a|null|none)$/i
const ROUNDED_CODE = /^\d([.,]\d+e\+?|e\+)\d{1,3}$/i

/** The length from which a workbook's number has lost digits. */
const INEXACT = 1e15

export function readFlag(text: string): boolean | undefined {
  // WooCommerce has 0 for private, -1 for a draft and 2 for awaiting review.
  if (/\d/.test(text)) return { 1: true, 0: false, '-1': false, 2: false }[readNumber(text)?.value ?? '']
  const word = fold(text)
  return YES.test(word) ? true : NO.test(word) ? false : undefined
}

/** A piece of a string keeps the whole of it in memory, and that would be the whole file. */
function detached(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString()
}

/** Reads one row's cells, and notes what is wrong with them. A column that the file lacks reads as empty. */
export class Cells {
  row: Row = { number: 0, cells: [] }
  readonly header: string[]
  readonly categories = new Pool<string>()
  readonly levels = new Pool<Pending[]>()
  readonly #problems: Problems
  readonly #figures: Figures

  constructor(header: string[], problems: Problems, figures: Figures) {
    this.header = header
    this.#problems = problems
    this.#figures = figures
  }

  raw(column: number | undefined): Cell {
    return column === undefined ? '' : (this.row.cells[column] ?? '')
  }

  text(column: number | undefined): string {
    return cellText(this.raw(column))
  }

  where(column: number | undefined): Details {
    return { row: this.row.number, column: this.header[column ?? -1] ?? '', value: this.text(column) }
  }

  note(code: ProblemCode, column: number | undefined, more?: Details): void {
    this.#problems.add(code, { ...this.where(column), ...more })
  }

  /** Text that is kept. */
  label(column: number | undefined, most: number, text = this.text(column)): string {
    if (text.includes('\ufffd')) this.note('import-broken-text', column)
    const label = unguardText(text)
    if (label.length > most) this.note('import-long-text', column, { most })
    return detached(label.slice(0, most).toWellFormed().trim())
  }

  flag(column: number | undefined): boolean | undefined {
    const text = this.text(column)
    const flag = text ? readFlag(text) : undefined
    if (text && flag === undefined) this.note('import-bad-flag', column)
    return flag
  }

  code(column: number | undefined, most: number, text = this.text(column)): string | undefined {
    // Apostrophes and ="…" are how exports keep a spreadsheet from taking a code for a number.
    const code = unguardText(text)
      .replace(/^'(?=\w)|^="(.*)"$/, '$1')
      .replace(/^(\d{8,})[.,]0+$/, '$1')
    const cell = this.raw(column)
    if (!code || NOTHING.test(code)) return undefined
    if (ROUNDED_CODE.test(code) || (typeof cell === 'number' && cell >= INEXACT))
      this.note('import-damaged-code', column)
    else if (code.length > most) this.note('import-long-code', column)
    else return detached(code)
    return undefined
  }

  barcodes(column: number | undefined): string[] {
    return this.#listed(column).flatMap((text) => {
      const code = this.code(column, LIMITS.barcode, text)
      if (code && looksLikeGtin(code) && !isGtin(code) && !/^0\d{7}$/.test(code))
        this.note('import-check-digit', column)
      return code ?? []
    })
  }

  /** Null for an open price, and undefined for an empty cell. "n/a" says neither, and is an error. */
  price(column: number | undefined): Pending | null | undefined {
    const text = this.text(column)
    if (!text) return undefined
    const price = this.#figures.read('price', this.raw(column), () => this.where(column))
    if (price === undefined && !OPEN_PRICE.test(fold(text))) this.note('import-bad-price', column)
    return price ?? null
  }

  quantity(column: number | undefined): Pending | undefined {
    const text = this.text(column)
    if (!text || NOTHING.test(text) || /^(no|parent)$/i.test(text)) return undefined
    const quantity = this.#figures.read('stock', this.raw(column), () => this.where(column))
    if (quantity === undefined) this.note('import-bad-stock', column)
    return quantity
  }

  #listed(column: number | undefined): string[] {
    const text = this.text(column)
    if (/^\w*$/.test(text)) return text ? [text] : []
    if (/^\[(".*")?\]$/.test(text))
      return [...text.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, code = '']) => code.replace(/\\(.)/g, '$1'))
    const lines = String(this.raw(column))
      .split(/[\r\n]+/)
      .map(cellText)
    return lines.flatMap((line) => {
      const joined = line.replace(/[ .,-]/g, '')
      if (/^[\d .,-]+$/.test(line) && isGtin(joined)) return joined
      return /^'?\d{6,}([ ,;|/]+'?\d{6,})+$/.test(line) ? line.split(/[ ,;|/]+/) : line
    })
  }
}
