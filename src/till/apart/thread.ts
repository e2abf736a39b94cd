// The thread that apart.ts starts. It is an entry of the build.
import { parentPort, workerData } from 'node:worker_threads'
import type { Job } from './jobs.ts'
import { runOnFile, type Task } from './on-file.ts'

parentPort?.postMessage(runOnFile(workerData as Task<Job>))
