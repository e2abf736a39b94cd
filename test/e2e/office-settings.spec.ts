import { expect, test } from '@playwright/test'
import { openOffice } from '../support/office-page.ts'
import { cleanUp, run, serveProvider, serveTill } from '../support/processes.ts'

test.afterEach(cleanUp)
test.use({ locale: 'en-CH', timezoneId: 'Europe/Zurich' })

test('the set-up leads from the demo to an empty shop of its own, which pairs with a provider', async ({
  page,
}) => {
  const { till, press, sees, fill, go, check } = await openOffice(page)
  await press('Set up my own shop')
  await fill({ 'Shop name': 'Corner Shop' })
  await check('set-up shop')
  await press('Continue')
  await fill({ Rate: '8,1' })
  await check('set-up tax')
  await press('Continue')
  await fill({ 'Your name': 'Owner', PIN: '2468', 'PIN again': '2486' })
  await press('Open my shop')
  await sees('The two PINs are not the same')
  await check('set-up owner')
  await fill({ 'PIN again': '2468' })
  await press('Open my shop')

  await go('Sales')
  await sees('No sales yet')
  await check('no sales')
  const shop = {
    name: 'Corner Shop',
    currency: 'CHF',
    locale: 'en-CH',
    timeZone: 'Europe/Zurich',
    cashStep: 5,
  }
  expect(await till.call('shop.status')).toMatchObject({ demo: null, shop })
  expect(await till.call('catalog.taxes')).toMatchObject([{ name: 'VAT', percent: '8.1' }])

  const provider = await serveProvider({ args: ['--currency', 'CHF'] })
  const operate = (...args: string[]) => run(['provider', ...args, '--data', provider.folder]).stdout.trim()
  const pairingCode = operate('shops', 'pair', operate('shops', 'add', 'Corner Shop'))
  await go('Nothing to sync')
  await sees('This till has nothing to sync')
  await check('no providers')
  await press('Add a provider')
  await sees('No providers yet')
  await press('Add a provider')
  await fill({ Address: provider.url })
  await press('Continue')
  await fill({ 'Pairing code': pairingCode })
  await check('add provider')
  await press('Trust this provider')
  await sees('All synced')
  await fill({ 'One payment': '20' })
  await check('providers')
  await press('Save')
  await expect.poll(() => till.call('providers.limits')).toMatchObject({ payment: 20_00 })

  await till.restart()
  await page.goto(till.url)
  await press('Open my shop')
  await press('Open my shop')
  await expect(page.getByRole('heading', { name: 'Corner Shop' })).toBeVisible()
  await till.stop()
  const own = await serveTill({ demo: false, folder: `${till.folder}-shop` })
  expect(await own.call('shop.status')).toMatchObject({ demo: null, shop, actor: { role: 'anyone' } })
})

test('an owner changes the shop, its staff, its prices by method and its checkout details', async ({
  page,
}) => {
  const { till, press, sees, fill, go, dialog, check } = await openOffice(page, { path: '/settings' })
  await fill({ 'Shop name': 'Renamed' })
  await page.getByLabel('The business day ends at').selectOption({ label: '04:00' })
  await check('shop')
  await go('Staff')
  await sees('Leave without saving?')
  await press('Keep editing')
  await press('Save')
  await expect(page.getByText('You have unsaved changes')).toBeHidden()
  expect((await till.call('shop.status')).shop).toMatchObject({ name: 'Renamed', dayEnd: '04:00' })

  await go('Staff')
  await press('Add a person')
  await fill({ Name: 'Weekend', PIN: '5555', 'PIN again': '5555' })
  await press('Save')
  await expect(dialog).toBeHidden()
  await press('Signed in as Owner')
  await check('staff')
  await page.getByRole('radio', { name: 'Dark' }).check()
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await page.keyboard.press('Escape')
  await press('Edit Owner')
  await dialog.getByLabel('Role').selectOption('cashier')
  await press('Save')
  await sees('The shop needs an owner')
  await press('Cancel')

  await go('Payments')
  await press('Add a rule')
  await dialog.getByLabel('For wallets that hold').selectOption('USD')
  await dialog.getByRole('switch').check()
  await fill({ Name: 'Newsletter', Percent: '5', 'Your rate for 1 EUR': '1,08' })
  await check('modifier')
  await press('Save')
  await expect(dialog).toBeHidden()
  await press('Move Newsletter up')
  const rules = async () => (await till.call('checkout.modifiers')).rules
  await expect
    .poll(rules)
    .toMatchObject([{ share: 'email', exchange: { currency: 'USD', rate: '1.08' } }, {}])
  await check('payments')
  await press('Remove Newsletter')
  await expect.poll(rules).toHaveLength(1)
  await press('Undo')
  await expect.poll(rules).toMatchObject([{ label: 'Newsletter' }, {}])

  await go('Checkout details')
  await press('Add an option')
  await fill({ Name: 'Post', Price: '4,90' })
  await press('Save')
  await expect(dialog).toBeHidden()
  await fill({ 'Postal codes you serve': '101, 102' })
  await page.getByRole('checkbox', { name: 'Phone', exact: true }).check()
  await press('Save')
  await expect.poll(() => till.call('checkout.details')).toMatchObject({ phone: true })
  expect(await till.call('checkout.shipping')).toMatchObject({
    postalCodes: ['101', '102'],
    options: [{}, {}, { label: 'Post', price: '4.9' }],
  })
  await check('checkout')

  await go('Kiosk')
  const manager = (await till.call('staff.list')).find(({ role }) => role === 'manager')
  await till.call('staff.signIn', { staff: manager.id, pin: '1234' })
  await expect(page.getByRole('link', { name: 'Staff' })).toBeHidden()
  await page.getByRole('checkbox', { name: 'Bakery' }).check()
  await go('Customers')
  await sees('Leave without saving?')
})
