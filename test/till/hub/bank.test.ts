import { expect, it } from 'vitest'
import { sendFile } from '../../support/catalog.ts'
import { meet, part, twoTills } from '../../support/shop.ts'
import { camt, SEPA_ACCOUNT } from '../../support/statements.ts'
import type { TestTill } from '../../support/till.ts'

async function read(till: TestTill, text: string, amount: string) {
  await till.call('bank.read', { upload: await sendFile(till, camt([{ text, amount, day: '2027-03-01' }])) })
}

it('counts a credit and a write-off once when two offline tills both book them', async () => {
  const { hub, a, b } = await twoTills()
  await a.call('bank.saveSettings', { account: SEPA_ACCOUNT })
  await a.ask('10.00')
  const reference = (await a.call('bank.show', {})).reference!
  const sale = (await a.pay('sepa', { seen: true })).finished
  await meet(a, b)
  await part(a, b)
  for (const till of [a, b]) {
    hub.time.now += 24 * 60 * 60_000
    await read(till, reference, '6.00')
    const [code] = (await till.call('bank.review', {})).codes
    await till.call('bank.close', { reference: code!.reference, difference: -4_00 })
  }
  await meet(a, b)

  const lossesOn = async (till: TestTill, day: string) =>
    (await till.call('reports.summary', { from: day, to: day })).chargebacks
  for (const till of [a, b]) {
    expect((await till.receipt(sale)).payments).toMatchObject([{ status: 'charged-back', lost: 4_00 }])
    expect((await till.call('reports.summary', {})).chargebacks).toEqual({ count: 1, total: 4_00 })
    expect((await till.call('bank.review', {})).codes).toEqual([])
    expect((await till.call('sync.status', {})).chargebacks).toEqual([])
  }
  // Each heard of the other's write-off last, and still both put the loss on the same day.
  expect(await lossesOn(a, '2027-03-02')).toEqual(await lossesOn(b, '2027-03-02'))
})
