import { expect, test } from 'vitest'
import { surviveKills } from './crashes.ts'

test('a till that is killed 50 times keeps every promise', { timeout: 15 * 60_000 }, async () => {
  const { sales, kills } = await surviveKills({ kills: 50 })
  expect(kills).toEqual({ selling: 20, syncing: 10, importing: 10, creating: 5, upgrading: 5 })
  expect(sales).toBeGreaterThanOrEqual(40)
})

test('a till that says Paid before it commits is caught', async () => {
  const nodeArgs = ['--import', new URL('./late-commits.ts', import.meta.url).href]
  await expect(surviveKills({ kills: 2, nodeArgs })).rejects.toThrow(/sale is missing|cart did not come back/)
})
