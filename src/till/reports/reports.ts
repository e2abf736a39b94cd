import { join } from 'node:path'
import * as z from 'zod'
import { errand, nothing, query } from '../../desk/command.ts'
import type { Till } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { today } from '../../desk/shop.ts'
import { apart } from '../apart/apart.ts'
import { type JobInput, type JobOutput, JOBS } from '../apart/jobs.ts'
import { DATABASE_FILE } from '../storage/database.ts'
import { rangeInput, within } from './scope.ts'

/** Up to this many sales, a report is done sooner than a thread would start. */
export const FEW_SALES = 3000

async function report<Name extends 'summary' | 'export'>(
  till: Till,
  job: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  // Every till's sales count, since a report on one still reads past the others'.
  const { where, values } = within({ ...input, till: undefined })
  const sql = `SELECT 1 FROM sales s WHERE ${where} LIMIT 1 OFFSET ${FEW_SALES}`
  const isLong = await till.look(({ db }) => db.number(sql, values))
  if (isLong) return apart({ file: join(till.folder, DATABASE_FILE), job, input })
  return till.look((desk) => JOBS[job](desk, input))
}

export const reports = {
  commands: {
    /** What a report can cover. A till that was restored has had several receipt prefixes. */
    'reports.choices': query('manager', nothing, (desk) => ({
      today: today(desk),
      tills: desk.db.all<{ id: string; prefixes: string }>(
        `SELECT till AS id, group_concat(prefix, ', ' ORDER BY started_at) AS prefixes
         FROM epochs GROUP BY till ORDER BY prefixes`,
      ),
    })),

    'reports.summary': errand('manager', rangeInput, (till, range) => report(till, 'summary', range)),

    'reports.export': errand(
      'manager',
      rangeInput.safeExtend({ format: z.enum(['json', 'csv', 'hledger']) }),
      (till, input) => report(till, 'export', input),
    ),
  },
} satisfies Feature
