import { Database } from '../../desk/database.ts'
import { type Job, type JobInput, type JobOutput, JOBS } from './jobs.ts'

export interface Task<Name extends Job> {
  file: string
  job: Name
  input: JobInput<Name>
}

/** On a connection of its own, and in one transaction, so that it sees the books of one moment. */
export function runOnFile<Name extends Job>({ file, job, input }: Task<Name>): JobOutput<Name> {
  const db = new Database(file, { fileMustExist: true })
  try {
    db.run('BEGIN')
    return JOBS[job]({ db }, input)
  } finally {
    db.close()
  }
}
