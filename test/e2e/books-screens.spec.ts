import { readFileSync } from 'node:fs'
import { expect, type Locator, type Page, test } from '@playwright/test'
import { violationsOn } from '../support/axe.ts'
import { sellForCash } from '../support/cash-sale.ts'
import { cleanUp, serveTill } from '../support/processes.ts'

test.afterEach(cleanUp)
test.use({ contextOptions: { reducedMotion: 'reduce' } })

async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme })
    expect(await violationsOn(page)).toEqual([])
  }
}

/** Fills the field that has the focus, which must be the one named, and moves on with a key. */
async function enter(page: Page, label: string, text: string, key: string) {
  const field = page.getByLabel(label, { exact: true })
  await expect(field).toBeFocused()
  await field.fill(text)
  await page.keyboard.press(key)
}

const figure = (within: Page | Locator, label: string) =>
  within
    .locator('dl > div')
    .filter({ hasText: new RegExp(`^${label}`) })
    .locator('dd')
    .first()

test('a shift is opened, paid out of, counted, closed and printed by keyboard', async ({ page }) => {
  const till = await serveTill({ demo: false })
  await till.call('shop.setUp', { shop: { name: 'Corner shop' }, owner: { name: 'Owner', pin: '2468' } })
  await page.goto(`${till.url}#/reports`)
  await expect(page.getByText('No sales on these days')).toBeVisible()
  await page.getByRole('link', { name: 'Shift' }).click()
  await expect(page.getByText('No shift has been closed yet')).toBeVisible()
  await expectAccessible(page)

  await enter(page, 'Float', '160', 'Enter')
  await expect(figure(page, 'Expected')).toHaveText('€160.00')
  await page.keyboard.press('F3')
  await enter(page, 'Amount', '10', 'Tab')
  await enter(page, 'Reason', 'Milk', 'Enter')
  const dialog = page.getByRole('dialog')
  await expect(dialog).toBeHidden()
  await expect(figure(page, 'Expected')).toHaveText('€150.00')
  await expectAccessible(page)

  await page.keyboard.press('F4')
  await expect(dialog).toContainText('X report')
  await page.keyboard.press('Enter')
  await expect(dialog).toBeHidden()
  await page.keyboard.press('F9')
  await enter(page, 'Cash counted', '147,50', 'Enter')
  await expect(dialog).toContainText('Z report A-Z1')
  await expect(figure(dialog, 'Difference')).toHaveText('-€2.50')
  await expectAccessible(page)

  await page.evaluate(() => (window.print = () => undefined))
  await page.keyboard.press('F8')
  await page.emulateMedia({ media: 'print' })
  await expect(page.locator('body')).toHaveText(/^Z report A-Z1\s+Corner shop.*Paid out: Milk/s, {
    useInnerText: true,
  })
  await page.emulateMedia({ media: 'screen' })
  await page.keyboard.press('Escape')
  await expect(page.getByLabel('Float')).toBeFocused()
  await expect(page.getByLabel('Float')).toHaveValue('160.00')
  await expect(page.getByRole('row', { name: /A-Z1/ })).toContainText('€2.50 short')
})

test('a cashier gives a forgotten shift its float, and counts without seeing the answer', async ({
  page,
}) => {
  const till = await serveTill()
  await till.call('shifts.close', { id: (await till.call('shifts.current')).shift.id, counted: 0 })
  const cashier = (await till.call('staff.list')).find(({ role }: { role: string }) => role === 'cashier')
  await till.call('staff.signIn', { staff: cashier.id, pin: '1234' })
  const { total } = await sellForCash(till.call)

  await page.goto(`${till.url}#/shift`)
  await expect(page.getByText('This shift opened by itself')).toBeVisible()
  await enter(page, 'Float', '0', 'Enter')
  await expect(page.getByText('This shift opened by itself')).toBeHidden()
  await page.keyboard.press('F9')
  await expect(page.getByRole('dialog')).toBeVisible()
  await expect(page.getByText(/should hold|Expected|Past shifts/)).toHaveCount(0)
  await enter(page, 'Cash counted', (total / 100).toFixed(2), 'Enter')
  await expect(page.getByRole('dialog')).toContainText('The drawer: Exact')
})

test('the demo’s reports are charted, follow the period and a new sale, and export', async ({ page }) => {
  const till = await serveTill()
  await page.goto(`${till.url}#/reports`)
  await expect(page.getByRole('img', { name: /Net sales by day\. Best: / })).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Net sales by day: show as a table' }).click()
  await expect(page.getByRole('table').first().getByRole('rowheader')).toHaveCount(14)

  await page.getByLabel('From', { exact: true }).fill('2020-01-01')
  await page.getByLabel('To', { exact: true }).fill('2019-01-01')
  await expect(page.getByText('The last day cannot be before the first.')).toBeVisible()
  // As its calendar does it.
  await page
    .locator('input[type=date]')
    .last()
    .evaluate((calendar: HTMLInputElement) => {
      calendar.value = '2099-01-31'
      calendar.dispatchEvent(new Event('change'))
    })
  await expect(page.getByLabel('To', { exact: true })).toHaveValue('31/01/2099')
  const { sales } = await till.call('reports.summary')
  await expect(figure(page, 'Sales')).toHaveText(String(sales.count))
  await sellForCash(till.call)
  await expect(figure(page, 'Sales')).toHaveText(String(sales.count + 1))

  for (const [name, format] of [
    ['Export CSV', 'csv'],
    ['Export for hledger', 'hledger'],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name }).click(),
    ])
    const saved = new TextDecoder().decode(readFileSync(await download.path()))
    expect(saved).toBe(await till.call('reports.export', { format }))
  }

  await page.getByLabel('Period').selectOption('Yesterday')
  await expect(page.getByRole('img', { name: /Net sales by hour/ })).toBeVisible()
  await expect(page.getByRole('heading', { name: /Net sales by (day|year)/ })).toBeHidden()
})
