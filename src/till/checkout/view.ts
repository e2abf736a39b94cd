import type { Desk } from '../../desk/desk.ts'
import type { Progress } from '../../methods/method.ts'
import { METHODS } from '../../methods/methods.ts'
import { type Payment, paymentsOf } from '../../methods/payments.ts'
import type { Amount } from '../../money/amount.ts'
import { sum } from '../../money/rounding.ts'
import type { Reply } from '../../protocol/messages/request.ts'
import type { Failure } from '../../refusal.ts'
import { type Bill, billOf } from '../order/bill.ts'
import { counter, counterOrder, type Order } from '../order/store.ts'
import { progressOf } from './attempts.ts'
import { termsFor } from './modifiers.ts'
import { asksDetails } from './payer.ts'
import { findRequest, isOpen, type Request } from './requests.ts'

interface MethodView {
  id: string
  /** What paying this way comes to, with the name of the discount or surcharge that makes it so. */
  total: Amount
  modifier?: string
  data?: Record<string, unknown>
  unavailable?: Failure
}

export interface RequestView extends Pick<Request, 'declined'> {
  id: string
  revision: number
  expiresAt: number
  /** Null once it has run out of time. */
  link: string | null
  amount: Amount
  methods: MethodView[]
  reply: Reply
  /** A payment begun elsewhere, such as on a card reader. It is under way unless it has failed. */
  attempt?: Progress & { method: string }
}

/** Without what only the method should know, such as a gift card's whole code. */
export type PaymentView = Omit<Payment, 'details'> & { balance?: Amount }

export interface OrderView
  extends Bill, Pick<Order, 'id' | 'place' | 'openedAt' | 'name' | 'note' | 'discount' | 'shipping'> {
  askDetails: boolean
  payments: PaymentView[]
  due: Amount
  /** Null until Charge is pressed. */
  request: RequestView | null
}

export interface CounterView {
  order: OrderView
  /** The sale that has just been paid, until the next one starts. */
  finished: string | null
}

export function paymentView({ details, ...payment }: Payment): PaymentView {
  return { ...payment, balance: details?.balance === undefined ? undefined : Number(details.balance) }
}

export function orderView(desk: Desk, order: Order): OrderView {
  const { id, place, openedAt, name, note, discount, shipping } = order
  const bill = billOf(order)
  const payments = paymentsOf(desk.db, id).map(paymentView)
  const due = bill.total - sum(payments.map(({ amount }) => amount))
  const request = findRequest(desk, order.request)
  return {
    ...{ id, place, openedAt, name, note, discount, shipping },
    ...bill,
    askDetails: asksDetails(desk, order),
    payments,
    due,
    request: request ? requestView(desk, order, request, due) : null,
  }
}

export function counterView(desk: Desk): CounterView {
  return { order: orderView(desk, counterOrder(desk)), finished: counter.get(desk).finished ?? null }
}

function requestView(desk: Desk, order: Order, request: Request, due: Amount): RequestView {
  const { id, revision, expiresAt } = request.checkout
  if (!isOpen(request)) return { id, revision, expiresAt, link: null, amount: due, methods: [], reply: {} }

  const { shown, declined } = request
  const attempt = attemptView(desk, request)
  const methods = METHODS.flatMap(({ id: method, elsewhere }): MethodView[] => {
    const offered = shown.claims.methodData.find(({ supportedMethods }) => supportedMethods === method)
    const unavailable = shown.unavailable[method]
    if (!offered) return unavailable ? [{ id: method, total: shown.amount, unavailable }] : []
    const { amount, adjustment } = termsFor(order, shown, { method })
    const isUnderWay = attempt?.method === method && attempt.state !== 'failed'
    const obstacle = isUnderWay ? undefined : elsewhere?.obstacle(desk, amount)?.toJSON()
    return [
      { id: method, total: amount, modifier: adjustment?.label, data: offered.data, unavailable: obstacle },
    ]
  })
  return {
    id,
    revision,
    expiresAt,
    link: shown.link,
    amount: shown.amount,
    methods,
    reply: shown.claims.reply ?? {},
    declined,
    attempt,
  }
}

/** "Paid" shows only once it is booked, a moment later. */
function attemptView(desk: Desk, request: Request): RequestView['attempt'] {
  const progress = progressOf(desk, request)
  return progress?.state === 'paid' ? { method: progress.method, state: 'waiting' } : progress
}
