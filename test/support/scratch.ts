import { readFileSync, statfsSync } from 'node:fs'
import { tmpdir } from 'node:os'

const MEMORY = '/dev/shm'
const ROOM_NEEDED = 2 ** 31

/** Where tests keep their files: in memory where that is possible, since every commit waits for the disk. */
export function scratchSpace() {
  if (process.env.TMPDIR || process.platform !== 'linux') return tmpdir()
  // A container's is small, and runs no programs.
  const isUsable = new RegExp(` ${MEMORY} tmpfs rw(?!.*noexec)`).test(readFileSync('/proc/mounts', 'utf8'))
  if (!isUsable) return tmpdir()
  const { bavail, bsize } = statfsSync(MEMORY)
  return bavail * bsize >= ROOM_NEEDED ? MEMORY : tmpdir()
}
