import type { Desk, Till } from '../../desk/desk.ts'
import { record } from '../../desk/journal.ts'
import { newId } from '../../protocol/ids.ts'
import { hasLeftovers, publishStage, stageOf, sweepSome } from '../catalog/records.ts'
import { IMPORT_FINISHED, STOCK_IMPORTED } from '../stock/book.ts'
import type { Draft } from './draft.ts'
import { takeLock, tryLock } from './lock.ts'
import { type Pace, startSlice, WITHIN_TILL } from './pace.ts'
import { Plan } from './plan.ts'
import type { CatalogFile } from './read.ts'

const SWEEP_SIZE = 100

/** Keeps a journal entry small enough to send to the hub. */
const MOVEMENTS_PER_ENTRY = 1000

/** Rows arrive in no index's order, so more is quicker. But the whole file is in memory beside it. */
const CACHE_KB = 20_000

interface Options {
  pace?: Pace
  /** From 0 to 1. It may throw, to stop the import. */
  onProgress?(done: number): void
}

type ApplyOptions = Options & { /** For the journal. */ fileName: string }

export type Outcome = Plan['outcome']

/** Answers with whether all is swept. */
function sweepSlice({ db }: Desk, pace = WITHIN_TILL): boolean {
  const mayGoOn = startSlice(pace)
  for (let swept = 0; hasLeftovers(db); swept += SWEEP_SIZE) {
    if (!mayGoOn(swept)) return false
    sweepSome(db, SWEEP_SIZE)
  }
  return true
}

/** For the background: clears away a little of what an import left behind, unless one is running. */
export async function sweepLeftovers(till: Till): Promise<void> {
  const lock = (await till.look(({ db }) => hasLeftovers(db))) && tryLock(till.folder)
  if (lock) await till.transact(sweepSlice).finally(() => lock.close())
}

async function inSlices(
  { drafts }: CatalogFile,
  transact: Till['transact'],
  { pace = WITHIN_TILL, onProgress }: Options,
  work: (desk: Desk, drafts: Iterable<Draft>) => void,
): Promise<void> {
  let done = 0
  function* slice(): Generator<Draft> {
    const [mayGoOn, from] = [startSlice(pace), done]
    for (let draft; (draft = drafts[done]) && mayGoOn(done - from); done++) yield draft
  }
  while (done < drafts.length) {
    await transact((desk) => work(desk, slice()))
    onProgress?.(done / drafts.length)
    await pace.rest()
  }
}

/** What an import would do. */
export async function rehearseImport(till: Till, file: CatalogFile, options: Options = {}): Promise<Outcome> {
  const plan = await till.look(({ db }) => new Plan(db, file))
  await inSlices(file, till.look, options, (desk, drafts) => {
    const stage = { ...stageOf(desk), save: () => undefined }
    for (const draft of drafts) plan.add(desk.db, stage, draft)
    plan.movements.length = 0
  })
  return plan.outcome
}

/** Stages the items where nothing sees them, a transaction at a time, then shows them all with one more. */
export async function applyImport(till: Till, file: CatalogFile, options: ApplyOptions): Promise<Outcome> {
  const lock = await takeLock(till.folder)
  try {
    return await withLargeCache(till, () => stageAndPublish(till, file, options))
  } finally {
    lock.close()
  }
}

async function withLargeCache<Result>(till: Till, work: () => Promise<Result>): Promise<Result> {
  const resize = (size: number): Promise<unknown> =>
    till.look(({ db }) => db.sqlite.pragma(`cache_size = ${size}`))
  const usual = await till.look(({ db }) => db.sqlite.pragma('cache_size', { simple: true }) as number)
  await resize(-CACHE_KB)
  return work().finally(() => resize(usual))
}

async function stageAndPublish(till: Till, file: CatalogFile, options: ApplyOptions): Promise<Outcome> {
  const { pace = WITHIN_TILL, onProgress } = options
  while (!(await till.transact((desk) => sweepSlice(desk, pace)))) {
    onProgress?.(0)
    await pace.rest()
  }
  const id = newId(till.random)
  const plan = await till.look(({ db }) => new Plan(db, file))
  await inSlices(file, till.transact, options, (desk, drafts) => {
    const stage = stageOf(desk)
    const bookStock = (least: number): void => {
      while (plan.movements.length >= least)
        record(desk, STOCK_IMPORTED, {
          import: id,
          movements: plan.movements.splice(0, MOVEMENTS_PER_ENTRY),
        })
    }
    for (const draft of drafts) {
      plan.add(desk.db, stage, draft)
      bookStock(MOVEMENTS_PER_ENTRY)
    }
    bookStock(1)
  })
  await till.transact((desk) => {
    const { added, updated } = plan.outcome
    plan.finish(stageOf(desk))
    record(desk, IMPORT_FINISHED, { import: id, file: options.fileName, added, updated })
    publishStage(desk)
  })
  return plan.outcome
}
