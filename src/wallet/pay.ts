import { pack, unpack } from '../protocol/envelope/code.ts'
import { callProvider, isUnreachable } from '../protocol/provider-api/client.ts'
import { attempt, Refusal } from '../refusal.ts'
import { signProof } from './chain.ts'
import { payPerson } from './cheques.ts'
import {
  type Account,
  accountAt,
  type Payment,
  type PayRequest,
  type Shown,
  type WalletData,
} from './data.ts'
import { allowanceRefusal, balanceOf, statusOf, termsOf } from './funds.ts'
import { post } from './letters.ts'
import { handOver, signOffer } from './offer.ts'
import { keysAfter } from './parties.ts'
import { change, load, now, type Phone } from './phone.ts'
import { authorise } from './pin.ts'
import { refuse } from './refuse.ts'
import { checkCurrent, dropOffers } from './requests.ts'
import { answerTo, type Choices, reviewRequest, type Route } from './review.ts'
import { syncAccount } from './sync.ts'

/** One tap on Pay. */
interface Tap {
  phone: Phone
  request: PayRequest
  choices: Choices
}

/** The guarantee, or why there is none. Undefined where none was asked for. */
type Verdict = { proof: string; guarantee: string } | Refusal | undefined

/** Paying a request again gives the same payment, never a second. */
export async function pay(
  phone: Phone,
  request: PayRequest,
  { pin, ...wanted }: Choices & { pin?: string } = {},
): Promise<Shown> {
  const data = await load(phone)
  const earlier = answerTo(data, request)
  const route = routeOf(data, {
    phone,
    request,
    choices: { ...wanted, provider: earlier?.provider ?? wanted.provider },
  })
  const tap = { phone, request, choices: { ...wanted, provider: route.account.provider.id } }
  if (!earlier) await authorise(phone, route.total, pin)

  const isOnline = phone.isOnline() && (await refreshIfShort(phone, route))
  if (request.payee.kind === 'person') return payPerson(phone, request, route)
  const verdict = isOnline ? await seekGuarantee(tap) : undefined
  return change(phone, (data) => present(data, tap, verdict, isOnline && !isUnreachable(verdict)))
}

function routeOf(data: WalletData, { phone, request, choices }: Tap): Route {
  const { route, payment, needsShippingChoice } = reviewRequest(data, request, choices, now(phone))
  if (payment && statusOf(payment) === 'paid') throw refuse('wallet-request-paid')
  checkCurrent(data, request, now(phone))
  if (needsShippingChoice) throw refuse('wallet-shipping-needed')
  if (route) return route
  const stopped = data.accounts.find(({ revoked }) => revoked)
  throw stopped ? refuse('wallet-stopped', { provider: stopped.provider.name }) : refuse('wallet-no-route')
}

/** A top-up or a renewal may be waiting. False when the provider turns out to be out of reach. */
async function refreshIfShort(phone: Phone, { account, total }: Route): Promise<boolean> {
  const isReady = account.funds.available >= total.amount && now(phone) < termsOf(account).exp
  return isReady || !isUnreachable(await attempt(() => syncAccount(phone, account.provider.id)))
}

/** A proof that needs a guarantee. One that an earlier tap left unused serves again. */
async function onlineProof(data: WalletData, { phone, request }: Tap, route: Route): Promise<Payment> {
  const { account, total } = route
  const unused = unusedProof(data, request, route)
  if (unused) return unused
  const order = { request, payee: request.payee, amount: total.amount, at: now(phone), offline: false }
  const payment = await signProof(data, account, order)
  if (route.isBrokered) payment.broker = route.via.id
  return payment
}

function unusedProof(data: WalletData, request: PayRequest, { account, total }: Route): Payment | undefined {
  return data.payments.find(
    (it) =>
      it.request?.hash === request.hash &&
      it.provider === account.provider.id &&
      it.amount === total.amount &&
      !it.isHandedOver &&
      statusOf(it) === 'waiting',
  )
}

async function seekGuarantee(tap: Tap): Promise<Verdict> {
  const { phone, request } = tap
  const asking = await change(phone, async (data): Promise<[Account, Payment] | undefined> => {
    const route = routeOf(data, tap)
    const { account, total } = route
    const earlier = answerTo(data, request) ?? unusedProof(data, request, route)
    if (earlier) return earlier.isGuaranteed ? undefined : [account, earlier]
    return account.funds.available < total.amount ? undefined : [account, await onlineProof(data, tap, route)]
  })
  if (!asking) return undefined
  const [{ signer, provider, certificate }, { token: proof, broker, hash }] = asking
  const input = { proof, certificate, broker }
  const answer = await attempt(() =>
    callProvider({ ...phone, signer }, provider, '/wallets/guarantee', input),
  )
  return answer instanceof Refusal ? answer : { proof: hash, guarantee: answer.guarantee }
}

/** Decides on the newest data which proof the till gets, since another tab may have been quicker. */
async function present(data: WalletData, tap: Tap, verdict: Verdict, isOnline: boolean): Promise<Shown> {
  const { phone, request, choices } = tap
  const route = routeOf(data, tap)
  const granted = verdict instanceof Refusal ? undefined : verdict
  const payment =
    answerTo(data, request) ??
    data.payments.find((it) => it.hash === granted?.proof && statusOf(it) === 'waiting') ??
    (await withoutGuarantee(data, tap, route, {
      isOnline,
      refusal: verdict instanceof Refusal ? verdict : undefined,
    }))

  const account = accountAt(data, payment.provider)
  const tokens = payment.code ? unpack(payment.code) : [payment.token, account.certificate]
  if (!payment.code) {
    if (!route.isBrokered) tokens.push(...keysAfter(account, route.via.key))
    const payer = handOver(data, request, choices)
    if (payer) tokens.push(await signOffer(phone, request, account.signer, { payer }))
  }
  if (granted?.proof === payment.hash && !payment.isGuaranteed) {
    tokens.splice(2, 0, granted.guarantee)
    payment.isGuaranteed = true
    if (payment.outcome === 'open') hold(account, payment)
  }
  const shown = Object.assign(payment, { code: pack(tokens), isHandedOver: true })
  dropOffers(data, request)
  post(data, request, { code: shown.code, proof: shown.hash, at: now(phone) }, route.via)
  return shown
}

/** Mirrors what the provider has just done, until the next sync says so. */
function hold({ funds }: Account, payment: Payment): void {
  const moved = Math.min(funds.available, payment.amount)
  funds.available -= moved
  funds.held += moved
  payment.outcome = 'held'
}

/** The allowance where the till will take it, or else a proof that an online till gets guaranteed itself. */
async function withoutGuarantee(
  data: WalletData,
  tap: Tap,
  route: Route,
  { isOnline, refusal }: { isOnline: boolean; refusal?: Refusal },
): Promise<Payment> {
  const { phone, request } = tap
  const { account, via, isBrokered, total } = route
  const { amount } = total
  const at = now(phone)
  // A provider that has just said no to this wallet would say the same to the till.
  const tillCanAsk = via.relay && !isOnline && !isBrokered
  const isAllowed = !isBrokered && !allowanceRefusal(account, amount, at)
  if (isAllowed && (amount <= via.limit || tillCanAsk)) {
    return signProof(data, account, { request, payee: request.payee, amount, at, offline: true })
  }
  if (tillCanAsk && amount <= account.funds.available) return onlineProof(data, tap, route)

  if (balanceOf(data, account, at).amount < amount) throw refuse('wallet-funds-short')
  if (isOnline) throw refusal ?? refuse('wallet-funds-reserved')
  throw refuse(termsOf(account).exp <= at ? 'wallet-needs-renewal' : 'wallet-needs-connection')
}
