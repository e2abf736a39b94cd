// Weighs what a first visit to the built wallet downloads. `npm run build` makes its pages.
import { gzipSync } from 'node:zlib'
import type { Browser } from '@playwright/test'
import { WALLET_PAGES } from '../../src/host/paths.ts'
import { startProvider } from './provider.ts'
import { openShop } from './wallet-shop.ts'

/** A computer also draws the link as a code, for a phone to scan. */
export const WAYS_IN = ['welcome', 'request link', 'request link on a computer'] as const

interface Visit {
  locale: string
  way: (typeof WAYS_IN)[number]
}

/**
 * Every response until the screen is whole and the network is quiet, each compressed with gzip. The service
 * worker is kept out: it stores the rest of the wallet, QR decoder included, once the page is in use.
 */
export async function firstLoadBytes(browser: Browser, { locale, way }: Visit) {
  const provider = await startProvider({ walletFolder: WALLET_PAGES })
  const hasTouch = way !== 'request link on a computer'
  const context = await browser.newContext({ locale, hasTouch, serviceWorkers: 'block' })
  try {
    const url = way === 'welcome' ? `${provider.url}/wallet/` : await (await openShop(provider)).request(3_40)
    const page = await context.newPage()
    const bodies: Promise<Buffer>[] = []
    page.on('response', (response) => bodies.push(response.body()))
    await page.goto(url)
    await page.getByText('Town Pay').waitFor()
    if (way !== 'welcome') await page.getByText('Flat white').waitFor()
    await page.evaluate(() => document.fonts.ready)
    await page.waitForLoadState('networkidle')
    return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0)
  } finally {
    await context.close()
    await provider.close()
  }
}
