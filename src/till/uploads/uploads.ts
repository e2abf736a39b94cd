import { appendFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import * as z from 'zod'
import { byId, errand } from '../../desk/command.ts'
import { remembered, type Till } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { refusals } from '../../refusal.ts'
import { checkFileSize } from '../../sheets/sheet.ts'

const refuse = refusals({ 'upload-interrupted': 'The file did not arrive whole. Choose it again.' })

/** A file from a page, in a temporary folder of its own. */
export interface Upload {
  id: string
  path: string
  size: number
  received: number
}

/** `size` is the whole file's. */
const pieceInput = byId.extend({
  size: z.int().min(0),
  offset: z.int().min(0),
  base64: z.base64().max(1_000_000),
})

/** One file arrives at a time, and a new one takes its place. */
const arriving = remembered((): { upload?: Upload } => ({}))

function append(till: Till, { id, size, offset, base64 }: z.output<typeof pieceInput>): null {
  const state = arriving(till)
  if (offset === 0 && state.upload?.id !== id) {
    checkFileSize(size)
    dropArriving(till)
    state.upload = {
      id,
      size,
      received: 0,
      path: join(mkdtempSync(join(tmpdir(), 'countersign-upload-')), 'file'),
    }
  }
  const [{ upload }, bytes] = [state, Buffer.from(base64, 'base64')]
  if (upload?.id !== id || offset > upload.received || offset + bytes.length > upload.size)
    throw refuse('upload-interrupted')
  // A piece that is sent again is there already.
  const fresh = bytes.subarray(upload.received - offset)
  appendFileSync(upload.path, fresh)
  upload.received += fresh.length
  return null
}

/** Hands over a file that has arrived whole. Whoever takes it has to remove it. */
export function takeUpload(till: Till, id: string): Upload {
  const { upload } = arriving(till)
  if (upload?.id !== id || upload.received < upload.size) throw refuse('upload-interrupted')
  delete arriving(till).upload
  return upload
}

export function removeUpload({ path }: Upload): void {
  rmSync(dirname(path), { recursive: true, force: true })
}

function dropArriving(till: Till): void {
  const { upload } = arriving(till)
  if (upload) removeUpload(upload)
  delete arriving(till).upload
}

export const uploads = {
  commands: {
    /** One piece of a file that is too large for one command. Another command then names the file by its id. */
    'uploads.append': errand('manager', pieceInput, append),
  },
  start: async (till) => async () => dropArriving(till),
} satisfies Feature
