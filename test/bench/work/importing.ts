import assert from 'node:assert/strict'
import { catalogueFile } from '../data/catalogue.ts'
import { newShop } from '../data/shops.ts'
import { type Figure, inTurns, median } from '../figures.ts'
import { launch } from '../launch.ts'

async function importItems(items: number) {
  const [file, folder] = [catalogueFile(items), await newShop(0)]
  const start = performance.now()
  const running = launch('catalog', 'import', file, '--data', folder)
  const { peakMb } = await running.ended
  const seconds = (performance.now() - start) / 1000
  assert.match(await running.firstLine, new RegExp(`: ${items} new`))
  return { seconds, peakMb }
}

export async function importing(): Promise<Figure[]> {
  const [few] = await inTurns({ rounds: 3 }, async () => (await importItems(25_000)).seconds)
  const { seconds, peakMb } = await importItems(250_000)
  return [
    {
      name: 'Importing 250,000 items',
      unit: 's',
      value: seconds,
      times: 12,
      baseline: { name: '25,000', value: median(few) },
    },
    { name: 'Importing 250,000 items, peak memory', unit: 'MB', value: peakMb, limit: 500 },
  ]
}
