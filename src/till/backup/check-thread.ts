// The thread that check.ts starts. It is an entry of the build.
import { parentPort, workerData } from 'node:worker_threads'
import { isSoundFile } from '../storage/database.ts'

parentPort?.postMessage(isSoundFile(String(workerData)))
