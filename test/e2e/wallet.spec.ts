import { test as base, type BrowserContextOptions, expect } from '@playwright/test'
import { WALLET_PAGES } from '../../src/host/paths.ts'
import { pack, unpack } from '../../src/protocol/envelope/code.ts'
import { toFrames } from '../../src/protocol/envelope/frames.ts'
import { fingerprint } from '../../src/protocol/keys.ts'
import { WALLET_METHOD } from '../../src/protocol/methods.ts'
import { ofType, read } from '../../src/protocol/token.ts'
import { chromiumOptions, findChromium } from '../support/programs.ts'
import { startProvider, type TestProvider } from '../support/provider.ts'
import { firstLoadBytes, WAYS_IN } from '../support/wallet-load.ts'
import { newWallet, openPhone, type WalletPage } from '../support/wallet-page.ts'
import { item, openShop } from '../support/wallet-shop.ts'

const test = base.extend<{
  provider: TestProvider
  shop: Awaited<ReturnType<typeof openShop>>
  /** With 200.00 at the provider. */
  customer: (options?: BrowserContextOptions) => Promise<WalletPage>
}>({
  async provider({ browser }, use) {
    const provider = await startProvider({ walletFolder: WALLET_PAGES })
    await use(provider)
    await Promise.all(browser.contexts().map((context) => context.close()))
    await provider.close()
  },
  shop: async ({ provider }, use) => use(await openShop(provider)),
  customer: ({ browser, provider }, use) =>
    use((options) => newWallet(browser, `${provider.url}/wallet/`, options)),
})

test.describe.configure({ mode: 'parallel' })

async function fillTransfer({ page }: WalletPage, amount: string, name: string) {
  await page.getByLabel('Amount', { exact: true }).fill(amount)
  await page.getByLabel('What for').fill('Lunch')
  await page.getByLabel('Your name').fill(name)
}

async function expectBalance(wallet: WalletPage, amount: string) {
  await wallet.home()
  await wallet.page.reload()
  await expect(wallet.balance.getByText(amount, { exact: true })).toBeVisible()
}

async function setPin(wallet: WalletPage) {
  await wallet.goTo('pin')
  await wallet.page.getByLabel('New PIN', { exact: true }).fill('2468')
  await wallet.page.getByLabel('New PIN again').fill('2468')
  await wallet.press('Turn the PIN on')
  await expect(wallet.page.getByText('Your PIN is set.')).toBeVisible()
}

async function writeDownCode(wallet: WalletPage) {
  await wallet.goTo('recovery')
  await wallet.press('Show my code')
  const code = await wallet.page.locator('code').innerText()
  await wallet.press('I have written it down')
  await wallet.balance.waitFor()
  return code
}

test('it reloads, scans, pays and keeps the receipt with no network', async ({
  customer,
  provider,
  shop,
}) => {
  const wallet = await customer()
  await provider.stop()
  await wallet.setOffline(true)
  await wallet.page.reload()
  await expect(wallet.page.getByText('Offline', { exact: true })).toBeVisible()

  await wallet.film(await shop.request(3_40))
  await expect(wallet.page.getByText('Confirmed by Town Pay')).toBeVisible()
  await wallet.page.getByRole('button', { name: 'Pay €3.40' }).dblclick()
  const code = await wallet.shownCode('Payment code')
  // However late it lands, the second half of a double tap presses nothing.
  await wallet.page.getByRole('button', { name: 'Scan the receipt' }).dispatchEvent('click', { detail: 2 })
  await wallet.page.reload()
  expect(await wallet.shownCode('Payment code')).toBe(code)

  const items = Array.from({ length: 150 }, (_, index) => item(`Item ${index ** 3}`, index * 37))
  const frames = toFrames(await shop.receipt(code, { items }))
  await wallet.press('Scan the receipt')
  expect(frames.length).toBeGreaterThan(1)
  for (const frame of frames.reverse()) await wallet.paste(frame)
  await wallet.shows('Paid')
  await expect(wallet.page.getByText('not the ones you approved')).toBeVisible()
  await expectBalance(wallet, '€196.60')

  await provider.resume()
  expect(await shop.claim(code)).toBe('done')
})

test('the browser offers to install it', async ({ playwright, provider }) => {
  // The headless shell installs nothing, and so would find no fault.
  const browser = await playwright.chromium.launch(chromiumOptions(findChromium()))
  const { page } = await newWallet(browser, `${provider.url}/wallet/`)
  const session = await page.context().newCDPSession(page)
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors')
  const manifest = await session.send('Page.getAppManifest')
  await browser.close()
  // A test's browser is a private one, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([])
  expect(manifest).toMatchObject({
    errors: [],
    data: expect.stringContaining('standalone'),
  })
})

test('one wallet asks and another pays, face to face and offline', async ({ customer }) => {
  const [payee, payer] = [await customer(), await customer()]
  await Promise.all([payee.setOffline(true), payer.setOffline(true)])
  await payee.press('Request money')
  await fillTransfer(payee, '12.50', 'Payee')
  await payee.press('Make the request')
  await payer.scan(await payee.shownCode('Request code'))
  await payer.press('Pay €12.50')
  const cheque = await payer.shownCode('Payment code')
  for (const wallet of [payee, payer]) expect(await wallet.violations()).toEqual([])
  await payee.press('Scan their payment')
  await payee.paste(cheque)

  await payee.shows('Waiting to sync')
  await expectBalance(payee, '€200.00')
  await expect(payee.balance).toContainText('€12.50 waiting to sync')
  await payee.setOffline(false)
  await expectBalance(payee, '€212.50')
  await payer.setOffline(false)
  await payer.shows('Paid')
  await expectBalance(payer, '€187.50')
})

test('money is sent and requested by link', async ({ customer }) => {
  const [first, second] = [await customer(), await customer()]
  await first.press('Request money')
  await first.press('Let them choose the amount')
  await second.page.goto(await first.copiedLink())
  await second.setOffline(true)
  await fillTransfer(second, '20', 'Sender')
  await second.press('Send')
  await first.page.goto(await second.copiedLink())
  await first.shows('Received')
  await expect(first.page.getByText('Sender · Lunch')).toBeVisible()

  await second.setOffline(false)
  await second.page.reload()
  await second.goTo('request-money')
  await fillTransfer(second, '5', 'Sender')
  await second.press('Make the request')
  await first.page.goto(await second.copiedLink())
  await first.press('Pay €5.00')
  await second.shows('Received')
  await expectBalance(first, '€215.00')
  await expectBalance(second, '€185.00')
})

test('a recovery code brings back balance, receipts and coupons', async ({
  browser,
  customer,
  provider,
  shop,
}) => {
  const lost = await customer()
  await lost.scan(await shop.request(3_40))
  await lost.pay()
  const payment = await lost.shownCode('Payment code')
  await shop.claim(payment)
  await lost.scan(await shop.receipt(payment, { earned: [await shop.coupon('NEXT10')] }))
  await lost.shows('Paid')
  const kept = lost.page.waitForResponse(
    (response) => response.request().postData()?.includes('sealed') ?? false,
  )
  await lost.scan(await shop.giftCard('GIFT1234', 25_00))
  await lost.page.reload()
  await kept
  await lost.home()
  const code = await writeDownCode(lost)

  const found = await openPhone(browser, `${provider.url}/wallet/`)
  await found.press('Recover a wallet')
  await found.page.getByLabel('Recovery code').fill('A'.repeat(24))
  await found.press('Recover')
  await expect(found.page.getByRole('alert')).toContainText(/recovery code/i)
  await found.page.getByLabel('Recovery code').fill(code.toLowerCase())
  await found.press('Recover')
  await expect(found.balance).toContainText('€100.00 on its way back')
  await shop.upload([], 1)
  await expectBalance(found, '€196.60')
  await found.press(/Corner Café/)
  await expect(found.page.getByText('Flat white')).toBeVisible()
  await found.press(/You earned a coupon/)
  await expect(found.page.getByText('Welcome treat')).toBeVisible()

  await lost.page.reload()
  await expect(lost.page.getByText('This wallet has been stopped')).toBeVisible()
})

test('a PIN guards larger payments, and locks after five wrong tries', async ({ customer, shop }) => {
  const wallet = await customer()
  const code = await writeDownCode(wallet)
  await setPin(wallet)
  await wallet.scan(await shop.request(20_00))
  await wallet.pay()
  await wallet.shownCode('Payment code')

  await wallet.scan(await shop.request(20_01))
  await wallet.pay()
  await wallet.enterPin('2468')
  await wallet.shownCode('Payment code')

  await wallet.scan(await shop.request(30_00))
  await wallet.pay()
  for (const left of [4, 3, 2, 1]) {
    await wallet.enterPin('1111')
    await expect(wallet.page.getByText(`Tries left: ${left}.`)).toBeVisible()
  }
  expect(await wallet.violations()).toEqual([])
  await wallet.enterPin('1111')
  await expect(wallet.page.getByText('Too many wrong PINs')).toBeVisible()
  await wallet.page.reload()
  await wallet.pay()
  await expect(wallet.page.getByText('Too many wrong PINs')).toBeVisible()

  await wallet.press('Close')
  await wallet.goTo('pin')
  await wallet.press('I have forgotten my PIN')
  await wallet.page.getByLabel('Recovery code').fill(code)
  await wallet.page.keyboard.press('Enter')
  await expect(wallet.page.getByText('Your PIN is off.')).toBeVisible()
})

test('a link opened on a computer stores nothing until asked', async ({ browser, provider, shop }) => {
  const link = await shop.request(18_00)
  const computer = await openPhone(browser, link, { viewport: { width: 1366, height: 768 } })
  const { page } = computer
  await expect(page.getByRole('heading', { name: 'Corner Café asks for' })).toBeVisible()
  await expect(page.getByText('Opens an account with Town Pay')).toBeVisible()
  expect(await computer.shownCode('This link as a code')).toBe(link)
  expect(await computer.violations()).toEqual([])
  const stored = await page.evaluate(async () => [
    ...(await indexedDB.databases()),
    ...(await navigator.serviceWorker.getRegistrations()),
    ...(await caches.keys()),
    ...Object.keys({ ...localStorage, ...sessionStorage }),
  ])
  expect([
    ...stored,
    ...(await page.context().cookies()),
    ...(await provider.operator.wallets.list()),
  ]).toEqual([])

  const elsewhere = await startProvider({ walletFolder: WALLET_PAGES })
  await computer.press('My wallet is at another address')
  await page.getByLabel('Wallet’s address').fill(`${elsewhere.url}/wallet/`)
  await computer.press('Open my wallet')
  await expect(page).toHaveURL(link.replace(provider.url, elsewhere.url))
  await computer.press('Set up a wallet')
  await expect(page.getByText('Name not confirmed')).toBeVisible()

  await computer.press(`Add ${new URL(provider.url).host}`)
  await expect(page.getByText('This provider is new to you')).toBeVisible()
  await expect(page.getByText(fingerprint(provider.id))).toBeVisible()
  expect(await provider.operator.wallets.list()).toEqual([])
  expect(await computer.violations()).toEqual([])
  await computer.press('Open an account')
  await expect(page.getByText('Confirmed by Town Pay')).toBeVisible()
  await computer.press('Pay €18.00')
  expect(await shop.claim(await computer.shownCode('Payment code'))).toBe('done')

  await computer.goTo('providers')
  await page.getByRole('button', { name: 'Remove this provider' }).last().click()
  await computer.press('Remove')
  await expect(page.getByRole('alert')).toContainText('You still have money with Town Pay.')
  await elsewhere.close()
})

test('a first load is at most 150 kB compressed, in the longest language', async ({ browser }) => {
  for (const way of WAYS_IN) {
    expect(await firstLoadBytes(browser, { locale: 'de-DE', way }), way).toBeLessThanOrEqual(150_000)
  }
})

test('where Web NFC exists, the payment is written by tap as text', async ({ customer, shop }) => {
  const wallet = await customer()
  await wallet.page.addInitScript(
    `window.NDEFReader = class { async write(message) { window.written = message } }`,
  )
  await wallet.page.reload()
  await wallet.scan(await shop.request(3_40))
  await wallet.pay()
  const data = await wallet.shownCode('Payment code')
  await wallet.press('Send by tap')
  await expect(wallet.page.getByText('Sent by tap.')).toBeVisible()
  expect(await wallet.page.evaluate('window.written')).toEqual({ records: [{ recordType: 'text', data }] })
})

for (const [colorScheme, width] of [
  ['light', 390],
  ['dark', 360],
] as const) {
  test(`a whole order is accessible in ${colorScheme} at ${width} px`, async ({
    browser,
    provider,
    shop,
  }) => {
    const wallet = await openPhone(browser, `${provider.url}/wallet/`, {
      colorScheme,
      viewport: { width, height: 844 },
    })
    const { page } = wallet
    test.slow()
    async function inspect(name: string, text: string) {
      await expect(page.getByText(text).first()).toBeVisible()
      expect.soft(await wallet.violations(), name).toEqual([])
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
        .toBeLessThanOrEqual(width)
    }
    await inspect('welcome', 'Opens an account')
    await wallet.press('Set up a wallet')
    await wallet.ready()
    await wallet.scan(await shop.coupon('WELCOME10'))
    await inspect('coupon-kept', 'Welcome treat')
    await wallet.scan(
      await shop.coupon('BIGSHOP', { name: 'Big shop', benefit: { amount: 5_00 }, minimum: 40_00 }),
    )
    await wallet.press(/^Big shop/)
    await inspect('coupon', 'Spend €40.00 or more')

    const id = 'A'.repeat(16)
    const items = [item('2 × Flat white', 6_80), item('Sourdough loaf', 5_20)]
    const options = {
      requestPayerEmail: true,
      requestShipping: true,
      shippingType: 'delivery',
      shippingAddressParts: ['addressLine', 'postalCode'],
    }
    const details = (total: number, selected: boolean) => ({
      shippingOptions: [
        { ...item('Pick up', 0), id: 'pickup' },
        { ...item('By bike', 3_00), id: 'bike', selected },
      ],
      modifiers: [
        {
          supportedMethods: WALLET_METHOD,
          total: item('Total', total - 30),
          additionalDisplayItems: [item('Wallet discount', -30)],
        },
      ],
    })
    await wallet.scan(
      await shop.request(12_00, {
        id,
        items,
        relay: true,
        details: details(12_00, false),
        claims: { options },
      }),
    )
    await inspect('review', 'Choose an option first')
    for (const name of ['Welcome treat', 'Big shop', 'By bike']) await page.getByLabel(name).check()
    await page.getByLabel('Email').fill('not an address')
    await wallet.press('Update the price')
    await inspect('offer', 'Sent to the till')
    const offer = read('offer', unpack(await wallet.shownCode('Offer code'))[0])
    expect(offer).toMatchObject({ coupons: ['WELCOME10', 'BIGSHOP'], shippingOption: 'bike' })
    expect(offer.payer).toBeUndefined()

    const refused = [{ code: 'BIGSHOP', reason: 'minimum', message: 'Spend €40.00 to use it.' }]
    const priced = [...items, item('Welcome treat', -1_20), item('By bike', 3_00)]
    const revise = (revision: number, reply: object) =>
      shop.request(13_80, {
        id,
        revision,
        items: priced,
        relay: true,
        details: details(13_80, true),
        claims: { options, reply: { coupons: ['WELCOME10'], ...reply } },
      })
    await shop.answer(() => revise(2, { refused }))
    await wallet.press('Pay €13.50')
    await inspect('revised', 'Tick the box to share them')
    await expect(page.getByText('Spend €40.00 to use it.')).toBeVisible()
    await page.getByLabel('Share these with Corner Café').check()
    await wallet.pay()
    await inspect('payment', 'Sent to the till')

    await shop.answer(async (code) => {
      const [decline] = unpack(await shop.decline(code, 'Check your details.'))
      return pack([...unpack(await revise(3, { errors: { email: 'invalid' } })), decline])
    })
    await inspect('retry', 'Not paid yet')
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/could not use this/)
    await page.getByLabel('Email').fill('customer@example.com')
    await wallet.pay()
    await expect(page.getByText('Sent to the till')).toBeVisible()
    await shop.answer(async (code) => {
      expect(read('offer', ofType('offer', unpack(code))[0]).payer).toEqual({ email: 'customer@example.com' })
      return shop.receipt(code, {
        items: [...priced, item('Wallet discount', -30)],
        earned: [await shop.coupon('NEXT15', { name: 'Next visit' })],
      })
    })
    await inspect('paid', 'Receipt A-1')

    for (const [screen, text] of Object.entries({
      '': '€186.50',
      history: 'Credit',
      coupons: 'Used',
      scan: 'Or paste',
      'top-up': 'only put money in',
      'request-money': 'What for',
      'send-money': 'Or paste',
      settings: 'On this phone',
      providers: 'Last synced',
      pin: 'New PIN',
      recovery: 'Write it on paper',
      recover: 'Do it once',
    })) {
      await wallet.goTo(screen)
      await inspect(screen || 'home', text)
    }
  })
}
