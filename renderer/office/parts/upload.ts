import { base64 } from '@scure/base'
import { call } from '../../shell/till.ts'

/** As Base64 this stays under the megabyte that one command may carry. */
const PIECE_BYTES = 700_000

/** Answers with the id by which a command can then name the file. */
export async function uploadFile(file: File, onProgress?: (percent: number) => void): Promise<string> {
  const [id, { size }] = [crypto.randomUUID(), file]
  // An empty file is sent too, for the till to refuse.
  for (let offset = 0; offset === 0 || offset < size; offset += PIECE_BYTES) {
    onProgress?.(offset && Math.floor((100 * offset) / size))
    const piece = await file.slice(offset, offset + PIECE_BYTES).arrayBuffer()
    await call('uploads.append', { id, size, offset, base64: base64.encode(new Uint8Array(piece)) })
  }
  return id
}
