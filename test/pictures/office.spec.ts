// The pictures of docs/owner.md.
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { openOffice } from '../support/office-page.ts'
import { cleanUp } from '../support/processes.ts'

test.use({
  viewport: { width: 1280, height: 800 },
  colorScheme: 'light',
  locale: 'en-IE',
  timezoneId: 'Europe/Dublin',
})
test.afterEach(cleanUp)

test('the owner’s guide', async ({ page }) => {
  const { till, go, press, fill, sees, dialog } = await openOffice(page, { path: '/items' })
  async function shoot(name: string) {
    await page.mouse.move(0, 0)
    await page.screenshot({ path: join(import.meta.dirname, `../../docs/pictures/${name}.png`) })
  }

  await sees('Running low')
  await sees('Baguette')
  await shoot('items')

  await go('Coupons')
  await page.getByRole('button', { name: /^Welcome/ }).click()
  await expect(dialog.getByRole('img')).toBeVisible()
  await shoot('coupon')
  await press('Done')

  // Today's sales depend on the hour, so the report shows whole days before it.
  const { today } = await till.call('reports.choices')
  const daysAgo = (count: number) =>
    new Date(Date.parse(today) - count * 86_400_000).toISOString().slice(0, 10)

  const latest = await till.call('sales.list', { limit: 40 })
  const sale = latest.find(({ lines, returns }) => lines === 3 && !returns)
  await go('Sales')
  await go(sale.number)
  await press('Return or exchange')
  await dialog
    .getByRole('button', { name: /^Return more/ })
    .first()
    .click()
  await expect(dialog.getByRole('button', { name: /^Refund €/ })).toBeEnabled()
  await shoot('return')
  await press('Cancel')

  await go('Reports')
  await fill({ From: daysAgo(13), To: daysAgo(1) })
  await page.getByRole('heading', { name: 'Reports' }).click()
  const { sales } = await till.call('reports.summary', { from: daysAgo(13), to: daysAgo(1) })
  await sees(`Sales before tax (${sales.count})`)
  await shoot('reports')

  await press('Set up my own shop')
  await fill({ 'Shop name': 'Corner Shop' })
  await shoot('set-up')
})
