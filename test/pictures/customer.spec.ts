import { join } from 'node:path'
import { expect, type Page, test } from '@playwright/test'
import { cleanUp, serveTill } from '../support/processes.ts'
import { openPhone } from '../support/wallet-page.ts'

test.use({ viewport: { width: 1280, height: 800 }, colorScheme: 'light', hasTouch: true })
test.afterEach(cleanUp)

async function picture(page: Page, name: string) {
  await page.mouse.move(0, 0)
  await page.evaluate(() => document.fonts.ready)
  const path = join(import.meta.dirname, '../../docs/pictures', `${name}.png`)
  await page.screenshot({ path, scale: 'css', animations: 'disabled' })
}

async function orderBreakfast(till: Awaited<ReturnType<typeof serveTill>>) {
  const goods: { id: string; name: string }[] = await till.call('kiosk.goods')
  for (const name of ['Flat white', 'Croissant']) {
    await till.call('order.add', { good: goods.find((good) => good.name === name)!.id, quantity: '2' })
  }
}

test('the kiosk', async ({ page }) => {
  const till = await serveTill()
  await till.call('kiosk.start')
  await orderBreakfast(till)
  await page.goto(till.url)
  await expect(page.getByTitle('Croissant', { exact: true })).toBeVisible()
  await picture(page, 'kiosk')
})

test('the wallet', async ({ browser }) => {
  const till = await serveTill()
  const { walletUrl } = (await till.call('shop.status')).demo
  const wallet = await openPhone(browser, walletUrl, { viewport: { width: 390, height: 780 } })
  const { page } = wallet
  await wallet.ready()
  await orderBreakfast(till)
  await wallet.scan((await till.call('checkout.start')).order.request.link)
  await expect(page.getByLabel('Welcome: 10% off')).toBeVisible()
  await picture(page, 'wallet-review')

  await wallet.pay()
  await expect(page.getByRole('heading', { name: /^Receipt/ })).toBeVisible()
  await picture(page, 'wallet-paid')

  await wallet.home()
  await expect(wallet.balance).toBeVisible()
  await picture(page, 'wallet-home')
  await wallet.close()
})
