import assert from 'node:assert/strict'
import { createPublicKey, verify } from 'node:crypto'
import { join } from 'node:path'
import { withShop } from '../../../src/till/folder.ts'
import { read } from '../../../src/protocol/token.ts'
import { backlogOf, PRICE } from '../data/backlog.ts'
import { scratchFolder } from '../data/folders.ts'
import { openShop } from '../data/shops.ts'
import { type Figure, inTurns, median, timed } from '../figures.ts'
import { launch } from '../launch.ts'

/** From a real till's outbox to a real server, until the till has booked every settlement. */
async function settle(proofs: number) {
  const folder = scratchFolder(await backlogOf(proofs))
  const server = launch('server', '--port', '0', '--data', join(folder, 'server'))
  const address = await server.firstLine
  // The till remembers the port that the server had when they were paired.
  const { call, close } = await openShop(join(folder, 'till'), {
    send: (url, init) => fetch(address + new URL(url).pathname, init),
  })
  assert.equal((await call('sync.status', {})).atRisk, proofs * PRICE)
  const ms = await timed(() => call('sync.now', {}))
  const { waiting, atRisk, chargebacks } = await call('sync.status', {})
  assert.deepEqual({ waiting, atRisk, chargebacks }, { waiting: 0, atRisk: 0, chargebacks: [] })
  await Promise.all([close(), server.stop()])
  return ms / 1000
}

/** One check for each proof by Node's own `crypto`, with keys and bytes made ready beforehand. */
async function verifier(proofs: number) {
  const rows = await withShop(join(scratchFolder(await backlogOf(proofs)), 'till'), (till) =>
    till.look(({ db }) => db.all<{ entry: string }>('SELECT entry FROM outbox')),
  )
  const checks = rows.map(({ entry }) => {
    const { proof, certificate } = JSON.parse(entry)
    const key = createPublicKey({ key: read('certificate', certificate).cnf.jwk, format: 'jwk' })
    const [header, payload, signature] = proof.split('.')
    const [signed, bytes] = [Buffer.from(`${header}.${payload}`), Buffer.from(signature, 'base64url')]
    return () => verify('sha256', signed, { key, dsaEncoding: 'ieee-p1363' }, bytes)
  })
  return async () => (await timed(() => assert(checks.every((check) => check())))) / 1000
}

export async function settling(): Promise<Figure[]> {
  const samples = await inTurns({ rounds: 3 }, await verifier(10_000), () => settle(10_000))
  const [verifying, few] = samples.map(median)
  const many = await settle(100_000)
  return [
    {
      name: 'Settling 10,000 proofs',
      unit: 's',
      value: few,
      times: 10,
      baseline: { name: 'verifying them', value: verifying },
    },
    {
      name: 'Settling 100,000 proofs',
      unit: 's',
      value: many,
      times: 12,
      baseline: { name: '10,000', value: few },
    },
  ]
}
