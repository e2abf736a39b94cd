import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { pack, unpack } from '../../src/protocol/envelope/code.ts'
import { toFrames } from '../../src/protocol/envelope/frames.ts'
import { cleanUp, serveTill, start, tempFolder } from '../support/processes.ts'
import { type CounterPage, openCounter } from '../support/till-page.ts'
import { testWallet } from '../support/wallet.ts'

const BARCODES = { milk: '9521000006027', beans: '9521000006010', eggs: '9521000006034' }

let till: Awaited<ReturnType<typeof serveTill>>

const test = base.extend<{ counter: CounterPage }>({
  async counter({ page }, use) {
    const faults: Error[] = []
    page.on('pageerror', (fault) => faults.push(fault))
    await use(await openCounter(page, till.url))
    await till.call('order.clear')
    await till.call('order.next')
    expect(faults).toEqual([])
  },
})

test.beforeAll(async () => void (till = await serveTill()))
test.afterAll(cleanUp)

const newestSale = async () => (await till.call('sales.list', { limit: 1 }))[0]

/** The real wallet's rules, without its pages. It has no network, so its codes go through the scanner. */
async function offlineWallet() {
  const { walletUrl } = (await till.call('shop.status')).demo
  const { provider } = await (await fetch(new URL('config.json', walletUrl))).json()
  const wallet = testWallet()
  await wallet.registerProvider(provider)
  wallet.goOffline()
  return wallet
}

async function ringUp(counter: CounterPage, amount: string) {
  await counter.press('Custom amount')
  await counter.dialog.getByLabel('Amount', { exact: true }).fill(amount)
  await counter.press('Add to cart')
  await expect(counter.dialog).toBeHidden()
}

async function split(counter: CounterPage, amount: string) {
  await counter.type('/')
  await counter.page.getByLabel('Amount to take now').fill(amount)
  await counter.press('Continue')
  await counter.says(/^Part of the/)
}

test('a cash sale with change, by keyboard alone', async ({ counter, page }) => {
  await counter.type('3*croiss\n')
  await expect(counter.lines).toHaveText([/Croissant.*3.*€6\.60/])
  await counter.type('-')
  await counter.type('apples\n')
  await expect(counter.dialog).toContainText('€3.20/kg')
  await counter.type('0,5\n')
  await expect(counter.lines).toHaveText([/Croissant.*2.*€4\.40/, /Apples.*0\.5\skg.*€1\.60/])
  await expect(counter.dialog).toBeHidden()
  await counter.type('welcome 10\n')
  await expect(counter.total).toContainText('€5.40')

  await counter.type('?')
  await expect(counter.dialog).toContainText('ChargeF9')
  await page.keyboard.press('Escape')
  await page.keyboard.press('F9')
  await counter.checkout.waitFor()
  await page.keyboard.press('F3')
  await counter.type('20')
  await expect(counter.checkout).toContainText(/Change\s*€14\.60/)
  // Held down, it must not run on through Paid before the change has been read.
  await page.keyboard.down('Enter')
  await expect(counter.paid).toContainText('Change due €14.60')
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  expect(await till.call('order.current')).toMatchObject({ finished: expect.any(String) })

  await page.keyboard.press('Enter')
  await counter.says('The cart is empty')
  expect(await newestSale()).toMatchObject({ total: 5_40, methods: ['cash'] })
})

test('a weight, a quantity and a discount are entered with no keyboard', async ({ counter, page }) => {
  async function tap(...keys: string[]) {
    for (const name of keys) await counter.dialog.getByRole('button', { name, exact: true }).click()
  }
  await counter.tile('Apples').click()
  await tap('1', 'Decimal mark', '7', 'Delete the last digit', '5', 'Add €4.80')
  await counter.cart.getByRole('button', { name: /^Apples/ }).click()
  // The first key replaces what the field held, and the pad follows the focus.
  await tap('2')
  await page.getByLabel('Percent off').click()
  await tap('5', '0', 'Save')
  await expect(counter.lines).toHaveText([/Apples.*2\skg.*50% off.*€3\.20$/])
})

test('the lock screen offers whoever signed in last', async ({ counter, page }) => {
  await counter.press('Lock')
  await expect(page.getByRole('radio', { name: 'Owner' })).toBeFocused()
  await page.keyboard.press('ArrowDown')
  await counter.type('1234\n')
  await counter.press('Lock')
  await expect(page.getByRole('radio', { name: 'Manager' })).toBeChecked()
  await page.keyboard.press('ArrowUp')
  await counter.type('1234\n')
  await expect(page.getByRole('button', { name: 'Signed in as Owner' })).toBeVisible()
})

test('a double click on Pay makes one sale, and pays only one part of a split', async ({ counter, page }) => {
  const before = await newestSale()
  await ringUp(counter, '10')
  await counter.charge()
  await split(counter, '4')
  await counter.payBy('Card')
  await page.getByRole('button', { name: 'Card approved' }).dblclick()
  await expect(counter.cart).toContainText(/Still due\s*€6\.00/)

  await counter.payBy('Cash')
  await page.getByRole('button', { name: 'Take €6.00' }).dblclick()
  await expect(counter.paid).toContainText('€10.00 · Card · Cash')
  const sales = await till.call('sales.list', { limit: 2 })
  expect(sales).toMatchObject([{ total: 10_00 }, { id: before.id }])
  expect((await till.call('sales.receipt', { id: sales[0].id })).payments).toHaveLength(2)
})

test('the slow half of a double click does not land on the next screen', async ({ counter, page }) => {
  await ringUp(counter, '10')
  await counter.charge()
  // The pointer now rests on "Back to the cart".
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  await counter.payBy('Cash')
  await counter.press('Exact')
  await expect(counter.paid).toContainText('€10.00 · Cash')
})

test('bad input gets its own plain message, and the cart stays', async ({ counter, page }) => {
  const wallet = await offlineWallet()
  const terms = { name: 'Once', benefit: { amount: 100 }, stacks: true }
  const [spent] = await till.call('coupons.issue', { terms: { ...terms, uses: 1 } })
  const [expired] = await till.call('coupons.issue', { terms: { ...terms, exp: 1_000_000_000 } })
  await ringUp(counter, '5')
  await counter.paste(spent.qr)
  await counter.charge()
  const used = (await wallet.payLink(await counter.shownCode('Payment request'))).code
  await counter.paste(used)
  await counter.press('New sale')

  const before = await newestSale()
  await ringUp(counter, '8')
  await counter.charge()
  const { code } = await wallet.payLink(await counter.shownCode('Payment request'))
  const [proof, ...rest] = unpack(code)
  const [header, claims, signature] = proof!.split('.')
  const cheaper = { ...JSON.parse(Buffer.from(claims!, 'base64url').toString()), amount: 1 }
  const altered = [header, Buffer.from(JSON.stringify(cheaper)).toString('base64url'), signature].join('.')

  const cases = [
    ['https://example.com/menu?table=4', 'That code is not an item, a coupon or a payment.'],
    [code.slice(0, -40), 'Only part of that code was read.'],
    [pack([altered, ...rest]), 'That payment code has been changed since the wallet made it.'],
    [pack([proof!]), 'That payment code is missing a part.'],
    [used, 'That payment has already been used.'],
    [spent.qr, 'That coupon has already been used.'],
    [expired.qr, 'That coupon has expired.'],
  ] as const
  for (const [text, message] of cases) {
    await counter.paste(text)
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible()
    await expect(counter.total).toContainText('€8.00')
  }
  expect(await newestSale()).toMatchObject({ id: before.id })

  await counter.paste(code)
  await expect(counter.paid).toContainText('€7.84 · Wallet')
})

test('a proof for an older total is declined, with the code that frees its money', async ({ counter }) => {
  const wallet = await offlineWallet()
  await ringUp(counter, '8')
  await counter.charge()
  const stale = (await wallet.payLink(await counter.shownCode('Payment request'))).code
  await counter.scan(BARCODES.milk)
  await counter.payBy('Cash')
  await counter.paste(stale)
  await expect(counter.checkout.getByRole('alert')).toContainText('Not paid')
  expect(await counter.violations()).toEqual([])

  await counter.paste((await wallet.payLink(await counter.shownCode('Decline code'))).code)
  await expect(counter.paid).toContainText('€9.30 · Wallet')
})

test('a US scanner on a Belgian layout works wherever the focus is, and keeps its order', async ({
  counter,
  page,
}) => {
  const belgian = (digits: string) =>
    [...digits].map((digit) => ({ key: 'à&é"\'(§è!ç'[Number(digit)]!, code: `Digit${digit}` }))
  const search = page.getByRole('searchbox')

  await counter.tile('Espresso').click()
  await counter.scanKeys(belgian(BARCODES.milk))
  await search.fill('tea')
  await Promise.all(
    [BARCODES.beans, BARCODES.milk, BARCODES.eggs].map((code) => counter.scanKeys(belgian(code))),
  )
  await expect(counter.lines).toHaveText([
    /Espresso.*€2\.40/,
    /Whole milk.*2.*€2\.98/,
    /Coffee beans/,
    /Free-range eggs/,
  ])
  await expect(search).toHaveValue('tea')

  await counter.charge()
  await counter.payBy('Card')
  await counter.press('Card approved')
  await counter.receipt.waitFor()
  await counter.scanKeys(belgian(BARCODES.eggs))
  await expect(counter.lines).toHaveText([/Free-range eggs/])
})

test('a long code shows its progress, and an unknown barcode can become an item', async ({
  counter,
  page,
}) => {
  const frames = toFrames(`CS1${'A'.repeat(2000)}`)
  await counter.paste(frames[0]!)
  await counter.says(`Read 1 of ${frames.length} parts`)
  await counter.scan('4006381333931')
  await counter.press('Create the item')
  await expect(page).toHaveURL(/#\/items\/new\?barcode=4006381333931$/)
})

test('a line is edited, parked and resumed', async ({ counter, page }) => {
  await counter.tile('Flat white').click()
  await counter.cart.getByRole('button', { name: 'Flat white', exact: true }).click()
  await page.getByLabel('Quantity').fill('1,5')
  await counter.press('Save')
  await expect(counter.dialog).toContainText('whole number')
  await page.getByLabel('Quantity').fill('2')
  await page.getByLabel('Oat milk').check()
  await page.getByLabel('Percent off').fill('10')
  await page.getByLabel('Note').fill('Extra hot')
  expect(await counter.violations()).toEqual([])
  await counter.press('Save')
  await expect(counter.lines).toHaveText([/Oat milk · 10% off · “Extra hot”.*€7\.60\s*€6\.84/])
  await expect(counter.dialog).toBeHidden()
  expect(await counter.violations()).toEqual([])

  await counter.press('Park')
  await page.getByLabel('Name').fill('Table 4')
  await page.keyboard.press('Enter')
  await counter.press('1 waiting')
  await counter.press('Resume')
  await expect(counter.cart).toContainText('Table 4')
  await expect(counter.total).toContainText('€6.84')
})

test('a gift card is sold, spent in part, and refilled when the half-paid sale is voided', async ({
  counter,
  page,
}) => {
  await counter.press('Gift card')
  await counter.press('Sell a new card')
  await counter.press('€20.00')
  await counter.charge()
  await counter.payBy('Cash')
  await counter.press('Exact')
  const code = await counter.receipt.locator('code').innerText()
  expect(await counter.violations()).toEqual([])
  await counter.press('New sale')

  await ringUp(counter, '30')
  await counter.charge()
  await counter.payBy('Gift card')
  await page.getByLabel('Gift card code').fill(code.toLowerCase())
  await counter.press('Use gift card')
  await expect(counter.cart).toContainText(/Still due\s*€10\.00/)
  await counter.payBy('Cash')
  await counter.type('4')
  expect(await counter.violations()).toEqual([])
  await counter.press('Take €4.00 as part')
  await expect(counter.cart).toContainText(/Still due\s*€6\.00/)

  await counter.press('Void the sale')
  await counter.dialog.getByRole('button', { name: 'Void the sale' }).click()
  await expect(counter.dialog).toContainText(/Gift card.*€20\.00\s*Cash\s*€4\.00/)
  await counter.press('Done')
  await counter.paste(code)
  await expect(counter.dialog).toContainText('Balance €20.00')
})

test('a wallet is topped up, and a pay link closes its order by itself', async ({ counter, page }) => {
  const wallet = await offlineWallet()
  await counter.press('Top up')
  await page.getByLabel('Or paste a code').fill(await wallet.ownCode())
  await counter.press('Read')
  await counter.press('€10.00')
  await counter.charge()
  await counter.payBy('Cash')
  await counter.press('Exact')
  await wallet.readAs('receipt', await counter.shownCode('Receipt code'))
  await counter.press('New sale')

  await ringUp(counter, '12')
  await counter.charge()
  await counter.press('Pay link')
  await counter.press('Make the link')
  const link = await counter.shownCode('Pay link code')
  await counter.press('Done')
  await counter.press('1 waiting')
  await counter.press('Show the link')
  expect(await counter.shownCode('Pay link code')).toBe(link)
  await counter.press('Done')

  wallet.goOnline()
  await wallet.payLink(link)
  await wallet.relay()
  await counter.says('Nothing is waiting')
  expect(await newestSale()).toMatchObject({ total: 11_76 })
})

test('delivery prices the request again, and Paid shows the customer’s details', async ({
  counter,
  page,
}) => {
  const wallet = await offlineWallet()
  await ringUp(counter, '10')
  await counter.charge()
  await counter.press('Delivery')
  await page.getByLabel('Bike delivery').check()
  await counter.press('Apply')
  await expect(counter.total).toContainText('€13.50')
  await counter.says('Waiting for the customer’s details.')

  const details = {
    'shippingAddress.recipient': 'A Customer',
    'shippingAddress.addressLine': '2 Example Road',
    'shippingAddress.city': 'Exampleton',
    'shippingAddress.postalCode': '12345',
  }
  await counter.paste((await wallet.payLink(await counter.shownCode('Payment request'), { details })).code)
  await expect(page.getByRole('region', { name: 'Customer' })).toContainText('2 Example Road')
  expect(await counter.violations()).toEqual([])
})

test('printing shows the receipt alone, and marks a second print as a copy', async ({ counter, page }) => {
  await page.evaluate(() => void (window.print = () => undefined))
  await ringUp(counter, '3')
  await counter.charge()
  await counter.payBy('Cash')
  await counter.press('Exact')
  for (const start of [/^Linden/, /^COPY\s+Linden/]) {
    await counter.press('Print or save PDF')
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator('body').innerText()).toMatch(start)
    expect(await page.locator('body').innerText()).not.toContain('New sale')
    await page.emulateMedia({ media: 'screen' })
  }
})

test('a request that has run out offers a new code, and cash still just works', async ({ page }) => {
  const folder = tempFolder()
  const skipped = join(tempFolder(), 'minutes')
  writeFileSync(skipped, '0')
  const clock = `import { readFileSync } from 'node:fs'; const { now } = Date;
    Date.now = () => now() + 60_000 * readFileSync(${JSON.stringify(skipped)}, 'utf8')`
  const nodeArgs = ['--import', `data:text/javascript,${encodeURIComponent(clock)}`]
  const { url } = await start(['serve', '--demo', '--port', '0', '--data', folder], { nodeArgs })
  const counter = await openCounter(page, url)
  await ringUp(counter, '10')
  await counter.charge()
  await split(counter, '4')

  writeFileSync(skipped, '16', { flag: 'r+' })
  await counter.press('New code')
  await counter.shownCode('Payment request')
  writeFileSync(skipped, '32', { flag: 'r+' })
  await counter.says('This code has run out')
  await counter.payBy('Cash')
  await counter.press('Take €4.00')
  await expect(counter.cart).toContainText(/Still due\s*€6\.00/)
})
