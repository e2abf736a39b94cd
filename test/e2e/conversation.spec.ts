// The till's screens and the wallet's, against real processes. story.spec.ts has both offline and both online.
import { cpSync } from 'node:fs'
import { chromium, expect, type Page, test } from '@playwright/test'
import { callTill, cleanUp, run, serveProvider, serveTill, tempFolder } from '../support/processes.ts'
import { chromiumOptions } from '../support/programs.ts'
import { type CounterPage, openCounter } from '../support/till-page.ts'
import { openPhone, PHONE, type WalletPage, walletOn } from '../support/wallet-page.ts'

test.afterEach(async ({ browser }) => {
  await Promise.all(browser.contexts().map((context) => context.close()))
  await cleanUp()
})

async function ask(counter: CounterPage, amount: string) {
  await counter.press('Custom amount')
  await counter.dialog.getByLabel('Amount', { exact: true }).fill(amount)
  await counter.press('Add to cart')
  await counter.charge()
}

async function approve(counter: CounterPage, wallet: WalletPage) {
  await wallet.scan(await counter.shownCode('Payment request'))
  await wallet.pay()
}

/** The till reads the phone's code, and the phone reads the receipt. */
async function payByCodes(counter: CounterPage, wallet: WalletPage) {
  await approve(counter, wallet)
  await counter.paste(await wallet.shownCode('Payment code'))
  await wallet.scan(await counter.shownCode('Receipt code'))
  await wallet.shows('Paid')
}

async function openProvider(name: string) {
  const provider = await serveProvider({ args: ['--name', name] })
  function operate(...args: string[]) {
    const { status, stdout, stderr } = run(['provider', ...args, '--data', provider.folder])
    expect(status, stderr).toBe(0)
    return stdout.trim()
  }
  const shop = operate('shops', 'add', 'Corner Shop')

  async function openTill() {
    const till = await serveTill({ demo: false })
    await till.call('shop.setUp', { shop: { name: 'Corner Shop' }, owner: { name: 'Owner', pin: '2468' } })
    const { id } = await till.call('providers.preview', { url: provider.url })
    await till.call('providers.add', { id, url: provider.url, pairingCode: operate('shops', 'pair', shop) })
    return till
  }
  return Object.assign(provider, { operate, openTill })
}

/** A new wallet gets 40.00 for cash, and sets half of it aside for paying offline. */
async function topUp(counter: CounterPage, wallet: WalletPage) {
  await wallet.press('Set up a wallet')
  await wallet.press('Top up')
  await counter.paste(await wallet.shownCode('My wallet code'))
  await counter.dialog.getByLabel('Amount', { exact: true }).fill('40')
  await counter.press('Add to cart')
  await counter.charge()
  await counter.payBy('Cash')
  await counter.press('Exact')
  await counter.press('New sale')
  // The badge may still say "All synced" from before the sale.
  await callTill(counter.page.url(), 'sync.now')
  await wallet.home()
  await wallet.page.reload()
  await wallet.ready()
}

const rail = (page: Page) => page.getByRole('navigation', { name: 'Screens' })

test('either side can be offline alone, and a retry points at the wrong field', async ({ page, browser }) => {
  const till = await serveTill()
  const wallet = await openPhone(browser, (await till.call('shop.status')).demo.walletUrl)
  await wallet.ready()
  const counter = await openCounter(page, till.url)

  await test.step('till offline, phone online: the guarantee leaves nothing at risk', async () => {
    await till.call('demo.connect', { till: false, phone: true })
    await ask(counter, '10')
    await payByCodes(counter, wallet)
    await expect(counter.paid).toContainText('Waiting to sync')
    await expect(rail(page)).toContainText('1 payment waiting')
    await expect(rail(page)).not.toContainText(/at\srisk/)
    expect(await till.call('sync.status')).toMatchObject({ atRisk: 0 })
    await counter.press('New sale')
  })

  await test.step('till online, phone offline: it settles at once', async () => {
    await till.call('demo.connect', { till: true, phone: false })
    await ask(counter, '20')
    await payByCodes(counter, wallet)
    await expect(counter.paid).toContainText('Settled')
    await counter.says('All synced')
    await counter.press('New sale')
  })

  await test.step('a bad email address comes back marked, and the second try pays', async () => {
    const [name, email] = ['Name', 'Email'].map((label) => wallet.page.getByLabel(label, { exact: true }))
    await ask(counter, '5')
    await page.getByRole('switch', { name: 'Ask the wallet for customer details' }).check()
    await counter.says('Waiting for the customer’s details.')
    await wallet.scan(await counter.shownCode('Payment request'))
    await name!.fill('A Customer')
    await email!.fill('customer.shop.example')
    await wallet.page.getByLabel('Share these with').check()
    await wallet.pay()
    await counter.paste(await wallet.shownCode('Payment code'))
    await counter.says('Email is not right.')

    await wallet.scan(await counter.shownCode('Decline code'))
    await expect(email!).toHaveAccessibleDescription('The shop could not use this. Check it.')
    await expect(name!).not.toHaveAttribute('aria-invalid', 'true')
    await email!.fill('customer@shop.example')
    await wallet.pay()
    await counter.paste(await wallet.shownCode('Payment code'))
    await expect(page.getByRole('region', { name: 'Customer' })).toContainText('customer@shop.example')
    await expect(counter.paid).toContainText('Settled')
  })

  // Three payments, each less the wallet's 2%. The declined one took nothing.
  await till.call('demo.connect', { till: true, phone: true })
  await wallet.home()
  await wallet.page.reload()
  await expect(wallet.balance.getByText('€65.70', { exact: true })).toBeVisible()
})

test('a wallet pays a shop that does not know its provider, through a broker', async ({ page, browser }) => {
  const [home, broker] = [await openProvider('Home Pay'), await openProvider('Town Pay')]
  home.operate('partners', 'add', broker.url)
  broker.operate('partners', 'add', home.url)
  const [homeTill, till] = [await home.openTill(), await broker.openTill()]
  broker.operate('partners', 'prefund', (await homeTill.call('sync.status')).providers[0].id, '100')

  const wallet = await openPhone(browser, `${home.url}/wallet/`)
  await topUp(await openCounter(page, homeTill.url), wallet)

  const counter = await openCounter(page, till.url)
  await ask(counter, '12')
  await wallet.scan(await counter.shownCode('Payment request'))
  await expect(wallet.page.getByText(/through .*, online only/)).toBeVisible()
  await wallet.pay()
  await expect(counter.paid).toContainText('€12.00 · Wallet')
  await expect(counter.paid).toContainText('Settled')
  await wallet.shows('Paid')
  expect(broker.operate('shops', 'list')).toContain('12.00')
  await wallet.home()
  await expect(wallet.balance.getByText('€28.00', { exact: true })).toBeVisible()
})

test('a cloned wallet spends at two offline tills, and the owner sees which sale and why', async ({
  page,
}) => {
  const provider = await openProvider('Town Pay')
  const [first, second] = [await provider.openTill(), await provider.openTill()]
  const [profile, copy] = [tempFolder(), tempFolder()]
  async function usePhone(folder: string, use: (wallet: WalletPage) => Promise<unknown>) {
    const phone = await chromium.launchPersistentContext(folder, { ...chromiumOptions(), ...PHONE })
    try {
      await phone.pages()[0]!.goto(`${provider.url}/wallet/`)
      await use(walletOn(phone.pages()[0]!))
    } finally {
      await phone.close()
    }
  }

  await usePhone(profile, async (wallet) => {
    const counter = await openCounter(page, first.url)
    await topUp(counter, wallet)
    await ask(counter, '15')
    await approve(counter, wallet)
    await wallet.shows('Paid')
    await counter.press('New sale')
  })
  // No script can read the wallet's key, but a copy of the browser's files has it all the same.
  cpSync(profile, copy, { recursive: true })
  await provider.stop()

  for (const [till, folder] of [
    [first, profile],
    [second, copy],
  ] as const) {
    await till.call('sync.now')
    const counter = await openCounter(page, till.url)
    await ask(counter, '20')
    await usePhone(folder, (wallet) => payByCodes(counter, wallet))
    await expect(rail(page)).toContainText(/€20\.00 at\srisk/)
  }

  // The first till has to be the first to sync, or the loss would be its own.
  await second.stop()
  await provider.restart()
  await first.call('sync.now')
  await second.restart()
  await second.call('staff.signIn', { staff: (await second.call('staff.list'))[0].id, pin: '2468' })
  const counter = await openCounter(page, second.url)
  await page.getByRole('link', { name: 'Needs attention' }).click()
  await page
    .getByRole('listitem')
    .filter({ hasText: 'had been copied' })
    .getByRole('button', { name: 'Open sale' })
    .click()
  await expect(page.getByRole('heading', { name: /^Receipt \w+-1$/ })).toBeVisible()
  await counter.says('€15.00 of €20.00 was charged back')
  await counter.says('spent the same money twice while offline')

  await usePhone(copy, (wallet) =>
    expect(wallet.page.getByText('A copy of it spent the same money twice')).toBeVisible(),
  )
})
