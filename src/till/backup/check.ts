import { once } from 'node:events'
import { extname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { isSoundFile } from '../storage/database.ts'

const THREAD = join(import.meta.dirname, `check-thread${extname(import.meta.filename)}`)

/** Reading every page of a large shop takes longer than a cashier can wait, so another thread does it. */
export async function isSoundCopy(file: string): Promise<boolean> {
  try {
    const [isSound] = await once(new Worker(THREAD, { workerData: file, execArgv: [] }), 'message')
    return isSound === true
  } catch {
    // Electron has not always started threads from its archive, and a slow backup is better than none.
    return isSoundFile(file)
  }
}
