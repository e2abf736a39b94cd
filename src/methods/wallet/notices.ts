import type { Desk } from '../../desk/desk.ts'
import { returnedPart } from '../../pricing/returns.ts'
import type { Claims } from '../../protocol/messages/types.ts'
import { typeOf } from '../../protocol/token.ts'
import { type Keyring, verifyFromProvider } from '../../protocol/trust.ts'
import { findPayment, recordSettlement } from '../payments.ts'

export interface Notice {
  token: string
  claims: Claims<'postback' | 'chargeback'>
}

/** Side by side. A kind of notice that a later version added is passed over. */
export function verifyNotices(tokens: readonly string[], ring: Keyring): Promise<Notice[]> {
  const checks = tokens.flatMap((token) => {
    const type = typeOf(token)
    if (type !== 'postback' && type !== 'chargeback') return []
    return verifyFromProvider(type, token, ring).then((claims) => ({ token, claims }))
  })
  return Promise.all(checks)
}

/** Settles or reverses a payment on its provider's signed word, once however often that arrives. */
export function takeNotice(desk: Desk, { token: evidence, claims }: Notice): void {
  const payment = desk.db.get<{ id: string }>(
    `SELECT id FROM proofs CROSS JOIN payments ON id = payment
     WHERE hash = ? AND provider = ? AND status = 'waiting'`,
    claims.proof,
    claims.iss,
  )?.id
  if (!payment) return
  if (!('reason' in claims)) return recordSettlement(desk, { payment, status: 'settled', evidence })

  const { amount = 0, foreign } = findPayment(desk.db, payment) ?? {}
  const paid = foreign?.amount ?? amount
  const lost = returnedPart(amount, { of: paid, before: 0, now: Math.min(paid, claims.amount) })
  recordSettlement(desk, { payment, status: 'charged-back', lost, reason: claims.reason, evidence })
}
