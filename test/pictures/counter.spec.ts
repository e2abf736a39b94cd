import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { cleanUp, serveTill } from '../support/processes.ts'
import { openCounter } from '../support/till-page.ts'

test.use({ viewport: { width: 1280, height: 800 }, colorScheme: 'light' })
test.afterEach(cleanUp)

test('a sale, from the cart to Paid', async ({ page }) => {
  const till = await serveTill()
  const counter = await openCounter(page, till.url)
  async function take(name: string) {
    await page.mouse.move(400, 0)
    await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())))
    const path = join(import.meta.dirname, `../../docs/pictures/${name}.png`)
    await page.screenshot({ path, animations: 'disabled' })
  }

  const goods: { id: string; name: string }[] = await till.call('catalog.grid')
  const add = (name: string, choice = {}) =>
    till.call('order.add', { good: goods.find((good) => good.name === name)!.id, ...choice })
  await add('Flat white', { quantity: '2', options: ['oat'] })
  await add('Croissant', { quantity: '2' })
  await add('Apples', { quantity: '0.575' })
  await add('Cinnamon bun')
  await add('Sourdough loaf')
  await till.call('order.addCoupon', { code: 'WELCOME10' })
  await expect(counter.cart).toContainText('Welcome: 10% off')
  await counter.says('All synced')
  await take('sell')

  await counter.charge()
  await page.getByRole('img', { name: 'Payment request' }).waitFor()
  await take('checkout')

  await counter.payBy('Cash')
  await counter.press('€30.00')
  await counter.receipt.waitFor()
  await take('paid')
})
