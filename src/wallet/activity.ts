import type { Item } from '../protocol/messages/request.ts'
import type { Movement } from '../protocol/provider-api/wallet-routes.ts'
import { toDecimal, type Money } from '../money/amount.ts'
import { type Credit, everyAccount, type Payment, type Receipt, type WalletData } from './data.ts'
import { isPending, type PaymentStatus, statusOf } from './funds.ts'

/** One line of the history. */
export interface Entry {
  id: string
  kind: Movement['kind'] | 'receipt'
  at: number
  /** Empty where nobody has said. */
  name: string
  note?: string
  amount: Item['amount']
  status: PaymentStatus | 'clearing' | 'cleared' | 'failed'
  reason?: string
  payment?: Payment
  receipt?: Receipt
}

const written = ({ amount, currency }: Money): Item['amount'] => ({
  currency,
  value: toDecimal(amount, currency),
})

/** What this phone saw and what the statements add, each once and newest first. */
export function activityOf(data: WalletData): Entry[] {
  const byKey = new Map(data.receipts.map((receipt) => [receipt.key, receipt]))
  const byProof = new Map(
    data.receipts.flatMap((receipt) => receipt.claims.proofs.map((hash) => [hash, receipt] as const)),
  )
  const payments = data.payments.filter(({ isHandedOver }) => isHandedOver)
  const seen = new Set<string | undefined>([...payments, ...data.credits].map(({ hash }) => hash))

  const moves = [
    ...payments.map((payment) => fromPayment(payment, byKey.get(payment.receipt ?? ''))),
    ...data.credits.map(fromCredit),
    ...everyAccount(data).flatMap(({ statement, provider }) =>
      statement
        .filter(({ about }) => !seen.has(about))
        .map(({ position, kind, at, name = '', amount, about = '' }): Entry => ({
          ...{ id: `${provider.id}-${position}`, kind, at, name, receipt: byProof.get(about) },
          amount: written({ amount, currency: provider.currency }),
          status: kind === 'payment' || kind === 'cheque-paid' ? 'paid' : 'cleared',
        })),
    ),
  ]
  const attached = new Set(moves.map(({ receipt }) => receipt))
  const loose = data.receipts.filter((receipt) => !attached.has(receipt)).map(fromReceipt)
  return [...loose, ...moves].reverse().sort((a, b) => b.at - a.at)
}

function fromPayment(payment: Payment, receipt: Receipt | undefined): Entry {
  const { hash: id, at, note, payee, decline, reason } = payment
  const kind = payment.kind === 'proof' ? 'payment' : 'cheque-paid'
  const status = statusOf(payment)
  return {
    id,
    kind,
    at,
    name: payee.name,
    note,
    amount: written(payment),
    status,
    reason: decline?.message ?? reason,
    payment,
    receipt,
  }
}

function fromCredit(credit: Credit): Entry {
  const { hash: id, at, note, from, reason, outcome } = credit
  const kind = credit.kind === 'cheque' ? 'cheque-received' : credit.kind
  const status = isPending(credit) ? 'clearing' : outcome === 'settled' ? 'cleared' : 'failed'
  return { id, kind, at, name: from.name, note, amount: written(credit), status, reason }
}

/** A sale that was paid some other way. */
function fromReceipt(receipt: Receipt): Entry {
  const { key: id, shop, claims } = receipt
  return {
    id,
    kind: 'receipt',
    at: claims.iat,
    name: shop.name,
    amount: claims.total.amount,
    status: 'paid',
    receipt,
  }
}
