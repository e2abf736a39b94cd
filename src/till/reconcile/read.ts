import { readFile, stat } from 'node:fs/promises'
import { unzipSync } from 'fflate'
import { Refusal } from '../../refusal.ts'
import { refuse as refuseFile } from '../../sheets/refuse.ts'
import { MEGABYTE } from '../../sheets/rows.ts'
import { readCamt } from './camt.ts'
import { refuse } from './refuse.ts'
import type { Spelling, StatementLine } from './statement.ts'
import { readTable } from './table.ts'
import { xmlText } from './xml.ts'

const MAX_STATEMENT_MB = 32

function checkSize(bytes: number): void {
  if (bytes > MAX_STATEMENT_MB * MEGABYTE) throw refuse('statement-too-large', { limit: MAX_STATEMENT_MB })
}

async function bytesOf(path: string): Promise<Buffer> {
  const unreadable = ({ code = 'unknown' }: NodeJS.ErrnoException): never => {
    throw refuseFile('file-unreadable', { reason: code })
  }
  const file = await stat(path).catch(unreadable)
  if (!file.isFile()) throw refuseFile('file-unreadable', { reason: 'it is not a plain file' })
  checkSize(file.size)
  return readFile(path).catch(unreadable)
}

/** Many banks hand over CAMT as a zip file with a statement for each day. A workbook is a zip file too. */
function zippedXml(bytes: Buffer): string[] | undefined {
  if (bytes.toString('hex', 0, 4) !== '504b0304' || bytes.includes('[Content_Types].xml')) return undefined
  let size = 0
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        checkSize((size += originalSize))
        return /\.xml$/i.test(name) && !name.startsWith('__MACOSX/')
      },
    })
    const texts = Object.values(files).map((file) => xmlText(Buffer.from(file)) ?? '')
    if (texts.length === 0) throw refuse('statement-not-camt')
    return texts
  } catch (error) {
    throw error instanceof Refusal ? error : refuse('statement-damaged', { reason: (error as Error).message })
  }
}

/** The lines of each statement file in it. It goes by the content, whatever the file is called. */
export async function readStatements(path: string, spelling: Spelling = {}): Promise<StatementLine[][]> {
  const bytes = await bytesOf(path)
  const xml = zippedXml(bytes) ?? xmlText(bytes)
  return xml === undefined ? [await readTable(path, spelling)] : [xml].flat().map(readCamt)
}
