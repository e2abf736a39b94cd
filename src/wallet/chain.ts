import type { Amount } from '../money/amount.ts'
import { type Draft, hashOf, sign } from '../protocol/token.ts'
import type { Account, Party, Payment, PayRequest, WalletData } from './data.ts'
import { allowanceRefusal } from './funds.ts'
import { voucherKey } from './vouchers.ts'

const CHEQUE_LIFE = 30 * 24 * 60 * 60

interface Order {
  payee: Party
  amount: Amount
  at: number
  request?: PayRequest
}

type LinkClaims = Omit<Draft<'proof'>, 'request' | 'revision'>

/** Signs the account's next link and records it. Call it inside `change`, so that it is saved before it is seen. */
async function extend(
  data: WalletData,
  account: Account,
  { kind, payee, amount, at, request, offline }: Order & Pick<Payment, 'kind' | 'offline'>,
  signLink: (link: LinkClaims) => Promise<string>,
): Promise<Payment> {
  const refusal = offline && allowanceRefusal(account, amount, at)
  if (refusal) throw refusal
  const { id: provider, currency } = account.provider
  const counter = account.chain.counter + 1
  const spent = account.chain.spent + (offline ? amount : 0)
  const { prev } = account.chain
  const token = await signLink({ iat: at, aud: payee.id, amount, currency, offline, counter, spent, prev })
  const hash = hashOf(token)
  account.chain = { counter, spent, prev: hash }

  const payment: Payment = {
    ...{ kind, hash, token, at, provider, amount, currency, payee, offline },
    ...{ outcome: 'open', isHandedOver: false, isGuaranteed: false },
    request: request && {
      key: request.key,
      hash: request.hash,
      items: request.claims.items,
      coupons:
        request.claims.reply?.coupons?.map((code) => voucherKey({ shop: request.claims.shop ?? '', code })) ??
        [],
    },
  }
  data.payments.push(payment)
  return payment
}

export function signProof(
  data: WalletData,
  account: Account,
  order: Order & { request: PayRequest; offline: boolean },
): Promise<Payment> {
  const { claims, hash } = order.request
  return extend(data, account, { ...order, kind: 'proof' }, (link) =>
    sign('proof', { ...link, request: claims.details.id, revision: hash }, account.signer),
  )
}

export function signCheque(
  data: WalletData,
  account: Account,
  order: Order & { payer?: string; note?: string },
): Promise<Payment> {
  const { payer, note, request, at } = order
  const terms = { payer, note, request: request?.claims.details.id, exp: at + CHEQUE_LIFE }
  return extend(data, account, { ...order, kind: 'cheque', offline: true }, (link) =>
    sign('cheque', { ...link, ...terms, offline: true }, account.signer),
  )
}
