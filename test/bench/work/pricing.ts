import type { Cart } from '../../../src/pricing/cart.ts'
import { priceCart } from '../../../src/pricing/price.ts'
import { itemAt } from '../data/catalogue.ts'
import { type Figure, inTurns, median, timed } from '../figures.ts'

/** With every kind of discount, since spreading them is the part that sorts. */
function cartOf(length: number): Cart {
  const lines = Array.from({ length }, (_, index) => {
    const { price, vat } = itemAt(index)
    const discount = index % 10 === 0 ? { percent: '15' } : undefined
    return {
      price,
      quantity: String(1 + (index % 3)),
      taxes: [{ name: 'VAT', percent: vat.slice(0, -1) }],
      discount,
    }
  })
  const discounts = [{ buy: 4, get: 1 }, { percent: '5' }, { amount: 10_00 }]
  return { currency: 'EUR', pricesIncludeTax: true, taxRounding: 'sale', lines, discounts }
}

export async function pricing(): Promise<Figure[]> {
  const takers = [100, 1000].map(cartOf).map((cart) => () => timed(() => priceCart(cart)))
  const [few, many] = (await inTurns({ rounds: 500, warmUp: 100 }, ...takers)).map(median)
  return [
    {
      name: 'Pricing 1,000 lines',
      unit: 'ms',
      value: many,
      times: 12,
      baseline: { name: '100 lines', value: few },
    },
  ]
}
