import { expect, test } from 'vitest'
import { SYNC_BATCH } from '../../src/protocol/provider-api/till-routes.ts'
import { bareWallet, proofFor } from '../support/provider-callers.ts'
import { generateSigner } from '../../src/protocol/keys.ts'
import { town } from '../support/town.ts'

test('a backlog of several batches settles once, though an answer in the middle is lost', async () => {
  const { clock, provider, newTill, shopBalance } = await town()
  const calls: { entries: unknown[]; drained: boolean }[] = []
  let lostCall = 0
  const till = await newTill({
    async send(url, init) {
      const answer = await fetch(url, init)
      if (url.endsWith('/tills/sync') && calls.push(JSON.parse(init.body!)) === lostCall)
        throw new Error('Lost')
      return answer
    },
  })
  const place = { id: provider.id, url: provider.url, clock, send: fetch }
  const wallet = await bareWallet(place, await generateSigner()).register()
  await wallet.sync({ allowance: 50_00 })

  await till.goOffline()
  const proofs = 2 * SYNC_BATCH + 10
  for (let count = 0; count < proofs; count++) {
    await till.add('0.10')
    await till.scan(await proofFor(wallet, await till.charge()))
  }

  calls.length = 0
  lostCall = 2
  await till.goOnline()
  expect(await till.status()).toMatchObject({ waiting: proofs - SYNC_BATCH, providers: [{ online: false }] })

  await till.sync()
  expect(await till.status()).toMatchObject({ waiting: 0, atRisk: 0, chargebacks: [] })
  expect(await shopBalance()).toBe(proofs * 10)
  // The provider hears that the till is drained only once every proof has been answered for.
  expect(calls.map(({ entries, drained }) => [entries.length, drained])).toEqual([
    [SYNC_BATCH, false],
    [SYNC_BATCH, false],
    [SYNC_BATCH, false],
    [10, false],
    [0, true],
  ])
})
