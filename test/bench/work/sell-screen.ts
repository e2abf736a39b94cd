// Times are taken inside the page, from the key's own time stamp to the end of the frame that shows the answer.
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { BURST_GAP_MS } from '../../../renderer/ui/scan-detector.ts'
import { serve } from '../launch.ts'
import { openTab } from '../tab.ts'

const KEY_GAP_MS = 4
/** Long enough that typing does not pass for a scan. */
const PAUSE_MS = 2 * BURST_GAP_MS

interface Painted {
  ms: number
  /** The names that the till found, and those that the frame shows. */
  hits: string[]
  tiles: string[]
  lastLine?: string
}

declare const window: Window & { painted: Promise<Painted>; expectAnswer(command: string): void }

/** Runs in the page, and changes nothing that it does. */
function watchPage() {
  let keyAt = 0
  let expected: { command: string; resolve(painted: Painted): void } | undefined
  addEventListener('keydown', ({ timeStamp }) => (keyAt = timeStamp), { capture: true })
  window.expectAnswer = (command) => {
    window.painted = new Promise((resolve) => (expected = { command, resolve }))
  }

  function afterNextFrame(resolve: (painted: Painted) => void, answer: unknown) {
    requestAnimationFrame(() => {
      const lastLine = document.querySelector('.cart-line:last-child .name')?.textContent
      const tiles = [...document.querySelectorAll<HTMLElement>('.good-tile')].map(({ title }) => title)
      const hits = Array.isArray(answer) ? answer.map(({ name }) => name) : []
      // A message posted from here is delivered once this frame has been laid out and painted.
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => resolve({ ms: performance.now() - keyAt, hits, tiles, lastLine })
      port2.postMessage(null)
    })
  }

  const send = window.fetch
  window.fetch = async (url, init) => {
    const waiting =
      expected?.command === JSON.parse(String(init?.body ?? '{}')).command ? expected : undefined
    const response = await send(url, init)
    const read = response.json.bind(response)
    response.json = async () => {
      const answer = await read()
      if (waiting) afterNextFrame(waiting.resolve, answer.value)
      return answer
    }
    return response
  }
}

export async function openSellScreen({ folder, items }: { folder: string; items: number }) {
  const { url, call, stop } = await serve(folder)
  await call('order.clear', {})
  const tab = await openTab()
  await tab.open(url, watchPage)
  while (!(await tab.evaluate(`document.querySelector('.good-tile') !== null`))) await setTimeout(100)

  async function paintAfter(command: string, keys: string[], pause = PAUSE_MS): Promise<Painted> {
    await tab.evaluate(`expectAnswer('${command}')`)
    const painted = tab.evaluate('painted')
    // A pause of any length, so that keys fall anywhere within a frame.
    await setTimeout(pause + Math.random() * 17)
    await press(keys)
    return painted
  }

  /** At a fast scanner's pace. Only the last key has the real time, so that a late timer here cannot split a scan. */
  async function press(keys: string[]) {
    const [start, sent] = [Date.now(), [] as Promise<unknown>[]]
    for (const [at, key] of keys.entries()) {
      const timestamp = at < keys.length - 1 ? (start + at * KEY_GAP_MS) / 1000 : undefined
      const text = { Enter: '\r', Delete: '', Escape: '' }[key] ?? key
      sent.push(tab.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text, timestamp }))
      await setTimeout(KEY_GAP_MS)
    }
    await Promise.all(sent)
  }

  return {
    items,
    call,
    close: () => tab.close().then(stop),

    /** Adds a line, and takes it off again. */
    async scan({ name, barcode }: { name: string; barcode: string }) {
      const { ms, lastLine } = await paintAfter('scan', [...barcode, 'Enter'])
      assert.equal(lastLine, name)
      await paintAfter('order.removeLine', ['Delete'], 0)
      return ms
    },

    /** Answers with a time for each key that changes what is asked. */
    async search(text: string) {
      const times = []
      await tab.evaluate(`document.querySelector('[role=searchbox]').focus()`)
      for (const key of text) {
        if (key === ' ') await tab.send('Input.insertText', { text: key })
        else {
          const { ms, hits, tiles } = await paintAfter('catalog.search', [key])
          assert.deepEqual(tiles, hits)
          times.push(ms)
        }
      }
      await press(['Escape'])
      return times
    },
  }
}

export type SellScreen = Awaited<ReturnType<typeof openSellScreen>>
