import { once } from 'node:events'
import { extname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Job, JobOutput } from './jobs.ts'
import { runOnFile, type Task } from './on-file.ts'

const THREAD = join(import.meta.dirname, `thread${extname(import.meta.filename)}`)

/** Does a long job on another thread, so that the till goes on selling meanwhile. */
export async function apart<Name extends Job>(task: Task<Name>): Promise<JobOutput<Name>> {
  try {
    const [output] = await once(new Worker(THREAD, { workerData: task, execArgv: [] }), 'message')
    return output as JobOutput<Name>
  } catch {
    // Electron has not always started threads from its archive. And if the job itself failed, this throws why.
    return runOnFile(task)
  }
}
