import type { Desk } from '../../desk/desk.ts'
import { exportBooks, type Format } from '../reports/export.ts'
import { summaryOf } from '../reports/report.ts'
import type { Range } from '../reports/scope.ts'
import { isSound } from '../storage/database.ts'

type Books = Pick<Desk, 'db'>

const ALL = {
  isSound: ({ db }: Books, _: null) => isSound(db, 'quick_check'),
  summary: summaryOf,
  export: (books: Books, { format, ...range }: Range & { format: Format }) =>
    exportBooks(books, range, format),
}

export type Job = keyof typeof ALL
export type JobInput<Name extends Job> = Parameters<(typeof ALL)[Name]>[1]
export type JobOutput<Name extends Job> = ReturnType<(typeof ALL)[Name]>

/** Work that only reads, and may read for a long time. */
export const JOBS: { [Name in Job]: (books: Books, input: JobInput<Name>) => JobOutput<Name> } = ALL
