import { expect, test } from '@playwright/test'
import { cleanUp, serveTill } from '../support/processes.ts'
import { openCounter } from '../support/till-page.ts'

test.afterEach(cleanUp)

test('scrolling reaches every tile, and a long cart shows the line just scanned', async ({ page }) => {
  const till = await serveTill({ demo: false })
  await till.call('shop.setUp', { shop: {}, owner: { name: 'Owner', pin: '2468' } })
  for (let number = 100; number < 220; number++) {
    await till.call('catalog.addItem', { name: `Item ${number}`, price: '1', barcodes: [`ITEM${number}`] })
    if (number < 150) await till.call('scan', { text: `ITEM${number}` })
  }
  const counter = await openCounter(page, till.url)
  const tiles = page.getByRole('region', { name: 'Items' }).getByTitle(/^Item /)

  await expect(tiles).toHaveCount(48)
  for (const count of [96, 120]) {
    await tiles.last().scrollIntoViewIfNeeded()
    await expect(tiles).toHaveCount(count)
  }
  await counter.tile('Item 219').click()
  await expect(counter.lines.filter({ hasText: 'Item 219' })).toBeInViewport({ ratio: 0.9 })
  await counter.scan('ITEM100')
  await expect(counter.lines.first()).toBeInViewport({ ratio: 0.9 })
  expect(await counter.violations()).toEqual([])
})
