import { expect, test } from '@playwright/test'
import { sellForCash } from '../support/cash-sale.ts'
import { openOffice } from '../support/office-page.ts'
import { cleanUp, serveTill } from '../support/processes.ts'
import { startProvider } from '../support/provider.ts'
import { testWallet } from '../support/wallet.ts'

test.afterEach(cleanUp)

async function ringUp(till, price: string) {
  await till.call('order.next')
  await till.call('order.addCustom', { name: 'Flowers', price })
}

async function askFor(till, price: string) {
  await ringUp(till, price)
  return (await till.call('checkout.start')).order.request
}

async function demoWallet(till) {
  const wallet = testWallet()
  await wallet.registerProvider((await till.call('sync.status')).providers[0].url)
  return wallet
}

test('a cashier signs in, finds a sale by its receipt, and returns it with a manager’s PIN', async ({
  page,
}) => {
  const { till, dialog, press, sees, enterPin, scan, check } = await openOffice(page, {
    path: '/settings/staff',
  })
  const sale = await sellForCash(till.call)
  const { number, lookup } = await till.call('sales.receipt', { id: sale.id })

  await press('Lock')
  await sees('everyone’s PIN is 1234')
  for (let tries = 0; tries < 5; tries++) {
    await enterPin('Owner', '9999')
    await sees('That PIN is not right')
  }
  await enterPin('Owner', '1234')
  await sees('Too many wrong PINs')
  await check('lock')
  await enterPin('Cashier', '1234')
  await expect(page).not.toHaveURL(/settings/)
  await expect(page.getByRole('link', { name: 'Settings' })).toBeHidden()

  await page.getByRole('link', { name: 'All synced' }).click()
  await sees('Nothing is on its way')
  await scan(lookup)
  await expect(page.getByRole('heading', { name: `Receipt ${number}` })).toBeVisible()
  await check('sale')

  await press('Return or exchange')
  await press('Select everything')
  await sees('Cash refund')
  await check('return')
  await dialog.getByRole('button', { name: /^Refund €/ }).click()
  await enterPin('Manager', '0000')
  await expect(dialog).toContainText('That PIN is not right')
  await check('approval')
  await enterPin('Manager', '1234')
  await expect(dialog).toContainText(`Hand back in cash €${(sale.total / 100).toFixed(2)}`)
  await press('Done')
  await expect(page.getByRole('button', { name: 'Return or exchange' })).toBeHidden()
  expect((await till.call('sales.list'))[0]).toMatchObject({ returns: sale.id, total: -sale.total })

  await scan('WELCOME10')
  await expect(page).toHaveURL(/#\/$/)
  await sees('Welcome: 10% off')

  await till.kill()
  await sees('The till is not answering')
  await check('stopped')
})

test('an exchange needs a cart, and takes the returned value off it', async ({ page }) => {
  const { till, press, sees, dialog, check } = await openOffice(page)
  const sale = await sellForCash(till.call)
  const search = page.getByRole('searchbox')
  await search.fill('A-3')
  await search.press('Enter')
  await expect(page.getByRole('heading', { name: 'Receipt A-3', exact: true })).toBeVisible()
  const { number } = await till.call('sales.receipt', { id: sale.id })
  await search.fill(number)
  await search.press('Enter')
  await expect(page.getByRole('heading', { name: `Receipt ${number}` })).toBeVisible()
  await press('Return or exchange')
  await page.getByRole('radio', { name: 'Exchange' }).check()
  await sees('Ring up the new items first')
  await ringUp(till, '50.00')
  await dialog.getByRole('button', { name: /^Return more/ }).click()
  await sees('Towards the new sale')
  await dialog.getByRole('button', { name: /^Exchange €/ }).click()
  await sees('Taken off the new sale')
  await check('exchanged')
  expect((await till.call('order.current')).order.due).toBe(50_00 - sale.total)
})

test('an offline payment waits, settles and is refunded; its customer is erased', async ({ page }) => {
  const { till, press, sees, go, dialog, check } = await openOffice(page)
  const wallet = await demoWallet(till)
  await till.call('checkout.saveDetails', { always: true })
  const offline = page.getByRole('switch', { name: 'Go offline' })
  const rail = page.getByRole('navigation', { name: 'Screens' })
  await offline.check()
  await expect(rail).toContainText('Offline')

  wallet.goOffline()
  const details = { name: 'A Customer', email: 'customer@shop.example' }
  const { code } = await wallet.payLink((await askFor(till, '10.00')).link, { details })
  const { sale } = await till.call('scan', { text: code })
  await expect(rail).toContainText(/1 payment waiting\s*€9.80 at\srisk/)
  await go((await till.call('sales.receipt', { id: sale })).number)
  await sees(details.email)
  await check('waiting sale')
  await rail.getByRole('link', { name: 'waiting' }).click()
  await press('Sync now')
  await sees('still cannot be reached')
  await press('Choose what goes offline')
  await check('sync')
  await page.keyboard.press('Escape')
  await offline.uncheck()
  await expect(rail).toContainText('All synced')

  await page.goBack()
  await press('Return or exchange')
  await press('Select everything')
  await press('Refund €9.80')
  await expect(dialog.getByRole('img', { name: 'Refund code' })).toBeVisible()
  await check('refund')
  await press('Done')

  await go('Settings')
  await go('Customers')
  await sees(details.email)
  await check('customers')
  await press('Erase')
  await press('Erase details')
  await sees('No customer details')
  expect(await till.call('customers.forSale', { id: sale })).toBeNull()
})

test('coupons are issued, printed, looked up and cancelled, and a gift card shows its balance', async ({
  page,
}) => {
  const { till, press, sees, fill, scan, dialog, check } = await openOffice(page, { path: '/coupons' })
  await till.call('shop.save', { ...(await till.call('shop.status')).shop, timeZone: 'America/Chicago' })
  const [category] = await till.call('catalog.categories')

  await press('New coupon')
  await page.getByRole('radio', { name: 'Fixed amount' }).check()
  await dialog.getByLabel('Applies to').selectOption('some')
  await expect(dialog.getByRole('button', { name: 'Issue coupon' })).toBeDisabled()
  await dialog.getByRole('checkbox', { name: category.name }).check()
  await fill({
    'Amount off': '1,50',
    'Last day (optional)': '31/1/2099',
    'Your own code (optional)': 'welcome 10',
  })
  await press('Issue coupon')
  await sees('already in use')
  await check('issue')
  await fill({ 'Your own code (optional)': 'spring 15' })
  await press('Issue coupon')
  await sees('Until 31 Jan 2099')
  await check('coupon')
  expect(await till.call('coupons.find', { code: 'SPRING15' })).toMatchObject({
    ...{ name: '€1.50 off', benefit: { amount: 150 }, covers: [category.id], uses: 1 },
    exp: Date.parse('2099-02-01T06:00Z') / 1000,
  })
  await press('Done')

  await scan('SPRING15')
  await expect(dialog).toContainText('Valid')
  await press('Cancel coupon')
  await press('Cancel coupon')
  await expect(dialog).toContainText('Cancelled')
  await press('Done')

  await press('New coupon')
  await fill({ 'How many': '6' })
  await press('Issue 6 coupons')
  await page.evaluate(() => (window.print = () => undefined))
  await press('Print all 6')
  await page.emulateMedia({ media: 'print' })
  await expect(page.getByRole('img', { name: 'Code for 10% off' })).toHaveCount(6)
  await page.emulateMedia({ media: 'screen' })
  await press('Done')
  await check('coupons')

  await page.getByRole('radio', { name: 'On receipts' }).check()
  await press('Add a rule')
  await page.getByRole('radio', { name: 'Buy X get Y' }).check()
  await dialog.getByLabel('Applies to').selectOption('some')
  await fill({ 'Earned by spending': '40', 'Find an item or a category': 'bagu' })
  await dialog.getByRole('checkbox', { name: 'Baguette' }).check()
  await press('Save')
  await sees(/Earned by spending €40.00.*Baguette/)
  await press('Edit Buy 2, get 1 free')
  await expect(dialog.getByRole('checkbox', { name: 'Baguette' })).toBeChecked()
  await check('rules')
  await press('Cancel')

  await till.call('order.next')
  await till.call('order.addGiftCard', { amount: 25_00 })
  const { id, revision } = (await till.call('checkout.start')).order.request
  const { finished } = await till.call('checkout.pay', {
    request: id,
    revision,
    method: 'cash',
    tender: { tendered: 25_00 },
  })
  await scan((await till.call('sales.receipt', { id: finished })).giftCards[0].code)
  await expect(dialog).toContainText('Balance €25.00')
  await check('gift card')
})

test('a copied wallet’s chargeback and the refund it spoils ask for attention', async ({ page }) => {
  const provider = await startProvider({ welcomeBalance: 40_00 })
  const { till, press, sees, enterPin, check } = await openOffice(page, { demo: false })
  const row = (hasText: string) => page.getByRole('listitem').filter({ hasText })
  const other = await serveTill({ demo: false })
  for (const each of [till, other]) {
    await each.call('shop.setUp', { shop: {}, owner: { name: 'Owner', pin: '1234' } })
    await each.call('providers.add', {
      id: provider.id,
      url: provider.url,
      pairingCode: await provider.pairingCode(),
    })
  }
  const wallet = testWallet()
  await wallet.registerProvider(provider.url)
  await provider.stop()
  wallet.goOffline()

  const pay = async (payer, at, price = '20.00') =>
    at.call('scan', { text: (await payer.payLink((await askFor(at, price)).link)).code })
  const { sale } = await pay(await wallet.clone(), till)
  await pay(wallet, other)
  const [line] = (await till.call('sales.receipt', { id: sale })).lines
  await till.call('returns.make', { sale, lines: [{ line: line.id, quantity: '1' }] })

  await till.stop()
  await provider.resume()
  try {
    await other.call('sync.now')
    wallet.goOnline()
    await pay(wallet, other, '15.00')
    await other.call('sync.now')
    await till.restart()
    await page.goto(till.url)
    await enterPin('Owner', '1234')
    await page.getByRole('link', { name: 'Needs attention' }).click()
    await sees('Set aside')
    await press('Retry')
    await sees('Set aside')
    await check('attention')
    for (const text of ['Set aside', 'had been copied'])
      await row(text).getByRole('button', { name: 'Mark as seen' }).click()
    await sees('All synced')
    await row('had been copied').getByRole('button', { name: 'Open sale' }).click()
    await sees('€15.00 of €20.00 was charged back')
    await check('charged back')
  } finally {
    await provider.close()
  }
})
