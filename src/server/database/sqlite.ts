import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { Kysely, SqliteDialect } from 'kysely'
import { plannedOnce } from '../../desk/database.ts'
import { recent } from '../../recent.ts'
import { type Engine, refuse } from './engine.ts'

const MOST_STATEMENTS = 500

export function openSqlite(folder: string, create: boolean): Engine {
  const file = join(folder, 'server.sqlite')
  if (!create && !existsSync(file)) throw refuse('database-missing')
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  // It holds the provider's keys, so it is the owner's alone from its first byte.
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600))

  const sqlite = new Sqlite(file, { timeout: 10_000 })
  try {
    sqlite.pragma('journal_mode = WAL')
    sqlite.pragma('synchronous = FULL')
  } catch (error) {
    sqlite.close()
    throw refuse('database-unavailable', { reason: (error as Error).message })
  }

  const statements = recent<Sqlite.Statement>(MOST_STATEMENTS)
  const prepare = (text: string): Sqlite.Statement =>
    statements(text, () => sqlite.prepare(plannedOnce(text)))
  return {
    queries: new Kysely({
      dialect: new SqliteDialect({ database: { prepare, close: () => sqlite.close() } }),
    }),
    begin: ['begin immediate'],
    translate: (statement) => statement,
  }
}
