import * as z from 'zod'
import { errand, nothing, query } from '../../desk/command.ts'
import type { Till } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { liveGeneration } from '../catalog/records.ts'
import { sweepLeftovers } from './apply.ts'
import { exportPage } from './export.ts'
import { beginJob, discardJob, jobs, startJob } from './job.ts'
import { choicesSchema } from './choices.ts'

/** Pages hear of an import from the command line only through this. */
async function noticeImports(till: Till): Promise<void> {
  const [state, generation] = [jobs(till), await till.look(({ db }) => liveGeneration(db))]
  if (generation !== (state.generation ?? generation)) till.emit({ type: 'changed', topic: 'catalog' })
  state.generation = generation
}

export const importing = {
  commands: {
    /** Takes an uploaded file, in place of the last. */
    'import.begin': errand(
      'manager',
      z.object({ upload: z.string().max(64), fileName: z.string().max(255) }),
      async (till, { upload, fileName }) => {
        await beginJob(till, upload, fileName)
        return till.conclude(() => null)
      },
    ),

    /** Both answer at once. `import.status` tells how they are getting on. */
    'import.preview': errand('manager', choicesSchema, (till, choices) =>
      startJob(till, 'previewing', choices),
    ),
    'import.run': errand('manager', choicesSchema, (till, choices) => startJob(till, 'importing', choices)),
    'import.status': query('manager', nothing, (desk) => structuredClone(jobs(desk).current?.status ?? null)),
    'import.discard': errand('manager', nothing, discardJob),

    'catalog.export': query(
      'manager',
      z.object({ format: z.enum(['csv', 'json']), after: z.int().min(0).default(0) }),
      (desk, { format, after }) => exportPage(desk, format, after),
    ),
  },

  async start(till) {
    await noticeImports(till)
    return async () => void (await discardJob(till))
  },

  async tick(till) {
    const { faults } = jobs(till)
    if (faults.length > 0) throw faults.shift()
    await noticeImports(till)
    await sweepLeftovers(till)
  },
} satisfies Feature
