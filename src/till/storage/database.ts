import { existsSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Database } from '../../desk/database.ts'
import type { Feature } from '../../desk/feature.ts'
import { KEY_FILE } from './key.ts'
import { explained, refuse } from './refuse.ts'

export const DATABASE_FILE = 'till.sqlite'

/** "CSgn", which marks a SQLite file as a till's. */
const APPLICATION_ID = 0x4353676e

const SMALLEST_PAGE = 512

/** Each version's SQL, from all features. Version 1 is at index 0. */
export function migrationsOf(features: readonly Feature[]): string[] {
  const newest = Math.max(...features.flatMap(({ migrations = {} }) => Object.keys(migrations).map(Number)))
  return Array.from({ length: newest }, (_, index) =>
    features.map(({ migrations }) => migrations?.[index + 1]).join('\n'),
  )
}

/** The key counts too, so that a shop whose database has gone is never taken for an empty folder. */
export function holdsShop(folder: string): boolean {
  return [DATABASE_FILE, KEY_FILE].some((name) => existsSync(join(folder, name)))
}

/** The key is made after the database. SQLite would take a lost or emptied file for a new one, and fill it. */
function refuseIfEmptied(folder: string): void {
  const hasKey = existsSync(join(folder, KEY_FILE))
  const size = statSync(join(folder, DATABASE_FILE), { throwIfNoEntry: false })?.size ?? 0
  if (hasKey && size < SMALLEST_PAGE) throw refuse('data-damaged')
}

export function requireData(folder: string): void {
  if (!holdsShop(folder)) throw refuse('data-missing', { folder })
  refuseIfEmptied(folder)
}

/** Reads every page, so it has no place in starting up. */
export function isSound(db: Database, check: 'quick_check' | 'integrity_check'): boolean {
  return db.sqlite.pragma(`${check}(1)`, { simple: true }) === 'ok'
}

/** Opens a folder's database, creating or upgrading it as needed. */
export function openDatabase(folder: string, migrations: readonly string[]): Database {
  let db: Database | undefined
  try {
    refuseIfEmptied(folder)
    db = new Database(join(folder, DATABASE_FILE))
    const version = checkedVersion(db, folder, migrations.length)
    // `secure_delete` is what makes an erased customer really gone.
    for (const pragma of [
      'journal_mode = WAL',
      'synchronous = FULL',
      'foreign_keys = ON',
      'secure_delete = ON',
      // 8 MB. The system's own cache keeps the rest, and gives it back when memory is short.
      'cache_size = -8000',
    ]) {
      db.sqlite.pragma(pragma)
    }
    if (version > 0 && version < migrations.length)
      backUp(db, join(folder, `before-version-${version + 1}.sqlite`))
    if (version < migrations.length) migrate(db, migrations)
    return db
  } catch (error) {
    db?.close()
    throw explained(error)
  }
}

function checkedVersion(db: Database, folder: string, newest: number): number {
  const isEmpty = db.number('SELECT count(*) FROM sqlite_schema') === 0
  if (!isEmpty && db.number('PRAGMA application_id') !== APPLICATION_ID)
    throw refuse('data-foreign', { folder })
  const version = db.number('PRAGMA user_version')
  if (version > newest) throw refuse('data-too-new', { folder })
  return version
}

function backUp(db: Database, file: string): void {
  rmSync(file, { force: true })
  db.run('VACUUM INTO ?', file)
}

function migrate({ sqlite }: Database, migrations: readonly string[]): void {
  // The version is read again under the write lock, in case another process got there first.
  const upgrade = sqlite.transaction(() => {
    for (const sql of migrations.slice(sqlite.pragma('user_version', { simple: true }) as number))
      sqlite.exec(sql)
    sqlite.pragma(`application_id = ${APPLICATION_ID}`)
    sqlite.pragma(`user_version = ${migrations.length}`)
  })
  upgrade.immediate()
}
