import { expect, test } from 'vitest'
import { keepDetails } from '../../src/till/customers/details.ts'
import { withShop } from '../../src/till/folder.ts'
import { testTill } from '../support/till.ts'

test('each wallet is listed once, by its newest details that match, across pages', async () => {
  const till = await testTill()
  const visits = [
    ['a', 'Old Road'],
    ['b', 'High Road'],
    ['a', 'New Lane'],
    ['c', 'Mill Lane'],
  ]
  await withShop(till.folder, ({ transact }) =>
    transact((desk) => {
      for (const [at, [wallet, street]] of visits.entries())
        keepDetails(desk, `sale ${at}`, { wallet: wallet!, fields: { street: street! } })
    }),
  )
  const list = async (input: object) =>
    (await till.call('customers.list', input)).map(({ fields, sales }) => `${fields.street} ${sales}`)

  expect(await list({ limit: 2 })).toEqual(['Mill Lane 1', 'New Lane 2'])
  expect(await list({ before: 3 })).toEqual(['High Road 1'])
  expect(await list({ text: 'road' })).toEqual(['High Road 1', 'Old Road 1'])
})
