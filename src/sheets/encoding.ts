import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { guessCodePage, NON_ASCII } from './code-pages.ts'
import { refuse } from './refuse.ts'

export interface Encoding {
  name: string
  /** Where the file does not say which it is: a piece of its text, for a person to check. */
  guessedFrom?: string
}

const SAMPLE_BYTES = 32_768

const MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' }

/** The lines that are not plain ASCII, from the first piece of the file that is not UTF-8. */
async function linesNotInUtf8(path: string): Promise<Buffer | undefined> {
  let rest = Buffer.alloc(0)
  let sample = ''
  for await (const chunk of createReadStream(path, { highWaterMark: 4 * SAMPLE_BYTES })) {
    const bytes = Buffer.concat([rest, chunk as Buffer])
    // Keeps a letter that the chunk's end has cut in two for the next round.
    let end = bytes.length
    while (end > bytes.length - 4 && (bytes[end - 1] ?? 0) >= 0x80) if ((bytes[--end] ?? 0) >= 0xc0) break
    rest = bytes.subarray(end)
    if (sample || !isUtf8(bytes.subarray(0, end))) {
      const lines = bytes.toString('latin1').split(/[\r\n]/)
      sample += `${lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n')}\n`
    }
    if (sample.length >= SAMPLE_BYTES) break
  }
  if (!sample && !isUtf8(rest)) return rest
  return sample ? Buffer.from(sample.slice(0, SAMPLE_BYTES), 'latin1') : undefined
}

export async function detectEncoding(path: string, start: Buffer, given?: string): Promise<Encoding> {
  const marked = Object.entries(MARKS).find(([mark]) => start.toString('hex', 0, 4).startsWith(mark))
  if (marked) return { name: marked[1] }
  if (given !== undefined) {
    if (!iconv.encodingExists(given)) throw refuse('encoding-unknown', { encoding: given })
    return { name: given }
  }

  const [even = 0, odd = 0] = [0, 1].map(
    (side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length,
  )
  if (Math.abs(even - odd) > start.length / 16) return { name: odd > even ? 'utf-16le' : 'utf-16be' }
  if (start.filter((byte) => byte < 9).length > 2 + start.length / 100) throw refuse('file-not-a-table')

  const sample = await linesNotInUtf8(path)
  if (!sample) return { name: 'utf-8' }
  const asUtf8 = sample.toString().match(NON_ASCII) ?? []
  // A few broken bytes do not make it another encoding.
  if (asUtf8.filter((char) => char === '\ufffd').length * 2 <= asUtf8.length) return { name: 'utf-8' }
  const name = guessCodePage(sample)
  const text = iconv.decode(sample, name)
  const at = text.search(/[^\p{ASCII}]/u)
  const before = /[^,;\t\n"|]{0,20}$/.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? ''
  return { name, guessedFrom: before + (/^[^,;\t\n"|]{1,20}/.exec(text.slice(at))?.[0] ?? '') }
}

/** Without its byte order mark. */
export async function* decodeFile(
  path: string,
  encoding: string,
): AsyncGenerator<{ text: string; bytes: number }> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding)
  let bytes = 0
  for await (const chunk of createReadStream(path, { highWaterMark: SAMPLE_BYTES })) {
    bytes += (chunk as Buffer).length
    yield { text: decoder.write(chunk as Buffer), bytes }
  }
  yield { text: decoder.end() ?? '', bytes }
}
