import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Database } from '../../desk/database.ts'
import { refuse } from './problems.ts'

/** Long enough for a till that is only sweeping to let go. */
const LOCK_ATTEMPTS = 20

/** One import to a folder. SQLite's lock dies with its process, so a crash never leaves it locked. */
export function tryLock(folder: string, file = 'import.lock'): Database | undefined {
  const lock = new Database(join(folder, file), { timeout: 0 })
  try {
    lock.sqlite.exec('BEGIN EXCLUSIVE')
    return lock
  } catch (error) {
    lock.close()
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return undefined
    throw error
  }
}

export async function takeLock(folder: string): Promise<Database> {
  for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    const lock = tryLock(folder)
    if (lock) return lock
    await setTimeout(50)
  }
  throw refuse('import-running')
}
