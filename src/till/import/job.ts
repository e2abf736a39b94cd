import { remembered, type Till } from '../../desk/desk.ts'
import { businessTime, shopSettings } from '../../desk/shop.ts'
import type { Decimal } from '../../money/decimal.ts'
import { addQuantities } from '../../money/quantity.ts'
import { type Failure, Refusal } from '../../refusal.ts'
import { fullName } from '../catalog/shapes.ts'
import { removeUpload, takeUpload, type Upload } from '../uploads/uploads.ts'
import { applyImport, type Outcome, rehearseImport } from './apply.ts'
import type { Choices } from './choices.ts'
import { type ProblemKind, refuse } from './problems.ts'
import { type CatalogFile, readCatalogFile, type Understanding } from './read.ts'

const SAMPLE_SIZE = 8

/** Reading's share of the progress bar. */
const READING = { previewing: 0.7, importing: 0.2 }

interface Sample {
  name: string
  sku?: string
  barcode?: string
  price?: Decimal | null
  category?: string
  stock?: Decimal
  unit?: string
}

interface Report {
  understanding: Understanding
  sample: Sample[]
  problems: ProblemKind[]
  /** Null where the file has errors. */
  outcome: Outcome | null
}

interface Status {
  fileName: string
  step: 'uploaded' | 'previewing' | 'previewed' | 'importing' | 'imported' | 'failed'
  /** In whole percent. */
  progress: number
  choices: Choices
  report?: Report
  failure?: Failure
}

/** An import from the screen. It runs by itself, so that whoever started it can go back to selling. */
interface Job {
  status: Status
  upload: Upload
  running?: { done: Promise<void>; isStopping: boolean }
}

export const jobs = remembered((): { current?: Job; faults: unknown[]; generation?: number } => ({
  faults: [],
}))

function sampleOf({ drafts }: CatalogFile): Sample[] {
  return drafts
    .slice(0, SAMPLE_SIZE)
    .flatMap((draft) =>
      draft.variants.map(({ name = '', sku, barcodes, price, stock }) => ({
        ...{ name: fullName(draft, { name }), sku, barcode: barcodes?.[0], price },
        ...{ category: draft.category, unit: draft.unit, stock: stock?.reduce(addQuantities) },
      })),
    )
    .slice(0, SAMPLE_SIZE)
}

async function work(till: Till, job: Job, step: keyof typeof READING): Promise<void> {
  const { status } = job
  const showing =
    (from: number, to: number) =>
    (done: number): void => {
      if (job.running?.isStopping) throw refuse('import-stopped')
      const progress = Math.floor(100 * (from + done * (to - from)))
      if (progress === status.progress) return
      status.progress = progress
      till.emit({ type: 'changed', topic: 'import' })
    }
  const shop = await till.look(shopSettings.get)
  const today = businessTime(till.clock(), shop).day
  const file = await readCatalogFile(job.upload.path, {
    ...status.choices,
    currency: shop.currency,
    today,
    onProgress: showing(0, READING[step]),
  })
  const options = { fileName: status.fileName, onProgress: showing(READING[step], 1) }
  const run = step === 'importing' ? applyImport : rehearseImport
  const outcome = file.problems.hasErrors ? null : await run(till, file, options)
  status.report = {
    understanding: file.understanding,
    sample: sampleOf(file),
    problems: file.problems.list(),
    outcome,
  }
  status.step = step === 'importing' && outcome ? 'imported' : 'previewed'
}

async function stop({ running }: Job): Promise<void> {
  if (running) running.isStopping = true
  await running?.done
}

export async function beginJob(till: Till, upload: string, fileName: string): Promise<void> {
  if (jobs(till).current?.status.step === 'importing') throw refuse('import-running')
  await discardJob(till)
  jobs(till).current = {
    status: { fileName, step: 'uploaded', progress: 0, choices: {} },
    upload: takeUpload(till, upload),
  }
}

export async function startJob(till: Till, step: keyof typeof READING, choices: Choices): Promise<null> {
  const job = jobs(till).current
  if (!job) throw refuse('import-no-file')
  while (job.running) {
    if (job.status.step === 'importing') throw refuse('import-running')
    await stop(job)
  }
  Object.assign(job.status, { step, choices, progress: 0, failure: undefined })
  const done = work(till, job, step)
    .catch((error: unknown) => {
      if (!(error instanceof Refusal)) jobs(till).faults.push(error)
      Object.assign(job.status, {
        step: 'failed',
        failure: (error instanceof Refusal ? error : refuse('import-stopped')).toJSON(),
      })
    })
    .finally(() => {
      job.running = undefined
      till.emit({ type: 'changed', topic: 'import' })
    })
  job.running = { done, isStopping: false }
  till.emit({ type: 'changed', topic: 'import' })
  return null
}

/** Stops whatever is running, and forgets the file. */
export async function discardJob(till: Till): Promise<null> {
  const job = jobs(till).current
  if (!job) return null
  jobs(till).current = undefined
  await stop(job)
  removeUpload(job.upload)
  till.emit({ type: 'changed', topic: 'import' })
  return null
}
