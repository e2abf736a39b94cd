import { execFileSync } from 'node:child_process'
import { expect, test } from '@playwright/test'
import { unpack } from '../../src/protocol/envelope/code.ts'
import { read } from '../../src/protocol/token.ts'
import { cleanUp, run, serveTill } from '../support/processes.ts'
import { openCounter } from '../support/till-page.ts'
import { openPhone } from '../support/wallet-page.ts'

test.afterEach(async ({ browser }) => {
  await Promise.all(browser.contexts().map((context) => context.close()))
  await cleanUp()
})

const revisionOf = (link: string) => read('request', unpack(link)[0]!).revision

test('a sale with a coupon is paid offline, outlives a killed till, and settles once', async ({
  page,
  browser,
}, info) => {
  const till = await serveTill()
  const wallet = await openPhone(browser, (await till.call('shop.status')).demo.walletUrl)
  await wallet.ready()
  let counter = await openCounter(page, till.url)
  const offline = page.getByRole('switch', { name: 'Go offline' })
  const [lastSale] = await till.call('sales.list', { limit: 1 })

  await test.step('the cashier taps, searches, scans, counts and discounts', async () => {
    await counter.tile('Flat white').click()
    await counter.press('One more Flat white')
    await counter.type('croiss\n')
    await expect(counter.lines).toHaveCount(2)
    await counter.scan('9521000006010')
    await expect(counter.lines).toHaveText([/Flat white.*2.*€6\.80/, /Croissant/, /Coffee beans/])
    await counter.press('Discount')
    await page.getByRole('radio', { name: 'Amount' }).check()
    await page.getByLabel('Amount off').fill('1,50')
    await counter.press('Apply')
    await expect(counter.total).toContainText('€17.00')
    await offline.check()
    await expect(page.getByRole('navigation').getByText('Offline')).toBeVisible()
    await counter.charge()
  })

  await test.step('the wallet reads the request, and so does zbarimg', async () => {
    const request = await counter.shownCode('Payment request')
    const path = info.outputPath('request.png')
    await page.screenshot({ path })
    expect(
      execFileSync('zbarimg', ['--quiet', '--raw', '-Sdisable', '-Sqrcode.enable', path], { stdio: 'pipe' })
        .toString()
        .trim(),
    ).toBe(request)
    expect(revisionOf(request)).toBe(1)
    await wallet.scan(request)
    await expect(wallet.page.getByText('Confirmed by Demo Pay')).toBeVisible()
    await expect(wallet.page.getByText('Coffee beans')).toBeVisible()
  })

  await test.step('it offers a coupon, and the till prices the sale again', async () => {
    await wallet.page.getByLabel('Welcome: 10% off').check()
    await wallet.press('Update the price')
    await counter.scan(await wallet.shownCode('Offer code'))
    await counter.says('Coupon applied: Welcome: 10% off, saving €1.70.')
    await expect(counter.checkout.getByRole('button', { name: 'Cash €15.30' })).toBeVisible()
    await expect(counter.checkout.getByRole('button', { name: 'Wallet €14.99' })).toBeVisible()
    const revised = await counter.shownCode('Payment request')
    expect(revisionOf(revised)).toBe(2)
    await wallet.scan(revised)
  })

  await test.step('the till takes the proof alone, and the wallet keeps the receipt and its coupon', async () => {
    await wallet.press('Pay €14.99')
    const proof = await wallet.shownCode('Payment code')
    await counter.scan(proof)
    await expect(counter.paid).toContainText('€14.99 · Wallet')
    await expect(counter.paid).toContainText('Waiting to sync')
    await expect(counter.receipt).toContainText('€1 off your next visit')
    await counter.paste(proof)
    await counter.says('That payment has already been taken for this sale.')

    await wallet.scan(await counter.shownCode('Receipt code'))
    await wallet.shows('Paid')
    await expect(wallet.page.getByText('You earned a coupon')).toBeVisible()
    await counter.says('1 payment waiting')
  })

  await test.step('the till is killed, and comes back with the payment still waiting', async () => {
    await till.restart()
    counter = await openCounter(page, till.url)
    await expect(counter.paid).toContainText('Waiting to sync')
    await counter.says('1 payment waiting')
  })

  await test.step('the provider comes back, and the sale settles once', async () => {
    await offline.uncheck()
    await expect(counter.paid).toContainText('Settled')
    await counter.says('All synced')
    expect(await till.call('sales.list', { limit: 2 })).toMatchObject([
      { total: 14_99, status: 'settled' },
      { id: lastSale.id },
    ])
    await wallet.home()
    await wallet.page.reload()
    await expect(wallet.balance.getByText('€85.01', { exact: true })).toBeVisible()
    expect(run(['verify', '--data', till.folder])).toMatchObject({ status: 0 })
  })
})

test('with both online, the customer scans once and the till turns to Paid by itself', async ({
  page,
  browser,
}) => {
  const till = await serveTill()
  const wallet = await openPhone(browser, (await till.call('shop.status')).demo.walletUrl)
  await wallet.ready()
  const counter = await openCounter(page, till.url)

  await counter.tile('Avocado toast').click()
  await counter.charge()
  await counter.shownCode('Payment request')
  // The demo's shortcut, which works only if the screen has told the host what it shows.
  await wallet.goTo('scan')
  await wallet.press('Scan the till’s screen')
  await wallet.press('Pay €7.35')
  await expect(counter.paid).toContainText('€7.35 · Wallet')
  await expect(counter.paid).toContainText('Settled')
  await wallet.shows('Paid')
})
