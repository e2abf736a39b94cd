import { expect, test } from '@playwright/test'
import { openEvents } from '../support/http.ts'
import { cleanUp, serveTill } from '../support/processes.ts'
import { openPhone } from '../support/wallet-page.ts'

test.afterEach(cleanUp)

test('the demo’s wallet sets itself up once it can, and talks to the real till', async ({ browser }) => {
  const till = await serveTill()
  const events = await openEvents(till.url)
  await till.call('demo.connect', { till: true, phone: false })
  const wallet = await openPhone(browser, (await till.call('shop.status')).demo.walletUrl)
  const { page } = wallet
  await expect(page.getByText('Demo wallet: no real money')).toBeVisible()
  await expect(page.getByText('Opening your demo account')).toBeVisible()
  await till.call('demo.connect', { till: true, phone: true })
  await wallet.ready()

  async function scanTill(code: string) {
    await till.call('demo.show', { code })
    await wallet.goTo('scan')
    await wallet.press('Scan the till’s screen')
  }
  async function charge(price: string) {
    await till.call('order.addCustom', { name: 'Hamper', price, taxes: [] })
    await scanTill((await till.call('checkout.start')).order.request.link)
  }
  async function showToTill() {
    await wallet.press('Show to the till')
    await till.call('scan', { text: (await events.next('scanned')).text })
  }

  await till.call('order.addGiftCard', { amount: 15_00 })
  const { id, revision } = (await till.call('checkout.start')).order.request
  await till.call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered: 15_00 } })
  await scanTill((await till.call('sales.finished')).walletCode)
  await wallet.shows('Paid')

  const receipt = page.getByRole('heading', { name: /^Receipt A-\d+/ })
  // Both online: a gift card pays all of one sale and part of the next, with no second scan.
  for (const next of [receipt, page.getByRole('button', { name: /^Pay €[45]\./ })]) {
    await charge('10.00')
    await page.getByRole('checkbox', { name: 'Gift card' }).check()
    await wallet.press('Update the price')
    await expect(next).toBeVisible()
  }
  await wallet.pay()
  await expect(receipt).toBeVisible()

  await till.call('demo.connect', { till: false, phone: false })
  await charge('20.00')
  await page.getByLabel('Welcome: 10% off').check()
  await wallet.press('Update the price')
  await showToTill()
  await scanTill((await till.call('order.current')).order.request.link)
  await expect(page.getByText('10% off · Applied')).toBeVisible()
  await wallet.pay()
  await showToTill()
  expect(await wallet.violations()).toEqual([])
  await scanTill((await till.call('sales.finished')).walletCode)
  await expect(page.getByText('You earned a coupon')).toBeVisible()
  await expect(page.getByText('not the ones you approved')).toBeHidden()
  await Promise.all([events.close(), wallet.close()])
})
