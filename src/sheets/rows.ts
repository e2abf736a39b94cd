import { stripVTControlCharacters } from 'node:util'

/** A workbook's numbers stay numbers: unlike text, they cannot be read in two ways. */
export type Cell = string | number

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number
  cells: Cell[]
}

export interface Batch {
  rows: Row[]
  /** How much of the file has been read, from 0 to 1. */
  progress: number
}

/** One way to read a file, from its start each time it is called. */
export type Reading = () => AsyncGenerator<Batch>

export const MEGABYTE = 2 ** 20
export const MAX_FILE_MB = 512
export const MAX_ROW_MB = 4

/** Without stray spaces, invisible marks, control bytes and a terminal's colour codes. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'number') {
    // A spreadsheet shows 15 digits. What lies beyond them is binary noise.
    return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)))
  }
  if (!cell || (/^[!-~]+(?: [!-~]+)*$/.test(cell.slice(0, 300)) && cell.length <= 300)) return cell ?? ''
  return stripVTControlCharacters(cell)
    .replace(/[\s\p{Cc}]+/gu, (gap) => (/[^\S\ufeff]/.test(gap) ? ' ' : ''))
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060]/g, '')
    .trim()
    .normalize()
}

export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== 'number' && !cell?.trim()
}
