import { expect, type Page, test } from '@playwright/test'
import { violationsOn } from '../support/axe.ts'
import { cleanUp, serveProvider, serveTill } from '../support/processes.ts'

test.afterEach(cleanUp)

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click()

const inspect = async (page: Page) => expect(await violationsOn(page)).toEqual([])

async function connect(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text)
}

test('an owner founds the shop at a hub, adds a till, is shown a conflict and revokes it', async ({
  page,
  context,
}) => {
  const [server, front, back] = await Promise.all([
    serveProvider(),
    serveTill({ demo: false }),
    serveTill({ demo: false }),
  ])
  const token = /Owner token.*: (\S+)/.exec(server.output.stdout)![1]!
  await front.call('shop.setUp', { shop: { name: 'Corner Café' }, owner: { name: 'Owner', pin: '2468' } })

  await page.goto(`${front.url}#/settings/tills`)
  await press(page, 'Connect to a hub')
  await connect(page, { 'Hub’s address': server.url, 'Owner token': 'wrong', 'Name of this till': 'Front' })
  await press(page, 'Connect')
  await expect(page.getByText('That code is wrong')).toBeVisible()
  await inspect(page)
  await connect(page, { 'Owner token': token })
  await press(page, 'Connect')
  await press(page, 'Add a till')
  const code = await page.getByRole('definition').last().innerText()
  await inspect(page)
  await press(page, 'Done')

  const second = await context.newPage()
  await second.goto(back.url)
  await second.getByRole('button', { name: 'Join an existing shop' }).waitFor()
  await inspect(second)
  await press(second, 'Join an existing shop')
  await connect(second, { 'Hub’s address': server.url, 'Pairing code': code, 'Name of this till': 'Terrace' })
  await press(second, 'Join')
  await expect(second.getByRole('radio', { name: 'Owner' })).toBeAttached()
  await second.close()

  const [owner] = await back.call('staff.list')
  await back.call('staff.signIn', { staff: owner.id, pin: '2468' })
  await front.call('sync.now')
  await server.kill()
  const terms = { name: 'Two off', benefit: { amount: 2_00 }, uses: 1, stacks: false }
  const [{ qr }] = await front.call('coupons.issue', { terms })
  for (const till of [front, back]) {
    await till.call('order.addCustom', { name: 'Cake', price: '5.00' })
    await till.call('scan', { text: qr })
    const { id, revision } = (await till.call('checkout.start')).order.request
    await till.call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered: 3_00 } })
  }
  await server.restart()
  expect(server.output.stdout).not.toContain('Owner token')
  for (const till of [back, front]) await till.call('sync.now')
  await expect(page.getByText('Coupon “Two off” was used 2 times')).toBeVisible()
  await expect(page.getByRole('link', { name: 'Needs attention' })).toBeVisible()
  await inspect(page)
  await press(page, 'Dismiss')

  await press(page, 'Revoke Terrace')
  await press(page, 'Revoke')
  await expect(page.getByText('Revoked', { exact: true })).toBeVisible()
  await page.goto(`${back.url}#/sync`)
  await press(page, 'Sync now')
  await expect(page.getByRole('main').getByText('This till has been revoked')).toBeVisible()
  await inspect(page)
})
