import { expect, test } from 'vitest'
import { setUpI18n } from '../../renderer/ui/i18n.ts'
import english from '../../renderer/wallet/languages/en.ts'
import { otherWays } from '../../renderer/wallet/pay/other-ways.ts'
import { METHODS } from '../../src/methods/methods.ts'
import { WALLET_METHOD } from '../../src/protocol/methods.ts'

setUpI18n(english)

const costing = (amount: number, method: string) => ({ method, total: { amount, currency: 'EUR' } })

test('the wallet has a word for each of the till’s other ways to pay, and lists them by price', () => {
  const tills = METHODS.filter(({ id }) => id !== WALLET_METHOD).map(({ id }) => costing(5_00, id))
  expect(otherWays([...tills, costing(5_10, 'https://pay.example/')])).toEqual([
    { names: 'Cash, Card, Gift card, Bank transfer, Pix, UPI, PromptPay', price: '€5.00' },
    { names: 'https://pay.example/', price: '€5.10' },
  ])
})
