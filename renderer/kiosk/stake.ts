import type { CounterView } from '../till/views.ts'

export type Stake = 'money' | 'payment' | 'cart' | 'receipt' | 'nothing'

/**
 * What would be lost if the kiosk started afresh. The till cannot see a phone that is signing or a card on its
 * way to the reader, so any request that is still open counts as a payment.
 */
export function atStake({ order, finished }: CounterView): Stake {
  if (finished) return 'receipt'
  if (order.payments.length > 0) return 'money'
  if (order.request?.link) return 'payment'
  return order.lines.length > 0 || order.discounts.length > 0 ? 'cart' : 'nothing'
}
