import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { violationsOn } from './axe.ts'
import { serveTill, tempFolder } from './processes.ts'

/** A till in its own folder, open in the page. Leaving its demo stays inside that folder too. */
export async function openOffice(page: Page, { demo = true, path = '/sales' } = {}) {
  const till = await serveTill({ demo, folder: join(tempFolder(), 'till') })
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /^[A-Z]\w*Error/.test(message.text()) && faults.push(message.text()))
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.goto(`${till.url}#${path}`)

  const dialog = page.locator('dialog[open]').last()
  const within = async () => ((await dialog.count()) ? dialog : page)
  const press = async (name: string) => (await within()).getByRole('button', { name, exact: true }).click()

  return {
    till,
    dialog,
    press,
    go: (name: string) => page.getByRole('link', { name, exact: true }).click(),
    sees: (text: string | RegExp) =>
      expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible(),
    async fill(fields: Record<string, string>) {
      for (const [label, value] of Object.entries(fields))
        await (await within()).getByLabel(label, { exact: true }).fill(value)
    },
    async enterPin(name: string, pin: string) {
      await page.getByRole('radio', { name, exact: true }).check()
      for (const digit of pin) await press(digit)
      await page.keyboard.press('Enter')
    },
    /** With its own timestamps, so that a busy machine cannot turn it into typing. */
    async scan(text: string) {
      const cdp = await page.context().newCDPSession(page)
      const start = Date.now() / 1000
      const keys = [...text, 'Enter'].map((key, index) =>
        cdp.send('Input.dispatchKeyEvent', {
          type: 'keyDown',
          key,
          code: key === 'Enter' ? key : `${/\d/.test(key) ? 'Digit' : 'Key'}${key}`,
          modifiers: /^[A-Z]$/.test(key) ? 8 : 0,
          timestamp: start + index * 0.002,
        }),
      )
      await Promise.all(keys)
    },
    /** No script has failed, no message is missing, and axe finds nothing. */
    async check(name: string) {
      expect(faults, name).toEqual([])
      await expect(page.locator('body'), name).not.toContainText(
        /\b(shell|office|setUp|sales|sync|coupons|settings|receipt)\.[a-z]/,
        { useInnerText: true },
      )
      expect.soft(await violationsOn(page), name).toEqual([])
    },
  }
}
