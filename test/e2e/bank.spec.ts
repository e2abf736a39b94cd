import { expect, type Page, test } from '@playwright/test'
import { cleanUp, run, serveTill } from '../support/processes.ts'
import { camt, SEPA_ACCOUNT } from '../support/statements.ts'
import { type CounterPage, openCounter } from '../support/till-page.ts'

test.afterEach(cleanUp)

const today = new Date().toISOString().slice(0, 10)

async function openShop(page: Page, currency = 'EUR') {
  const till = await serveTill({ demo: false })
  await till.call('shop.setUp', {
    shop: { currency, timeZone: 'UTC' },
    owner: { name: 'Owner', pin: '2468' },
  })
  const counter = await openCounter(page, till.url)
  async function sell(price: string) {
    await till.call('order.addCustom', { name: 'Tea', price, taxes: [] })
    const { id, revision } = (await till.call('checkout.start')).order.request
    const { reference } = await till.call('bank.show')
    const paid = await till.call('checkout.pay', {
      request: id,
      revision,
      method: 'sepa',
      tender: { seen: true },
    })
    return { text: reference, amount: price, day: today, sale: paid.finished }
  }
  return { till, counter, sell, go: (path: string) => page.goto(`${till.url}#${path}`) }
}

/** Wide and light, then narrow and dark: nothing for axe to find, and nothing to scroll sideways. */
async function inspect({ page, violations }: CounterPage) {
  for (const [width, colorScheme] of [
    [1024, 'dark'],
    [1366, 'light'],
  ] as const) {
    await page.setViewportSize({ width, height: 768 })
    await page.emulateMedia({ colorScheme })
    expect(await violations()).toEqual([])
    expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0)
  }
}

test('an owner enters the account, and a cashier takes a discounted payment by its code', async ({
  page,
}) => {
  const { till, counter, go } = await openShop(page)
  await go('/settings/bank')
  await page.getByLabel('Account holder').fill(SEPA_ACCOUNT.name)
  await page.getByLabel('IBAN').fill('DE89 3704 0044 0532 0130 01')
  await counter.press('Save')
  await counter.says('This is not a valid IBAN')
  await page.getByLabel('IBAN').fill('DE89 3704 0044 0532 0130 00')
  await counter.press('Save')
  await counter.says('Try it with your own phone')
  await inspect(counter)

  await go('/settings/payments')
  await page.getByRole('button', { name: /^Add/ }).click()
  await expect(counter.dialog.getByRole('option', { name: 'SEPA' })).toBeAttached()
  await counter.press('Cancel')
  const adjustment = { kind: 'discount', value: { percent: '2' } }
  await till.call('checkout.saveModifiers', { rules: [{ label: 'By bank', method: 'sepa', adjustment }] })

  await till.call('order.addCustom', { name: 'Tea', price: '12.50', taxes: [] })
  await go('/')
  await counter.charge()
  await counter.payBy('SEPA')
  const lines = (await counter.shownCode('Bank code for €12.25')).split('\n')
  expect(lines.slice(0, 10)).toEqual([
    'BCD',
    '002',
    '1',
    'SCT',
    '',
    'Café Zürich',
    SEPA_ACCOUNT.iban,
    'EUR12.25',
    '',
    '',
  ])
  await counter.says(lines[10]!)
  await inspect(counter)
  await page.keyboard.press('Enter')
  await expect(counter.paid).toContainText('Not yet confirmed')
})

test('a Pix key is checked by its kind', async ({ page }) => {
  const { till, counter, go } = await openShop(page, 'BRL')
  await go('/settings/bank')
  await page.getByLabel('Account holder').fill('Padaria São João')
  await page.getByLabel('City').fill('São Paulo')
  await page.getByRole('textbox', { name: 'CNPJ' }).fill('123.456.789-09')
  await counter.press('Save')
  await counter.says('This is not a valid CNPJ')
  await inspect(counter)
  await page.getByLabel('Registered by').selectOption('CPF')
  await counter.press('Save')
  await counter.says('Try it with your own phone')
  expect((await till.call('bank.settings')).account.key).toEqual({ kind: 'cpf', value: '12345678909' })
})

test('a manager reads statements, accepts a suggestion and hands over a refund', async ({ page }) => {
  const { till, counter, sell, go } = await openShop(page)
  await till.call('bank.saveSettings', { account: SEPA_ACCOUNT })
  const [returned, twice, short] = [await sell('4.00'), await sell('5.00'), await sell('6.00')]
  await sell('7.00')
  const [line] = (await till.call('sales.receipt', { id: returned.sale })).lines
  await till.call('returns.make', { sale: returned.sale, lines: [{ line: line.id, quantity: '1' }] })
  const choose = (name: string, text: string) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
  const table = (name: string) => page.getByRole('table', { name })

  await go('/bank')
  // Longer than one piece of an upload.
  const rent = Array.from({ length: 2000 }, () => ({ amount: '1.00', debit: true }))
  await choose(
    'march.xml',
    camt([
      returned,
      twice,
      twice,
      ...rent,
      { ...short, amount: '2.00' },
      { amount: '7.00', day: today, text: 'Lunch' },
    ]),
  )
  await counter.says('New: 5. Matched by reference: 4.')
  await expect(table('Money to give back')).toContainText('Paid twice')
  await expect(table('Money not seen yet')).toContainText('Underpaid')

  await choose('other.csv', 'Date,Description,Amount\n01/02/2026,Card takings,310.00')
  await counter.says('Which comes first in this file?')
  await inspect(counter)
  await counter.press('The day')
  await expect(table('Unknown credits')).toContainText('1 Feb 2026')
  await table('Unknown credits').scrollIntoViewIfNeeded()
  await inspect(counter)
  await counter.press('Set aside')
  await expect(table('Unknown credits')).toBeHidden()
  await counter.press('Not this one')
  await expect(counter.dialog.getByRole('option').nth(1)).toContainText('Sale A-4')
  await counter.press('Cancel')
  await counter.press('Accept')
  await expect(table('Likely matches')).toBeHidden()

  await counter.press('Give back')
  await counter.dialog.getByText('In cash').click()
  await counter.says('Hand over €4.00 from the drawer')
  await inspect(counter)
  await counter.press('Record it')
  await expect(table('Refunds owed')).toBeHidden()
  for (const name of ['Mark as sent', 'Write off']) {
    await counter.press(name)
    await counter.dialog.getByRole('button', { name }).click()
    await expect(counter.dialog).toBeHidden()
  }
  await counter.says('Nothing to check')
  expect(run(['verify', '--data', till.folder]).status).toBe(0)
})
