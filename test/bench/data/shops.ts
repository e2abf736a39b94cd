import { clientOf } from '../../../src/till/client.ts'
import { openTill, type TillOptions } from '../../../src/till/open.ts'
import { launch, PIN, signIn } from '../launch.ts'
import { catalogueFile } from './catalogue.ts'
import { cachedFolder, scratchFolder } from './folders.ts'
import { loadHistory } from './history.ts'

/** A till in this process, with its owner signed in. It sets up a shop that has none, and does no background work. */
export async function openShop(folder: string, options: Partial<TillOptions> = {}) {
  const service = await openTill({ folder, manual: true, ...options })
  const call = clientOf(service)
  if ((await call('shop.status', {})).isSetUp) await signIn(call)
  else await call('shop.setUp', { shop: { timeZone: 'Europe/Berlin' }, owner: { name: 'Owner', pin: PIN } })
  return { call, close: service.close }
}

export async function newShop(items: number, folder = scratchFolder()) {
  await (await openShop(folder)).close()
  if (items > 0) await launch('catalog', 'import', catalogueFile(items), '--data', folder).ended
  return folder
}

const tradedShop = (items: number, sales: number) =>
  cachedFolder(`shop-of-${sales}-sales`, async (folder) => loadHistory(await newShop(items, folder), sales))

export const youngShop = () => tradedShop(5000, 10_000)

export const LARGE_CATALOGUE = 250_000
export const largeShop = () => tradedShop(LARGE_CATALOGUE, 1_000_000)
