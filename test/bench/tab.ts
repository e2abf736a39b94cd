// Playwright hides scrollbars, which makes layout cheaper than a cashier's, and watches requests, which slows them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { chromiumOptions } from '../support/programs.ts'
import { scratchFolder } from './data/folders.ts'

async function startChromium() {
  const { executablePath, args } = chromiumOptions()
  if (!executablePath) throw new Error('Install Chromium, or name it in CHROMIUM.')
  const own = ['--headless', '--remote-debugging-port=0', `--user-data-dir=${scratchFolder()}`, 'about:blank']
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const child = spawn(executablePath, [...args, ...asRoot, ...own], { stdio: ['ignore', 'ignore', 'pipe'] })
  process.once('exit', () => child.kill())
  for await (const line of createInterface(child.stderr)) {
    const host = /^DevTools listening on ws:\/\/([^/]+)/.exec(line)?.[1]
    if (host) return { host, ended: once(child.stderr.resume(), 'close') }
  }
  throw new Error('Chromium did not start.')
}

/** One page in a Chromium of its own, driven by the DevTools protocol. */
export async function openTab() {
  const { host, ended } = await startChromium()
  const target = await (await fetch(`http://${host}/json/new`, { method: 'PUT' })).json()
  const socket = new WebSocket(target.webSocketDebuggerUrl)
  await once(socket, 'open')

  const answers = new EventTarget()
  socket.onmessage = ({ data }) => {
    const detail = JSON.parse(data)
    answers.dispatchEvent(new CustomEvent(String(detail.id ?? detail.method), { detail }))
  }
  let sent = 0

  async function send(method: string, params: object = {}) {
    socket.send(JSON.stringify({ id: ++sent, method, params }))
    const [{ detail }] = await once(answers, String(sent), { signal: AbortSignal.timeout(60_000) })
    const fault = detail.error ?? detail.result.exceptionDetails
    if (fault) throw new Error(`${method}: ${JSON.stringify(fault)}`)
    return detail.result
  }

  return {
    send,
    /** `prepare` runs ahead of the page's own scripts. */
    async open(url: string, prepare: () => void) {
      await send('Emulation.setDeviceMetricsOverride', {
        width: 1366,
        height: 768,
        deviceScaleFactor: 1,
        mobile: false,
      })
      await send('Page.enable')
      await send('Page.addScriptToEvaluateOnNewDocument', { source: `(${prepare})()` })
      await Promise.all([once(answers, 'Page.loadEventFired'), send('Page.navigate', { url })])
    },
    async evaluate(expression: string) {
      return (await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result
        .value
    },
    async close() {
      socket.send(JSON.stringify({ id: ++sent, method: 'Browser.close' }))
      await ended
    },
  }
}
