// Starts the built command line as a person would. `npm ci` or `npm run build` makes it.
import { spawn, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { QUICK_START } from './scratch.ts'

export const BIN = join(import.meta.dirname, '../../out/main/bin.js')

// Playwright forces colour, and Node warns on standard error where NO_COLOR is set too.
const environment = () => ({ ...process.env, ...QUICK_START, FORCE_COLOR: undefined })

const endings = new Set<() => Promise<unknown>>()
const folders: string[] = []

/** Removed by `cleanUp`. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-'))
  folders.push(folder)
  return folder
}

/** For `afterEach`: ends every process that this file started, and removes every folder it made. */
export async function cleanUp() {
  await Promise.all([...endings].map((end) => end()))
  endings.clear()
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
}

/** Runs a command to its end. */
export function run(args: string[], input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    env: environment(),
    encoding: 'utf8',
    timeout: 100_000,
  })
  return { status, stdout, stderr }
}

interface StartOptions {
  env?: NodeJS.ProcessEnv
  cwd?: string
  nodeArgs?: string[]
  /** In place of this checkout's bin. */
  program?: string[]
}

/** Starts a command that keeps running, and waits for the address it prints. */
export async function start(args: string[], options: StartOptions = {}) {
  const { env, cwd, nodeArgs = [], program = [process.execPath, ...nodeArgs, BIN] } = options
  const child = spawn(program[0]!, [...program.slice(1), ...args], { cwd, env: { ...environment(), ...env } })
  const output = { stdout: '', stderr: '' }
  // "close" waits for everyone who holds the streams, and so for any process it handed over to.
  const closed = once(child, 'close').then(([status, signal]) => ({ status, signal }))
  const end = (signal: NodeJS.Signals) => {
    child.kill(signal)
    return closed
  }
  endings.add(() => end('SIGKILL'))

  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.setEncoding('utf8').on('data', (text) => {
      const address = /http:\/\/\S+(?=\s)/.exec((output.stdout += text))
      if (address) resolve(address[0])
    })
    void closed.then(() => reject(new Error(`"${args.join(' ')}" ended early: ${output.stderr}`)))
  })
  return { url, output, kill: () => end('SIGKILL'), stop: () => end('SIGTERM') }
}

let filled: { hour: string; folder: string } | undefined

/** Puts a new demo in the folder. Filling one takes seconds, so each process copies one that it keeps. */
export async function copyOfDemo(folder = tempFolder()) {
  // Its history ends on the day it was filled.
  const hour = new Date().toISOString().slice(0, 13)
  if (filled?.hour !== hour) {
    // It goes with the run's `scratchSpace`.
    const original = mkdtempSync(join(tmpdir(), 'countersign-demo-'))
    await (await start(['serve', '--port', '0', '--demo', '--data', original])).stop()
    filled = { hour, folder: original }
  }
  cpSync(filled.folder, folder, { recursive: true })
  return folder
}

/** `restart` kills it if need be, and starts it again on the same folder. `url` follows. */
async function restartable(folder: string, args: (previousUrl?: string) => string[]) {
  const running = {
    ...(await start([...args(), '--data', folder])),
    folder,
    async restart() {
      await running.kill()
      Object.assign(running, await start([...args(running.url), '--data', folder]))
    },
  }
  return running
}

/** `countersign serve`. Each launch has its own address, so open `url` again after a restart. */
export async function serveTill({ folder = tempFolder(), demo = true } = {}) {
  if (demo && !(existsSync(folder) && readdirSync(folder).length > 0)) await copyOfDemo(folder)
  const running = await restartable(folder, () => ['serve', '--port', '0', ...(demo ? ['--demo'] : [])])
  return Object.assign(running, {
    call: (command: string, input?: unknown) => callTill(running.url, command, input),
  })
}

/** Calls a command as a page would, and gives its value. A refusal is thrown, with its `code`. */
export async function callTill(url: string, command: string, input: unknown = {}) {
  const response = await fetch(new URL('api/call', url), {
    method: 'POST',
    body: JSON.stringify({ command, input, operation: randomUUID() }),
  })
  const answer = await response.json()
  if (!answer.ok) throw Object.assign(new Error(`${command}: ${answer.failure.message}`), answer.failure)
  return answer.value
}

/** `countersign server`. It comes back on the same port, because tills and wallets remember its address. */
export function serveProvider({ folder = tempFolder(), args = [] as string[] } = {}) {
  return restartable(folder, (url) => ['server', '--port', url ? new URL(url).port : '0', ...args])
}
