// Drives the till's built pages as a cashier would. `npm run build` makes them.
import { setTimeout } from 'node:timers/promises'
import { expect, type Page } from '@playwright/test'
import { BURST_GAP_MS } from '../../renderer/ui/scan-detector.ts'
import { toFrames } from '../../src/protocol/envelope/frames.ts'
import { violationsOn } from './axe.ts'
import { codeOnScreen } from './screen-code.ts'

type CodeName =
  | 'Payment request'
  | 'Decline code'
  | 'Receipt code'
  | 'Pay link code'
  | 'Refund code'
  | `Bank code for ${string}`

interface Keystroke {
  key: string
  code?: string
}

/** Opens the Sell screen at the address that `countersign serve` printed. */
export async function openCounter(page: Page, url: string) {
  await page.goto(url)
  const counter = await counterOn(page)
  await counter.cart.or(counter.paid).waitFor()
  return counter
}

export async function counterOn(page: Page) {
  const cart = page.getByRole('region', { name: 'Cart' })
  const checkout = page.getByRole('region', { name: 'Checkout' })
  const paid = page.getByRole('region', { name: 'Paid' })
  const dialog = page.getByRole('dialog')
  const session = await page.context().newCDPSession(page)
  const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).click()

  /** Keys with their own times, so that a busy machine cannot turn a scan into typing, or typing into a scan. */
  let lastKeyAt = 0
  async function strike(keys: Keystroke[], gapMs: number) {
    const start = Math.max(Date.now(), lastKeyAt + 400)
    const events = keys.map(({ key, code }, index) => ({
      ...(key === '\n'
        ? { key: 'Enter', code: 'Enter', text: '\r', windowsVirtualKeyCode: 13 }
        : { key, code, text: key }),
      timestamp: (lastKeyAt = start + index * gapMs) / 1000,
    }))
    await Promise.all(
      events.map((event) => session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event })),
    )
    // An Enter with the real time must come after a scan's own, or it passes for a second ending.
    if (gapMs < BURST_GAP_MS) await setTimeout(Math.max(0, lastKeyAt + 2 * BURST_GAP_MS - Date.now()))
  }
  const keysOf = (text: string) => [...text].map((key) => ({ key }))

  return {
    page,
    cart,
    checkout,
    paid,
    dialog,
    press,
    lines: cart.getByRole('listitem'),
    total: cart.getByRole('status', { name: 'Total' }),
    receipt: page.getByRole('article', { name: /^Receipt/ }),
    tile: (name: string) => page.getByRole('region', { name: 'Items' }).getByTitle(name, { exact: true }),
    /** At a person's speed. A line feed is Enter. */
    type: (text: string) => strike(keysOf(text), 120),
    /** As a scanner sends them, with its Enter. */
    scanKeys: (keys: Keystroke[]) => strike([...keys, { key: '\n' }], 4),
    /** A scanner's keys, frame by frame if it is long. They arrive in one go, so that no timer comes between. */
    async scan(code: string) {
      for (const frame of toFrames(code)) {
        await page.evaluate((text) => {
          // Long before now, so that the next real key is not taken for part of it.
          const timeStamp = { value: performance.now() - 1000 }
          // A key that is no character ends whatever was being typed.
          for (const key of ['Unidentified', ...text, 'Enter']) {
            const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })
            document.activeElement!.dispatchEvent(Object.defineProperty(event, 'timeStamp', timeStamp))
          }
        }, frame)
      }
    },
    /** Much quicker than a thousand keys. */
    paste: (text: string) =>
      page.evaluate((pasted) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text', pasted)
        document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
      }, text),
    async charge() {
      await press(/^Charge/)
      await checkout.waitFor()
    },
    payBy: (method: string) =>
      checkout.getByRole('button', { name: new RegExp(`^${method} [^a-z]`) }).click(),
    shownCode: (name: CodeName) => codeOnScreen(page, name),
    says: (text: string | RegExp) => expect(page.getByText(text).last()).toBeVisible(),
    violations: () => violationsOn(page),
  }
}

export type CounterPage = Awaited<ReturnType<typeof openCounter>>
