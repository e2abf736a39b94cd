import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdtempSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { Database } from '../../desk/database.ts'
import { keyOfTill } from '../../desk/journal.ts'
import { shopSettings } from '../../desk/shop.ts'
import { apart } from '../apart/apart.ts'
import { DATABASE_FILE, requireData } from '../storage/database.ts'
import { move } from '../storage/files.ts'
import { loadKey } from '../storage/key.ts'
import { explained, refuse as refuseData } from '../storage/refuse.ts'
import { FORMAT, type Label, readLabel } from './file.ts'
import { type PackedKey, sealKey } from './packed-key.ts'
import { changePlan, readPlan } from './plan.ts'
import { refuse } from './refuse.ts'

/** How the name of the folder starts in which a backup is put together. */
export const UNFINISHED = '.countersign-unfinished-'

interface BackupOptions {
  /** The data folder. A till may be running on it. */
  folder: string
  file: string
  /** Without one, the one chosen in Settings seals the key, if there is one. */
  passphrase?: string
  now?: number
}

/** Copies one moment of the database, and the key. Nothing else in the folder, so no third party's secret. */
export async function backUp(options: BackupOptions): Promise<{ isSealed: boolean }> {
  const { folder, file, passphrase, now = Date.now() } = options
  requireData(folder)
  if (!existsSync(dirname(file))) throw refuse('backup-folder-missing', { folder: dirname(file) })
  if (await isInTheWay(file)) throw refuse('backup-in-the-way', { file })
  const { signer, text } = await loadKey(folder)
  const key = await packKey(folder, { till: signer.id, text }, passphrase)

  let work: string | undefined
  try {
    work = mkdtempSync(join(dirname(file), UNFINISHED))
    const [copy, packed] = [join(work, 'copy'), join(work, 'packed')]
    const shop = await copyDatabase(folder, signer.id, copy)
    const label: Label = { countersign: 'backup', format: FORMAT, shop, till: signer.id, madeAt: now, key }
    writeFileSync(packed, `${JSON.stringify(label)}\n`, { mode: 0o600 })
    await pipeline(
      createReadStream(copy),
      createGzip(),
      createWriteStream(packed, { flags: 'a', flush: true }),
    )
    move(packed, file)
  } catch (error) {
    throw explained(error)
  } finally {
    if (work) await rm(work, { recursive: true, force: true })
  }

  try {
    changePlan(folder, { last: { at: now, file } })
  } catch {
    // A full data disk is a good reason for a backup, and must not fail it.
  }
  return { isSealed: 'sealed' in key }
}

async function isInTheWay(file: string): Promise<boolean> {
  const found = statSync(file, { throwIfNoEntry: false })
  if (!found) return false
  return !found.isFile() || (found.size > 0 && !(await readLabel(file).catch(() => undefined)))
}

async function packKey(
  folder: string,
  { till, text }: { till: string; text: string },
  passphrase: string | undefined,
): Promise<PackedKey> {
  if (passphrase) return { sealed: await sealKey(text, passphrase) }
  const { key } = readPlan(folder)
  return key?.till === till ? { sealed: key.sealed } : { plain: text }
}

/** Answers with the shop's name. Damaged data is refused, so that it never displaces a good backup. */
async function copyDatabase(folder: string, till: string, to: string): Promise<string> {
  const source = new Database(join(folder, DATABASE_FILE), { fileMustExist: true })
  try {
    // Within one transaction, so that a sale made meanwhile does not start the copy over.
    source.run('BEGIN')
    if (!keyOfTill(source, till)) throw refuseData('key-missing', { folder })
    await source.sqlite.backup(to)
    if (!(await apart({ file: to, job: 'isSound', input: null }))) throw refuseData('data-damaged')
    return shopSettings.get({ db: source }).name
  } finally {
    source.close()
  }
}
