import { setTimeout } from 'node:timers/promises'
import { expect, type Page, test } from '@playwright/test'
import { cleanUp, run, serveTill } from '../support/processes.ts'
import { FAKE_KEY, startFakeStripe } from '../support/stripe/fake-stripe.ts'
import { counterOn } from '../support/till-page.ts'
import { testWallet } from '../support/wallet.ts'

test.use({
  hasTouch: true,
  viewport: { width: 1024, height: 768 },
  contextOptions: { reducedMotion: 'reduce' },
})
test.afterEach(cleanUp)

const DOUBLE_TAP_MS = 450

async function kioskOn(page: Page) {
  const screen = await counterOn(page)
  const faults: Error[] = []
  page.on('pageerror', (fault) => faults.push(fault))
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })

  // Any sooner, and the kiosk may take it for the second half of a double tap, which it ignores.
  let paused = Promise.resolve()
  async function tap(name: string | RegExp) {
    await paused
    await button(name).tap()
    paused = setTimeout(DOUBLE_TAP_MS)
  }
  async function tapKeys(keys: string) {
    await paused
    for (const key of keys) await button(key).tap()
  }

  return {
    ...screen,
    button,
    tap,
    /** Needs the page's clock installed. */
    async walkAway(warning: string) {
      await page.clock.fastForward(61_000)
      await screen.says(warning)
      await page.clock.fastForward(15_000)
    },
    async enterPin(pin: string) {
      await tapKeys(pin)
      await tap('Leave the kiosk')
    },
    async typeCode(code: string) {
      await tapKeys(code)
      await tap('Use this code')
    },
    /** No script has failed, axe finds nothing, and all that can be touched is 64 px or more. */
    async check() {
      expect(faults).toEqual([])
      expect(await screen.violations()).toEqual([])
      const small = await page.locator('main :is(button, label:has(input)):visible').evaluateAll((targets) =>
        targets
          // A toast may have gone since it was found.
          .filter((target) => target.isConnected)
          .filter((target) =>
            ((box) => Math.min(box.width, box.height) < 63.5)(target.getBoundingClientRect()),
          )
          .map((target) => target.outerHTML),
      )
      expect(small).toEqual([])
    },
  }
}

async function offlineWallet(till) {
  const wallet = testWallet()
  await wallet.registerProvider((await till.call('sync.status')).providers[0].url)
  wallet.goOffline()
  return wallet
}

async function sellGiftCard(till, amount: number) {
  await till.call('order.addGiftCard', { amount })
  const { id, revision } = (await till.call('checkout.start')).order.request
  await till.call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered: amount } })
  return (await till.call('sales.finished')).giftCards[0]
}

test('a customer orders by touch, and a half-paid order outlives a power cut', async ({ page }) => {
  const till = await serveTill()
  const [wallet, card] = [await offlineWallet(till), await sellGiftCard(till, 5_00)]
  const kiosk = await kioskOn(page)
  const { tap, says } = kiosk

  await test.step('a manager starts it, once the counter is free, and keeps the wine back', async () => {
    await till.call('order.addCustom', { name: 'Flowers', price: '9' })
    await page.goto(`${till.url}#/settings/kiosk`)
    await page.getByLabel('Find an item').fill('wine')
    await page.getByRole('checkbox', { name: 'Rosé wine' }).check()
    await tap('Start the kiosk')
    await says('There is a cart at the counter')
    await till.call('order.park')
    await tap('Start the kiosk')
    await says('Order here')
    expect(await page.getByText('There is a cart at the counter').count()).toBe(0)
    await kiosk.check()
    await page.goto(`${till.url}#/sales`)
    await expect(page).toHaveURL(/#\/kiosk$/)
  })

  await test.step('the customer chooses', async () => {
    await tap('Touch to start')
    await kiosk.tile('Croissant').waitFor()
    await expect(kiosk.tile('Apples')).toBeHidden()
    await kiosk.tile('Flat white').tap()
    await page.getByLabel('Oat milk').tap()
    await tap('One more Flat white')
    await kiosk.check()
    await tap('Add to order · €7.60')
    await page
      .getByRole('navigation')
      .getByRole('button', { name: /drinks/i })
      .tap()
    await expect(kiosk.tile('Croissant')).toBeHidden()
    await expect(kiosk.tile('Rosé wine')).toBeHidden()
    await kiosk.tile('Lemonade').tap()
    await kiosk.scan('9521000006010')
    await says('4 items')
    await kiosk.check()
    await tap('View order')
    await tap('Remove Coffee beans')
  })

  await test.step('types a coupon, tips, and pays a part with a gift card', async () => {
    await tap('Add a coupon')
    await kiosk.typeCode('WELCOME1')
    await expect(kiosk.dialog.getByRole('textbox')).toHaveAttribute('aria-invalid', 'true')
    await kiosk.check()
    await kiosk.typeCode('0')
    await expect(kiosk.dialog).toBeHidden()
    await kiosk.check()
    await tap('Pay €9.45')
    await tap('10% €0.95')
    await expect(kiosk.checkout.getByRole('button')).toHaveText([/^Wallet/, /^Gift card.*€10\.40/])
    await kiosk.check()
    await tap(/^Gift card/)
    await kiosk.typeCode(card.code)
    await says('€5.00 is paid. €5.40 to go.')
    await expect(kiosk.button('Start again')).toBeHidden()
  })

  await test.step('the power goes, and it comes back as a kiosk with the order', async () => {
    await till.restart()
    await page.goto(till.url)
    await says('€5.00 is paid. €5.40 to go.')
    await tap(/^Wallet/)
    await kiosk.check()
    await kiosk.paste((await wallet.payLink(await kiosk.shownCode('Payment request'))).code)
    await says('Your order number')
    await kiosk.check()
  })

  const number = await page.getByRole('heading').locator('span').innerText()
  await wallet.readAs('receipt', await kiosk.shownCode('Receipt code'))
  await tap('Done')

  await test.step('a PIN turns it back into a till, where staff find the order by its number', async () => {
    await tap('Staff only')
    await page.getByRole('radio', { name: 'Cashier' }).tap()
    await kiosk.enterPin('9999')
    await says('That PIN is not right')
    await kiosk.check()
    await kiosk.enterPin('1234')
    await page.getByRole('link', { name: 'Sales' }).tap()
    await page.getByRole('link', { name: number, exact: true }).tap()
    await expect(kiosk.receipt).toContainText(/Flat white.*Oat milk.*Lemonade.*Tip.*€0\.95/s)
  })
  expect(run(['verify', '--data', till.folder])).toMatchObject({ status: 0 })
})

test('left alone, it empties a cart but never drops a payment', async ({ page }) => {
  const till = await serveTill()
  const [wallet, card] = [await offlineWallet(till), await sellGiftCard(till, 1_00)]
  await till.call('kiosk.start')
  await page.clock.install()
  await page.goto(till.url)
  const kiosk = await kioskOn(page)
  const { tap, says, walkAway } = kiosk
  const order = async () => (await till.call('order.current')).order

  async function choose() {
    await tap('Touch to start')
    await kiosk.tile('Croissant').tap()
    await says('1 item')
  }
  async function reachWallet() {
    await choose()
    for (const name of ['View order', 'Pay €2.20', 'No tip', /^Wallet/]) await tap(name)
    return (await wallet.payLink(await kiosk.shownCode('Payment request'))).code
  }

  await test.step('a touch keeps a cart, and silence empties it', async () => {
    await choose()
    await page.clock.fastForward(61_000)
    await tap('I am still here')
    await walkAway('Your order is about to be emptied.')
    await says('Order here')
    expect((await order()).lines).toEqual([])
  })

  await test.step('a wallet that was slow to sign still pays', async () => {
    const proof = await reachWallet()
    await walkAway('your payment will still count')
    await says('Still paying?')
    await kiosk.paste(proof)
    await says('Your order number')
    await walkAway('about to leave the screen')
    await says('Order here')
    expect(await till.call('sales.finished')).toBeNull()
  })

  await test.step('once the next customer has started, it gets its money back instead', async () => {
    const proof = await reachWallet()
    await walkAway('your payment will still count')
    await tap('Touch to start')
    await says('Nothing yet')
    await kiosk.paste(proof)
    await wallet.readAs('decline', await kiosk.shownCode('Decline code'))
    await tap('Done')
    await tap(/^Croissant/)
    await says('1 item')
    await tap('Start again')
    await page.getByRole('alertdialog').getByRole('button', { name: 'Start again' }).tap()
    await says('Order here')
    expect((await order()).lines).toEqual([])
  })

  await test.step('a half-paid order calls staff, who take the rest in cash', async () => {
    await choose()
    for (const name of ['View order', 'Pay €2.20', 'No tip']) await tap(name)
    await kiosk.checkout.waitFor()
    await kiosk.paste(card.qr)
    await says('€1.20 to go')
    await walkAway('about to call staff')
    await says('€1.00 is paid and €1.20 is still due')
    await kiosk.check()
    await tap('Staff only')
    await kiosk.enterPin('1234')
    for (const name of [/^Cash /, 'Exact']) await tap(name)
    await expect(kiosk.paid).toContainText('€2.20 · Gift card · Cash')
  })
})

test('a card that is read after the kiosk has gone idle still pays', async ({ page }) => {
  const stripe = await startFakeStripe()
  process.env.COUNTERSIGN_STRIPE_URL = stripe.url
  try {
    const till = await serveTill({ demo: false })
    const { id, label } = stripe.account.createReader({ registration_code: 'simulated-wpe', label: 'Kiosk' })
    await till.call('shop.setUp', { shop: {}, owner: { name: 'Owner', pin: '2468' } })
    await till.call('stripe.setKey', { secretKey: FAKE_KEY })
    await till.call('stripe.saveSettings', { checkout: true, terminal: true, reader: { id, label } })
    await till.call('catalog.addItem', { name: 'Soup', price: '6' })
    await till.call('kiosk.start')
    await page.clock.install()
    await page.goto(till.url)
    const kiosk = await kioskOn(page)

    for (const name of ['Touch to start', /^Soup/, 'View order', 'Pay €6.00', /^Card tap/])
      await kiosk.tap(name)
    await kiosk.says('The reader is asking for €6.00.')
    await kiosk.walkAway('your payment will still count')
    await kiosk.tap(/^Still paying/)
    await kiosk.says('The reader is asking for €6.00.')
    await kiosk.walkAway('your payment will still count')
    await kiosk.says('Still paying?')
    stripe.account.present(id)
    await expect(page.getByRole('heading')).toHaveText('Your order number A-1')
  } finally {
    delete process.env.COUNTERSIGN_STRIPE_URL
    await stripe.stop()
  }
})
