import { seededDice } from '../../../src/till/demo/dice.ts'
import { itemAt } from '../data/catalogue.ts'
import { LARGE_CATALOGUE, largeShop, newShop } from '../data/shops.ts'
import { type Figure, inTurns, percentile } from '../figures.ts'
import { openSellScreen, type SellScreen } from './sell-screen.ts'

const CART_LINES = 50
const TWO_FRAMES = 2000 / 60

/** Answers with the 95th percentile for a catalogue of 100 items, and for the large one. */
async function atBothCounters(measure: (screens: SellScreen[]) => Promise<number[][]>) {
  const shops = [
    { items: 100, folder: await newShop(100) },
    { items: LARGE_CATALOGUE, folder: await largeShop() },
  ]
  const screens = []
  for (const shop of shops) screens.push(await openSellScreen(shop))
  const [small, large] = (await measure(screens)).map((samples) => percentile(samples, 0.95))
  await Promise.all(screens.map(({ close }) => close()))
  return { unit: 'ms', value: large, baseline: { name: '100 items', value: small } } as const
}

export async function scanning(): Promise<Figure[]> {
  const dice = seededDice(1)
  const figure = await atBothCounters(async (screens) => {
    for (const { call } of screens) {
      for (let index = 0; index < CART_LINES; index++) await call('scan', { text: itemAt(index).barcode })
    }
    const takers = screens.map(
      (screen) => () => screen.scan(itemAt(dice.between(CART_LINES, screen.items - 1))),
    )
    return inTurns({ rounds: 200, warmUp: 5 }, ...takers)
  })
  const name = 'Scan to painted line, p95'
  return [
    { name, ...figure, times: 1.25 },
    { name, unit: 'ms', value: figure.value, limit: TWO_FRAMES },
  ]
}

/** How people look for an item that is there, and for one that is not. */
function waysToAsk({ name, sku, barcode }: ReturnType<typeof itemAt>) {
  const [brand, kind, thing] = name.toLowerCase().split(' ')
  return [
    brand,
    thing,
    `${kind} ${thing}`,
    `${thing} ${brand}`,
    thing.slice(1),
    sku,
    barcode.slice(0, 8),
    `${kind} gravel`,
  ]
}

export async function searching(): Promise<Figure[]> {
  const dice = seededDice(2)
  const figure = await atBothCounters(async (screens) => {
    const takers = screens.map((screen) => (round: number) => {
      const ways = waysToAsk(itemAt(dice.between(0, screen.items - 1)))
      return screen.search(ways[round % ways.length])
    })
    return (await inTurns({ rounds: 40, warmUp: 1 }, ...takers)).map((samples) => samples.flat())
  })
  return [{ name: 'Keystroke to painted results, p95', ...figure, times: 2 }]
}
