import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Page, test } from '@playwright/test'
import { openOffice } from '../support/office-page.ts'
import { cleanUp, tempFolder } from '../support/processes.ts'

const [PIN, PASSPHRASE] = ['2468', 'a long walk home']
const HOSTILE = `<img src=x onerror=alert(1)>{a}@:b'); --`

test.afterEach(cleanUp)

async function shopWithSale(page: Page, path: string, name = 'Owner') {
  const office = await openOffice(page, { demo: false, path })
  const { call } = office.till
  await call('shop.setUp', {
    shop: { name, header: name },
    taxes: [{ name, percent: '7' }],
    owner: { name, pin: PIN },
  })
  await call('order.addCustom', { name, price: '2.00', taxes: [] })
  const { id, revision, amount } = (await call('checkout.start')).order.request
  await call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered: amount } })
  await page.reload()
  return office
}

test('an owner backs up to a drive, recovers from damage, and moves to another machine', async ({ page }) => {
  const drive = tempFolder()
  const { till, press, fill, sees, check, enterPin, go } = await shopWithSale(page, '/settings/backups')
  await sees('No backup yet')
  await press('Choose a folder')
  await fill({ 'New passphrase': PASSPHRASE, 'Passphrase again': PASSPHRASE })
  await press('Save')
  await expect(page.getByLabel('Folder', { exact: true })).not.toHaveValue('')
  await fill({ Folder: drive })
  await check('choosing a folder')
  await press('Use this folder')
  await sees('Last backup this hour')
  await check('backups')

  const [download] = await Promise.all([page.waitForEvent('download'), press('Save diagnostics')])
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).rows.sales).toBe(1)

  await till.stop()
  rmSync(join(till.folder, 'till.sqlite'))
  await till.restart()
  await page.goto(till.url)
  await sees('This shop cannot be opened')
  await check('recovery')
  await press('Restore the newest backup')
  await press('Restore')
  await enterPin('Owner', PIN)
  await go('Sales')
  await sees('A-1')

  // A new machine opens the demo first.
  const other = await openOffice(page)
  await other.press('Set up my own shop')
  await other.press('Restore a backup')
  await expect(page.getByLabel('Folder', { exact: true })).not.toHaveValue('')
  await other.fill({ Folder: drive })
  await page.keyboard.press('Enter')
  await other.dialog.getByRole('button', { name: /^Owner, / }).click()
  await other.press('Restore')
  await other.fill({ 'Passphrase of this backup': PASSPHRASE })
  await other.check('restoring')
  await other.press('Restore')
  await other.enterPin('Owner', PIN)
  await other.go('Sales')
  await other.sees('A-1')

  await other.go('Shift')
  await other.press('Count and close')
  await other.fill({ 'Cash counted': '2' })
  await other.press('Close shift')
  await other.sees('The drawer: Exact')
})

test('a hostile name stays text in the cart, on the receipt and in the back office', async ({ page }) => {
  const { till, sees } = await shopWithSale(page, '/', HOSTILE)
  const [{ id }] = await till.call('sales.list')
  await till.call('order.addCustom', { name: HOSTILE, price: '1.00', taxes: [] })
  for (const path of ['/', `/sales/${id}`, '/reports', '/settings/staff', '/settings/taxes', '/display']) {
    await page.goto(`${till.url}#${path}`)
    await page.reload()
    await sees(HOSTILE)
    await expect(page.locator('img[src=x]'), path).toHaveCount(0)
  }
})
