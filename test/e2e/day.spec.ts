import { expect, test } from '@playwright/test'
import { openOffice } from '../support/office-page.ts'
import { cleanUp, run } from '../support/processes.ts'
import { counterOn } from '../support/till-page.ts'

test.use({ locale: 'en-IE', timezoneId: 'Europe/Dublin' })
test.afterEach(cleanUp)

const BEANS = '4006381333931'

test('a whole day with no network, from set-up to Z report', async ({ page }) => {
  const reached = new Set<string>()
  page.on('request', (request) => /^http/.test(request.url()) && reached.add(new URL(request.url()).origin))
  const { till, press, fill, go, sees, enterPin, dialog } = await openOffice(page, { demo: false, path: '/' })
  const counter = await counterOn(page)
  const key = (name: string) => page.keyboard.press(name)

  /** Opens a dialog by its key, and fills it in without touching the mouse. */
  async function answer(shortcut: string, typed: string[]) {
    await key(shortcut)
    await dialog.waitFor()
    for (const [index, text] of typed.entries()) {
      await counter.type(text)
      await key(index < typed.length - 1 ? 'Tab' : 'Enter')
    }
  }
  async function ringUp(typed: string, total: string) {
    await counter.type(`${typed}\n`)
    await expect(counter.total).toContainText(total)
  }
  async function charge(shortcut: string) {
    await expect(dialog).toBeHidden()
    await key('F9')
    await counter.checkout.waitFor()
    await key(shortcut)
  }
  async function nextSale(summary: string) {
    await expect(counter.paid).toContainText(summary)
    await key('Enter')
    await sees('The cart is empty')
  }

  await test.step('the owner sets up the shop, its staff, its items and a coupon', async () => {
    await fill({ 'Shop name': 'Corner Shop' })
    await press('Continue')
    await fill({ Rate: '25' })
    await press('Continue')
    await fill({ 'Your name': 'Owner', PIN: '2468', 'PIN again': '2468' })
    await press('Open my shop')

    await go('Settings')
    await go('Staff')
    for (const [Name, PIN] of Object.entries({ Manager: '1357', Cashier: '9753' })) {
      await press('Add a person')
      await fill({ Name, PIN, 'PIN again': PIN })
      await dialog.getByLabel('Role').selectOption(Name.toLowerCase())
      await press('Save')
      await expect(dialog).toBeHidden()
    }

    await go('Items')
    await page.getByRole('button', { name: 'Add item' }).first().click()
    for (const [Name, Price] of Object.entries({ Coffee: '2.50', Beans: '10' })) {
      await fill({ Name, Price, ...(Name === 'Beans' && { Barcodes: BEANS }) })
      await press(Name === 'Beans' ? 'Save' : 'Save and add another')
      await sees(`Saved ${Name}`)
    }

    await go('Coupons')
    await page.getByRole('button', { name: 'New coupon' }).first().click()
    await page.getByRole('radio', { name: 'Fixed amount' }).check()
    await fill({ 'Amount off': '5', 'Your own code (optional)': 'OPENING' })
    await press('Issue coupon')
    await dialog.getByRole('button', { name: 'Done' }).click()
    await expect(dialog).toBeHidden()
    await press('Lock')
  })

  await test.step('the cashier signs in and counts the float', async () => {
    await enterPin('Cashier', '9753')
    await go('Shift')
    await expect(page.getByLabel('Float')).toBeFocused()
    await counter.type('100\n')
    await sees('A-Z1, open since')
    await go('Sell')
    await counter.cart.waitFor()
  })

  await test.step('A-1: cash, with change', async () => {
    await ringUp('3*coffee', '€7.50')
    await charge('F3')
    await counter.type('10\n')
    await nextSale('Change due €2.50')
  })

  await test.step('A-2: scanned, with the coupon, by card', async () => {
    await counter.scan(BEANS)
    await counter.scan(BEANS)
    await expect(counter.total).toContainText('€20.00')
    await answer('F4', ['opening'])
    await expect(counter.total).toContainText('€15.00')
    await charge('F4')
    await counter.type('4711\n')
    await nextSale('€15.00 · Card')
  })

  const giftCard = await test.step('A-3: a gift card is sold', async () => {
    await press('Gift card')
    await press('Sell a new card')
    await press('€20.00')
    await charge('F3')
    await key('Enter')
    const code = await counter.receipt.locator('code').innerText()
    await nextSale('€20.00 · Cash')
    return code
  })

  await test.step('A-4: the coupon is spent, and the gift card pays a part', async () => {
    await ringUp('3*beans', '€30.00')
    await counter.type('opening\n')
    await sees('That coupon has already been used.')
    await charge('F3')
    await counter.scan(giftCard)
    await expect(counter.cart).toContainText(/Still due\s*€10\.00/)
    await key('F3')
    await key('Enter')
    await nextSale('€30.00 · Gift card · Cash')
  })

  await test.step('A-5: a large discount waits for the manager', async () => {
    await ringUp('beans', '€10.00')
    await answer('F3', ['50'])
    await enterPin('Manager', '1357')
    await expect(counter.total).toContainText('€5.00')
    await charge('F3')
    await key('Enter')
    await nextSale('€5.00 · Cash')
  })

  await test.step('A-6: one coffee of A-1 comes back', async () => {
    await counter.type('A-1\n')
    await press('Return or exchange')
    await dialog.getByRole('button', { name: /^Return more/ }).click()
    await press('Refund €2.50')
    await enterPin('Manager', '1357')
    await expect(dialog).toContainText('Hand back in cash €2.50')
    await press('Done')
    await expect(dialog).toBeHidden()
  })

  await test.step('the manager pays for milk, counts the drawer and closes', async () => {
    await press('Lock')
    await enterPin('Manager', '1357')
    await go('Shift')
    await sees('A-Z1, open since')
    await answer('F3', ['4', 'Milk'])
    await expect(dialog).toBeHidden()
    await answer('F9', ['135,50'])
    await expect(dialog).toContainText('Z report A-Z1')
    await expect(dialog).toContainText(
      /A-1 to A-6.*Expected\s*€136\.00.*Counted\s*€135\.50.*Difference\s*-€0\.50/s,
    )
  })

  expect(run(['verify', '--data', till.folder])).toMatchObject({ status: 0 })
  const report = JSON.parse(run(['report', '--format', 'json', '--data', till.folder]).stdout)
  expect(report).toMatchObject({
    net: '44.00',
    tax: '11.00',
    giftCards: '20.00',
    discounts: '10.00',
    taken: '75.00',
  })
  expect(report.drawer).toMatchObject({ difference: '-0.50' })
  expect(Object.fromEntries(report.methods.map(({ method, total }) => [method, total]))).toEqual({
    cash: '40.00',
    'card-terminal': '15.00',
    'gift-card': '20.00',
  })
  expect([...reached]).toEqual([new URL(till.url).origin])
})
