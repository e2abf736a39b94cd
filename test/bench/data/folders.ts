import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { digest } from '../../../src/protocol/ids.ts'
import { HUB_SCHEMA } from '../../../src/server/hub/schema.ts'
import { PROVIDER_SCHEMA } from '../../../src/server/provider/schema.ts'
import { FEATURES } from '../../../src/till/features.ts'
import { migrationsOf } from '../../../src/till/storage/database.ts'

/** Beside the checkout, because the system's temporary folder may be in memory, where a commit costs nothing. */
const ROOT = join(import.meta.dirname, '../../../.bench')
const SCRATCH = join(ROOT, 'scratch')
const SCHEMAS = digest([...migrationsOf(FEATURES), PROVIDER_SCHEMA, HUB_SCHEMA].join()).slice(0, 8)

export function scratchFolder(copyOf?: string) {
  mkdirSync(SCRATCH, { recursive: true })
  const folder = mkdtempSync(join(SCRATCH, 'run-'))
  if (copyOf) cpSync(copyOf, folder, { recursive: true })
  return folder
}

export function clearScratch() {
  rmSync(SCRATCH, { recursive: true, force: true })
}

/** Filled once, and again whenever a schema changes. */
export async function cachedFolder(name: string, fill: (folder: string) => Promise<void>) {
  const folder = join(ROOT, `${name}.${SCHEMAS}`)
  if (existsSync(folder)) return folder
  const [draft, start] = [scratchFolder(), performance.now()]
  for (const old of readdirSync(ROOT).filter((each) => each.startsWith(`${name}.`)))
    rmSync(join(ROOT, old), { recursive: true })
  console.error(`Making ${name}, which is kept for later runs.`)
  await fill(draft)
  renameSync(draft, folder)
  loading.ms += performance.now() - start
  return folder
}

/** How much of this run went on filling the cache. */
export const loading = { ms: 0 }
