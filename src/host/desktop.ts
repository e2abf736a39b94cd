import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const DOWNLOAD_TIMEOUT_MS = 300_000

/** Electron's binary, or why it cannot run here. */
type Found = { binary: string; reason?: never } | { binary?: never; reason: string }

interface Machine {
  platform: string
  env: NodeJS.ProcessEnv
  isRoot: boolean
  /** The `electron` package's folder. */
  electron: string | undefined
}

export function thisMachine(): Machine {
  const machine = { platform: process.platform, env: process.env, isRoot: process.getuid?.() === 0 }
  try {
    return { ...machine, electron: dirname(createRequire(import.meta.url).resolve('electron/package.json')) }
  } catch {
    return { ...machine, electron: undefined }
  }
}

/** The package comes without its binary. Outside tests, this downloads it the first time it could be used. */
export function findElectron({ platform, env, isRoot, electron } = thisMachine()): Found {
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return { reason: 'there is no display' }
  if (platform === 'linux' && isRoot) return { reason: 'Electron’s sandbox does not run as root' }
  if (electron === undefined) return { reason: 'Electron is not installed' }

  const tried = join(electron, 'download-failed')
  const isTest = Boolean(env.CI) || env.NODE_ENV === 'test'
  if (!binaryIn(electron) && !isTest && !existsSync(tried)) download(electron, tried)
  const binary = binaryIn(electron)
  // Not `npx install-electron`, which finds nothing beside a global install.
  const command = `"${process.execPath}" "${installerIn(electron)}"`
  return binary ? { binary } : { reason: `Electron is not downloaded (${command} gets it)` }
}

const installerIn = (electron: string): string => join(electron, 'install.js')

// Importing the package would give this too, but would start the download unasked.
function binaryIn(electron: string): string | undefined {
  const pointer = join(electron, 'path.txt')
  const binary = existsSync(pointer) ? join(electron, 'dist', readFileSync(pointer, 'utf8')) : undefined
  return binary && existsSync(binary) ? binary : undefined
}

function download(electron: string, failureMark: string): void {
  console.error('Downloading Electron, just this once…')
  const { status } = spawnSync(process.execPath, [installerIn(electron)], {
    stdio: 'ignore',
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  try {
    // A shop with no network must not wait for this at every start.
    if (status !== 0) writeFileSync(failureMark, '')
  } catch {
    // The folder is read-only, which is also why the download failed.
  }
}
