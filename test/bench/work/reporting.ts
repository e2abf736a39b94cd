import assert from 'node:assert/strict'
import { LAST_DAY, SALES_A_DAY } from '../data/history.ts'
import { largeShop, openShop, youngShop } from '../data/shops.ts'
import { type Figure, inTurns, median, timed } from '../figures.ts'

export async function reporting(): Promise<Figure[]> {
  const shops = [await openShop(await youngShop()), await openShop(await largeShop())]
  const takers = shops.map(({ call }) => (round: number) => {
    const day = new Date(Date.parse(LAST_DAY) - (round % 10) * 86_400_000).toISOString().slice(0, 10)
    return timed(async () => {
      const { sales } = await call('reports.summary', { from: day, to: day })
      assert.equal(sales.count, SALES_A_DAY)
    })
  })
  const [few, many] = (await inTurns({ rounds: 50 }, ...takers)).map(median)
  await Promise.all(shops.map(({ close }) => close()))
  const baseline = { name: 'among 10,000', value: few }
  return [{ name: 'A day’s report among 1,000,000 sales', unit: 'ms', value: many, times: 2, baseline }]
}
