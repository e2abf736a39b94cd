import { mkdtempSync, readFileSync, rmSync, statfsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The tests start Node on the same code hundreds of times. */
export const QUICK_START = {
  NODE_COMPILE_CACHE: join(import.meta.dirname, '../../node_modules/.cache/compiled'),
  // With this set, Node reads every root certificate each time it starts.
  NODE_EXTRA_CA_CERTS: '',
}

const MEMORY = '/dev/shm'
const ROOM_NEEDED = 2 ** 31

function hasMemory() {
  if (process.platform !== 'linux') return false
  // A container's is small, and runs no programs.
  if (!new RegExp(` ${MEMORY} tmpfs rw(?!.*noexec)`).test(readFileSync('/proc/mounts', 'utf8'))) return false
  const { bavail, bsize } = statfsSync(MEMORY)
  return bavail * bsize >= ROOM_NEEDED
}

/**
 * A folder for a run's files, which goes when this process ends, with whatever killed ones left in it.
 * It is in memory where that is possible, since every commit waits for the disk.
 */
export function scratchSpace() {
  const place = !process.env.TMPDIR && hasMemory() ? MEMORY : tmpdir()
  const folder = mkdtempSync(join(place, 'countersign-tests-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}
