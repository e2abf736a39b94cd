import assert from 'node:assert/strict'
import { generateKeyPairSync, randomBytes, sign, verify } from 'node:crypto'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { proofFor } from '../../support/provider-callers.ts'
import { itemAt } from '../data/catalogue.ts'
import { scratchFolder } from '../data/folders.ts'
import { newShop, openShop } from '../data/shops.ts'
import { openTown } from '../data/town.ts'
import { type Figure, inTurns, median, timed } from '../figures.ts'

/** The proof and the wallet's certificate. */
const VERIFIED = 2
/** The receipt, and the journal's entries for the proof, the payment and the sale. */
const SIGNED = 4

/** One row committed as durably as the till commits, and the signatures by Node's own `crypto`. */
function floor() {
  const db = new Sqlite(join(scratchFolder(), 'floor.sqlite'))
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE rows (content BLOB)')
  const insert = db.prepare('INSERT INTO rows VALUES (?)')
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const message = randomBytes(400)
  const signature = sign('sha256', message, privateKey)
  const work = () => {
    for (let count = 0; count < VERIFIED; count++) verify('sha256', message, publicKey, signature)
    for (let count = 0; count < SIGNED; count++) sign('sha256', message, privateKey)
    insert.run(message)
  }
  return { take: () => timed(work), close: () => db.close() }
}

export async function paying(): Promise<Figure[]> {
  const turns = { rounds: 400, warmUp: 100 }
  // Each customer is new to the till, so none of their keys is ready to hand.
  const town = await openTown(scratchFolder(), turns.rounds + turns.warmUp)
  const { call, close } = await openShop(await newShop(100))
  await town.pair(call)
  const bare = floor()

  async function takeProof(round: number) {
    // So that the till stays within its usual offline limit, with some proofs always waiting.
    if (round % 20 === 0) await call('sync.now', {})
    for (const offset of [0, 33]) await call('scan', { text: itemAt((round + offset) % 100).barcode })
    const { order } = await call('checkout.start', {})
    const text = await proofFor(town.wallets[round], order.request!)
    return timed(async () => assert.equal((await call('scan', { text })).kind, 'paid'))
  }

  const [value, least] = (await inTurns(turns, takeProof, bare.take)).map(median)
  await Promise.all([bare.close(), close(), town.close()])
  const baseline = { name: 'a commit and six signature operations', value: least }
  return [{ name: 'Proof received to Paid', unit: 'ms', value, times: 5, baseline }]
}
