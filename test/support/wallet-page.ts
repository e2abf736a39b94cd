// Drives the wallet's built pages as a customer would. `npm run build` makes them.
import { type Browser, type BrowserContextOptions, expect, type Page } from '@playwright/test'
import { toDataURL } from 'qrcode'
import { violationsOn } from './axe.ts'
import { codeOnScreen } from './screen-code.ts'

export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, locale: 'en-GB' }

type CodeName =
  | 'Payment code'
  | 'Offer code'
  | 'Request code'
  | 'My wallet code'
  | 'Coupon or gift card code'
  | 'This link as a code'

/** A phone with its own storage, on the wallet's first screen. `url` is where the pages are, or a link. */
export async function openPhone(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    ...PHONE,
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  })
  const page = await context.newPage()
  await page.goto(url)
  return walletOn(page)
}

/** The same, with an account at the provider that serves the pages, and ready to work offline. */
export async function newWallet(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const wallet = await openPhone(browser, url, options)
  await wallet.press('Set up a wallet')
  await wallet.ready()
  return wallet
}

export function walletOn(page: Page) {
  const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).click()
  const goTo = (screen: string) => page.evaluate((path) => void (location.hash = `/${path}`), screen)
  const balance = page.getByRole('region', { name: 'Balance' })

  async function paste(text: string) {
    await page.getByLabel('Or paste a code or link').fill(text)
    await press('Read')
  }

  return {
    page,
    press,
    goTo,
    paste,
    balance,
    home: () => goTo(''),
    close: () => page.context().close(),
    setOffline: (isOffline: boolean) => page.context().setOffline(isOffline),
    /** Synced once, and its pages are stored. */
    async ready() {
      await expect(balance).toContainText(/[1-9].* to spend offline/)
      await page.waitForFunction(() => navigator.serviceWorker.controller)
    },
    /** Reads a code or link from any screen. */
    async scan(text: string) {
      await goTo('scan')
      await paste(text)
    },
    /** Holds a QR code up to a camera that shows nothing else. */
    async film(text: string) {
      await page.evaluate(
        async (address) => {
          const picture = Object.assign(new Image(), { src: address })
          await picture.decode()
          const canvas = Object.assign(document.createElement('canvas'), {
            width: picture.width,
            height: picture.height,
          })
          setInterval(() => canvas.getContext('2d')!.drawImage(picture, 0, 0), 100)
          navigator.mediaDevices.getUserMedia = async () => canvas.captureStream()
        },
        await toDataURL(text, { scale: 6 }),
      )
      await goTo('scan')
    },
    shownCode: (name: CodeName) => codeOnScreen(page, name),
    async copiedLink() {
      await press('Copy link')
      await expect(page.getByText('Link copied.')).toBeVisible()
      return page.evaluate(() => navigator.clipboard.readText())
    },
    pay: () => press(/^Pay /),
    async enterPin(pin: string) {
      const dialog = page.getByRole('dialog', { name: 'Enter your PIN' })
      await expect(dialog.getByText('No digits entered')).toBeAttached()
      for (const digit of pin) await dialog.getByRole('button', { name: digit, exact: true }).click()
      await press('Confirm')
    },
    /** An entry's outcome, such as Paid, Received or Waiting to sync. */
    shows: (outcome: string) =>
      expect(page.getByRole('heading', { name: outcome, exact: true })).toBeVisible(),
    violations: () => violationsOn(page),
  }
}

export type WalletPage = ReturnType<typeof walletOn>
