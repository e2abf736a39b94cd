import type { Review } from '../../../src/wallet/review.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'

/** A method that this wallet has no word for goes by its identifier. */
function methodName(method: string): string {
  const key = `wallet.method.${method}`
  return /^[a-z-]+$/.test(method) && t(key) !== key ? t(key) : method
}

/** One line for each price, naming every way to pay that costs it. */
export function otherWays(methods: Review['otherMethods']): { names: string; price: string }[] {
  const byPrice = Map.groupBy(methods, ({ total }) => useFormat().amount(total.amount, total.currency))
  return [...byPrice].map(([price, alike]) => ({
    names: [...new Set(alike.map(({ method }) => methodName(method)))].join(', '),
    price,
  }))
}
