import { setTimeout } from 'node:timers/promises'
import { largeShop, newShop } from '../data/shops.ts'
import { type Figure, inTurns, median } from '../figures.ts'
import { serve } from '../launch.ts'

/** From starting the process until it has answered all that the Sell screen asks. */
async function start(folder: string) {
  const began = performance.now()
  const { call, residentMb, stop } = await serve(folder)
  await Promise.all([
    call('shop.status', {}),
    call('order.current', {}),
    call('order.waiting', {}),
    call('catalog.categories', {}),
    call('catalog.grid', { limit: 200 }),
    call('sync.status', {}),
  ])
  const ms = performance.now() - began
  // Background work gets its first turns, in case it loads anything.
  await setTimeout(1000)
  const mb = await residentMb()
  await stop()
  return { ms, mb }
}

export async function starting(): Promise<Figure[]> {
  const takers = [await newShop(0), await largeShop()].map((folder) => () => start(folder))
  const [empty, large] = await inTurns({ rounds: 9, warmUp: 1 }, ...takers)
  const figure = (name: string, of: 'ms' | 'mb', unit: Figure['unit']): Figure => ({
    ...{ name, unit, value: median(large.map((sample) => sample[of])), times: 1.25 },
    baseline: { name: 'an empty shop', value: median(empty.map((sample) => sample[of])) },
  })
  return [
    figure('Start with 250,000 items and 1,000,000 sales', 'ms', 'ms'),
    figure('Memory at that start', 'mb', 'MB'),
  ]
}
