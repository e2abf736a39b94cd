import assert from 'node:assert/strict'
import { proofFor } from '../../support/provider-callers.ts'
import { itemAt } from '../data/catalogue.ts'
import { scratchFolder } from '../data/folders.ts'
import { newShop } from '../data/shops.ts'
import { openTown } from '../data/town.ts'
import type { Figure } from '../figures.ts'
import { serve } from '../launch.ts'

const ITEMS = 1000
const CUSTOMERS = 500

/** One served till, syncing as it goes. Every tenth sale is paid by a wallet, and the rest in cash. */
export async function trading(): Promise<Figure[]> {
  const town = await openTown(scratchFolder(), CUSTOMERS)
  const { call, residentMb, stop } = await serve(await newShop(ITEMS))
  await town.pair(call)
  let sold = 0

  async function sell() {
    await call('scan', { text: itemAt(sold % ITEMS).barcode })
    const request = (await call('checkout.start', {})).order.request!
    const { id, revision, amount: tendered } = request
    if (++sold % 10)
      await call('checkout.pay', { request: id, revision, method: 'cash', tender: { tendered } })
    else await call('scan', { text: await proofFor(town.wallets[(sold / 10) % CUSTOMERS], request) })
  }

  async function memoryAfter(sales: number) {
    while (sold < sales) await sell()
    assert.equal((await call('sales.finished', {}))?.number, `A-${sales}`)
    // Selling with no pause makes V8 set more and more aside for garbage. What the till holds is what is left.
    return { busy: await residentMb(), held: await residentMb({ collected: true }) }
  }

  const [early, late] = [await memoryAfter(2000), await memoryAfter(20_000)]
  await stop()
  await town.close()
  return [
    {
      name: 'Memory after 20,000 sales',
      unit: 'MB',
      value: late.held,
      times: 1.1,
      baseline: { name: 'after 2,000', value: early.held },
      note: `Before garbage was collected: ${Math.round(late.busy)} MB, and ${Math.round(early.busy)} MB after 2,000.`,
    },
  ]
}
