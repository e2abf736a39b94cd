import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { json, text } from 'node:stream/consumers'
import { type Client, clientOf } from '../../src/till/client.ts'
import type { Answer } from '../../src/till/service.ts'
import { BIN } from '../support/processes.ts'

export const PIN = '2468'

const MB = 1e6

/** The built `countersign` command in a process of its own. */
export function launch(...args: string[]) {
  const child = spawn(
    process.execPath,
    ['--expose-gc', '--import', join(import.meta.dirname, 'probe.js'), BIN, ...args],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
    },
  )
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  const [said, peak] = [text(child.stderr!), text(child.stdio[4] as Readable)]
  const firstLine = once(child.stdout!, 'data').then(([data]) => String(data).split('\n')[0])
  const ended = once(child, 'close').then(async ([status]) => {
    process.off('exit', kill)
    if (status !== 0) throw new Error(`countersign ${args.join(' ')} failed: ${await said}`)
    return { peakMb: Number(await peak) / MB }
  })

  return {
    ended,
    firstLine: Promise.race([firstLine, ended.then(() => '')]),
    async residentMb({ collected = false } = {}) {
      child.send({ collected })
      return (await once(child, 'message'))[0] / MB
    },
    async stop() {
      child.kill('SIGTERM')
      await ended
    },
  }
}

export async function signIn(call: Client) {
  const [{ id }] = await call('staff.list', {})
  await call('staff.signIn', { staff: id, pin: PIN })
}

/** `fetch` would take as long as the till does. */
async function post(url: string, body: unknown) {
  const [response] = await once(request(url, { method: 'POST' }).end(JSON.stringify(body)), 'response')
  return json(response) as Promise<Answer>
}

/** `countersign serve`, with the owner signed in. `call` goes over HTTP, as a page's does. */
export async function serve(folder: string) {
  const running = launch('serve', '--port', '0', '--data', folder)
  const url = await running.firstLine
  const call = clientOf({ call: (given) => post(`${url}api/call`, given) })
  await signIn(call)
  return { ...running, url, call }
}
