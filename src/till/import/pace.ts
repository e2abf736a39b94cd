/** How an import shares the process and the database with a till that is selling. */
import { setImmediate, setTimeout } from 'node:timers/promises'
import { TILL_LOCK } from '../storage/lock.ts'
import { tryLock } from './lock.ts'

/** How long one transaction works, and so about how long a sale may have to wait. */
const SLICE_MS = 25

/** A till in another process that finds the database locked tries again within this time. */
const GAP_MS = 30

/** On a busy machine, a slice would otherwise be little more than its commit. */
const LEAST_ITEMS = 50

/** A till that is opened during a long slice has to wait for its commit. */
const MOST_ITEMS = 50_000

const STRIDE = 2000

export interface Pace {
  /** Runs between transactions. */
  rest(): Promise<unknown>
  /** With nobody to keep waiting, a transaction goes on: each commit rewrites much of every index. */
  isAlone(): boolean
}

export const WITHIN_TILL: Pace = { rest: () => setImmediate(), isAlone: () => false }

/** For an import from the command line, where a till may be open or may be opened at any moment. */
export function besideTill(folder: string): Pace {
  const isAlone = (): boolean => tryLock(folder, TILL_LOCK)?.sqlite.close() !== undefined
  return { isAlone, rest: () => (isAlone() ? setImmediate() : setTimeout(GAP_MS)) }
}

/** Answers with a test of whether a transaction that has dealt with so many items may go on. */
export function startSlice(pace: Pace): (items: number) => boolean {
  let until = performance.now() + SLICE_MS
  return (items) => {
    if (items >= MOST_ITEMS) return false
    if (items < LEAST_ITEMS || performance.now() <= until) return true
    until = performance.now() + SLICE_MS
    return pace.isAlone()
  }
}

/** A loop that lets the till answer in between, however long the list. */
export async function eachPaced<Each>(list: readonly Each[], visit: (each: Each) => void): Promise<void> {
  for (const [at, each] of list.entries()) {
    visit(each)
    if (at % STRIDE === STRIDE - 1) await setImmediate()
  }
}
