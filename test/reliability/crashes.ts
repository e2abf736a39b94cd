// Sells, syncs and imports through a real `countersign serve`, which is killed at random moments. The seed fixes
// what is done and how long each fuse is; where a kill lands within that is up to the machine.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededDice } from '../../src/till/demo/dice.ts'
import { verifyBooks } from '../../src/till/journal/verify.ts'
import { withSqlite } from '../support/damage.ts'
import { cleanUp, start, tempFolder } from '../support/processes.ts'
import { startProvider } from '../support/provider.ts'
import { testWallet } from '../support/wallet.ts'
import { killFirstStart, killUpgrade } from './crash-migrations.ts'

const PIN = '2468'
const ITEMS = 400
/** Then a new shop, so that the checks of a long run do not grow with it. */
const KILLS_A_SHOP = 50

/** What the till has acknowledged. */
interface Promised {
  sales: { id: string; total: number }[]
  cart: string[]
  /** Of every item: one of these, since an import under way may or may not have finished. */
  prices: (string | undefined)[]
}

function checkBooks(folder: string, promised: Promised) {
  withSqlite(folder, (db) => {
    // One moment, because the till is running again.
    db.exec('BEGIN')
    const all = (sql) => db.prepare(sql).all()
    const sales = all('SELECT id, total FROM sales ORDER BY serial')
    assert.deepEqual(sales.slice(0, promised.sales.length), promised.sales, 'An acknowledged sale is missing')
    assert.ok(sales.length <= promised.sales.length + 1, 'There is a sale that nobody made')
    assert.deepEqual(
      all('SELECT number FROM sales ORDER BY position').map(({ number }) => number),
      sales.map((_, index) => `A-${index + 1}`),
      'Receipt numbers have a gap',
    )
    const halves = all(`
      SELECT id FROM sales s
      WHERE total IS NOT (SELECT sum(amount) FROM payments WHERE sale = s.id)
        OR total IS NOT (SELECT sum(total) FROM sale_lines WHERE sale = s.position) OR id IN (SELECT id FROM orders)
      UNION SELECT id FROM payments WHERE sale NOT IN (SELECT id FROM sales)`)
    assert.deepEqual(halves, [], 'A sale is half there')

    const [order] = all(`SELECT content FROM orders WHERE place = 'counter'`)
    const cart = order ? JSON.parse(order.content).lines.map(({ name }) => name) : []
    const expected = sales.length > promised.sales.length ? [] : promised.cart
    assert.deepEqual(cart.slice(0, expected.length), expected, 'The open cart did not come back')
  })
}

/** A till whose callers never notice a kill: it starts again, is checked, and is sent the same operation. */
async function mortalTill(promised: Promised, nodeArgs: string[]) {
  const folder = tempFolder()
  const launch = () => start(['serve', '--port', '0', '--data', folder], { nodeArgs })
  let running = await launch()
  let dying: Promise<unknown> | undefined

  async function post(body: object) {
    const response = await fetch(new URL('api/call', running.url), {
      method: 'POST',
      body: JSON.stringify(body),
    })
    return response.json()
  }

  async function revive() {
    await dying
    assert.doesNotMatch(running.output.stderr, /Error/)
    ;[running, dying] = [await launch(), undefined]
    checkBooks(folder, promised)
    await call('staff.signIn', { staff: (await call('staff.list'))[0].id, pin: PIN })
  }

  async function call(command: string, input = {}, { again = true } = {}) {
    const body = { command, input, operation: randomUUID() }
    const answer = await post(body).catch(async (error) => {
      if (!dying) throw error
      await revive()
      return again ? post(body) : { ok: true, value: null }
    })
    assert.ok(answer.ok, `${command}: ${answer.failure?.message}`)
    return answer.value
  }

  /** Repeats the work until a kill, `fuse` milliseconds from now, has come and gone. */
  async function killDuring(fuse: number, work: () => Promise<unknown>) {
    dying = sleep(fuse).then(running.kill)
    while (dying) await work()
  }

  await call('shop.setUp', { shop: {}, owner: { name: 'Owner', pin: PIN } })
  return { folder, call, killDuring, stop: () => running.stop() }
}

async function trade(dice: (below: number) => number, provider, nodeArgs: string[]) {
  const promised: Promised = { sales: [], cart: [], prices: [undefined] }
  const till = await mortalTill(promised, nodeArgs)
  const { call } = till
  const wallet = testWallet()
  await wallet.registerProvider(provider.url)
  await call('providers.add', {
    id: provider.id,
    url: provider.url,
    pairingCode: await provider.pairingCode(),
  })
  const figures = { byWallet: 0, imports: 0 }

  async function sell(method: 'cash' | 'wallet') {
    for (let lines = 1 + dice(3); lines > 0; lines--) {
      const name = `Line ${dice(1_000_000)}`
      const { order } = await call('order.addCustom', { name, price: `0.${10 + dice(90)}`, taxes: [] })
      promised.cart.push(name)
      assert.deepEqual(
        order.lines.map((line) => line.name),
        promised.cart,
        'The cart is not as it was rung up',
      )
    }
    const { id: sale, request } = (await call('checkout.start')).order
    const { id, revision, amount, link } = request
    if (method === 'cash') {
      await call('checkout.pay', { request: id, revision, method, tender: { tendered: amount } })
    } else {
      const { kind } = await call('scan', { text: (await wallet.payLink(link)).code })
      assert.match(kind, /^(paid|repeated)$/)
      figures.byWallet += amount
    }
    promised.sales.push({ id: sale, total: amount })
    promised.cart = []
  }

  /** An import lives in memory until it commits, so one that is cut off is not sent again. */
  async function runImport() {
    const status = await call('import.status')
    if (status?.step === 'imported') promised.prices = promised.prices.slice(-1)
    assert.notEqual(status?.step, 'failed', status?.failure?.message)
    await sleep(5)
  }

  async function startImport() {
    const price = `${++figures.imports}.00`
    const rows = Array.from({ length: ITEMS }, (_, index) => `Thing ${index},T${index},${price}`)
    const file = Buffer.from(['Name,SKU,Price', ...rows].join('\n'))
    await call('uploads.append', { id: price, size: file.length, offset: 0, base64: file.toString('base64') })
    await call('import.begin', { upload: price, fileName: 'list.csv' })
    promised.prices.push(price)
    await call('import.run')
  }

  async function checkCatalogue() {
    let text = ''
    for (let page = { next: 0, text }; page.next !== null; text += page.text)
      page = await call('catalog.export', { format: 'json', after: page.next })
    const prices = JSON.parse(text).map(({ price }) => price)
    assert.ok(promised.prices.includes(prices[0]), 'An acknowledged import is missing')
    assert.deepEqual(prices, Array(prices[0] ? ITEMS : 0).fill(prices[0]), 'An import is half there')
    promised.prices = [prices[0]]
  }

  const rounds = {
    selling: () => till.killDuring(dice(200), () => sell(dice(3) ? 'cash' : 'wallet')),
    async syncing() {
      await sell('wallet')
      await sell('wallet')
      await till.killDuring(dice(40), () => call('sync.now'))
    },
    async importing() {
      await startImport()
      await till.killDuring(dice(400), runImport)
      await checkCatalogue()
    },
    creating: () => killFirstStart(dice(60)),
    upgrading: () => killUpgrade(till.folder, dice(60)),
  }

  async function finish() {
    await call('sync.now')
    await call('sync.now')
    const { waiting, stuck } = await call('sync.status')
    assert.deepEqual({ waiting, stuck }, { waiting: 0, stuck: [] })
    assert.equal(
      (await provider.operator.shops.list())[0].balance,
      figures.byWallet,
      'The provider disagrees',
    )
    assert.deepEqual((await provider.operator.audit()).faults, [])
    await till.stop()
    checkBooks(till.folder, promised)
    assert.deepEqual((await verifyBooks(till.folder)).problems, [])
    return promised.sales.length
  }

  return { rounds, finish }
}

const ROUNDS = 'selling syncing selling importing creating selling syncing selling importing upgrading'.split(
  ' ',
)

/** Throws at the first broken promise. `nodeArgs` lets a test plant a fault in the till. */
export async function surviveKills({ kills = 50, seed = 1, nodeArgs = [] as string[] } = {}) {
  const { between } = seededDice(seed)
  const dice = (below: number) => between(0, below - 1)
  const tally = { sales: 0, kills: Object.fromEntries(ROUNDS.map((name) => [name, 0])) }
  for (let first = 0; first < kills; first += KILLS_A_SHOP) {
    const provider = await startProvider({ welcomeBalance: 5000_00 })
    try {
      const { rounds, finish } = await trade(dice, provider, nodeArgs)
      for (let kill = first; kill < Math.min(kills, first + KILLS_A_SHOP); kill++) {
        const name = ROUNDS[kill % ROUNDS.length]
        await rounds[name]()
        tally.kills[name]++
      }
      tally.sales += await finish()
    } finally {
      await cleanUp()
      await provider.close()
    }
  }
  return tally
}

if (import.meta.main) {
  const [kills = 1000, seed = 1] = process.argv.slice(2).map(Number)
  assert.ok(kills > 0 && seed > 0, 'Usage: npm run test:crashes -- [KILLS] [SEED]')
  console.log({ seed, ...(await surviveKills({ kills, seed })) })
}
