import { type Checkout, respond, retry } from '../../checkout/checkout.ts'
import type { Desk, Till } from '../../desk/desk.ts'
import { findPayment } from '../../methods/payments.ts'
import { type Authentic, authenticate } from '../../methods/wallet/authenticate.ts'
import { tillCertificate } from '../../methods/wallet/credentials.ts'
import {
  acceptedAs,
  acceptProof,
  type Decline,
  declineProof,
  findDecline,
} from '../../methods/wallet/proofs.ts'
import { connectionTo } from '../../methods/wallet/providers.ts'
import { refuse } from '../../methods/wallet/refuse.ts'
import { doubtAbout, faultIn } from '../../methods/wallet/risk.ts'
import { ask } from '../../methods/wallet/sync.ts'
import { pack, unpack } from '../../protocol/envelope/code.ts'
import type { Payer } from '../../protocol/messages/request.ts'
import { WALLET_METHOD } from '../../protocol/methods.ts'
import { isUnreachable } from '../../protocol/provider-api/client.ts'
import { totalFor } from '../../protocol/terms.ts'
import { ofType } from '../../protocol/token.ts'
import { attempt, type Failure, Refusal } from '../../refusal.ts'
import { receiptCode } from '../sales/wallet-receipt.ts'
import { acceptPayment, orderOf } from './accept.ts'
import { termsFor } from './modifiers.ts'
import { verifyOffer } from './offer.ts'
import { type Details, takeDetails } from './payer.ts'
import { present } from './present.ts'
import { findRequest, isOpen, type OpenRequest, type Request, saveRequest } from './requests.ts'

/** `reply` is the code for the wallet to read. */
export type ProofOutcome =
  | { kind: 'accepted' | 'repeated'; sale: string; reply: string }
  | { kind: 'declined'; failure: Failure; reply: string }

interface Doubtful {
  kind: 'doubtful'
  authentic: Authentic
  doubt: Refusal
}

/**
 * A proof that cannot be shown to be real, or to be for this till, is refused and changes nothing. A real one
 * is accepted or declined, and either is committed before anyone hears of it.
 */
export async function takeProof(till: Till, tokens: readonly string[]): Promise<ProofOutcome> {
  const first = await till.transact((desk) => decide(desk, tokens))
  if (first.kind !== 'doubtful') return first

  // The desk is free while the provider is asked, so everything is checked again afterwards.
  const { provider, tokens: asked } = first.authentic
  const answer = await ask(till, provider, '/tills/guarantee', asked).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
    return isUnreachable(error) ? first.doubt : error
  })
  return till.transact(async (desk) => {
    const second = await decide(desk, answer instanceof Refusal ? tokens : [...tokens, answer.guarantee])
    if (second.kind !== 'doubtful') return second
    return decline(desk, second.authentic, answer instanceof Refusal ? answer : second.doubt)
  })
}

async function decide(desk: Desk, tokens: readonly string[]): Promise<ProofOutcome | Doubtful> {
  const authentic = await authenticate(desk, tokens)
  const earlier = await earlierOutcome(desk, authentic)
  if (earlier) return earlier
  const { proof, provider } = authentic
  const request = findRequest(desk, proof.request)
  if (!request) throw refuse('proof-unknown-request')

  const answered = await attempt(() => respondTo(request, authentic, desk.now))
  if (answered instanceof Refusal) return decline(desk, authentic, answered)
  if (!isOpen(request)) throw new Error(`Request ${proof.request} took a response without being open`)

  const order = orderOf(desk, request)
  const details = takeDetails(desk, order, request.shown, {
    wallet: proof.iss,
    payer: await payerIn(desk, tokens, proof),
  })
  if (details.errors) return askAgain(desk, { ...request, checkout: answered }, authentic, details)

  const choice = {
    method: WALLET_METHOD,
    currency: provider.currency,
    sharesEmail: 'email' in details.fields,
  }
  const total = totalFor(request.shown.claims, choice)
  if (total?.amount !== proof.amount || total.currency !== proof.currency)
    return decline(desk, authentic, refuse('proof-amount'))

  const { amount, adjustment } = termsFor(order, request.shown, choice)
  if (!authentic.tokens.guarantee) {
    const fault = faultIn(desk, authentic)
    const doubt = fault ?? doubtAbout(desk, authentic, amount)
    if (doubt && !fault && connectionTo(desk, provider.id).online)
      return { kind: 'doubtful', authentic, doubt }
    if (doubt) return decline(desk, authentic, doubt)
  }

  const taken = acceptProof(
    desk,
    authentic,
    { id: proof.request, sale: order.id, amount },
    request.shown.claims.productData,
  )
  await acceptPayment(desk, request, { method: WALLET_METHOD, taken, adjustment })
  return { kind: 'accepted', sale: order.id, reply: await receiptCode(desk, order.id) }
}

function respondTo({ checkout, shown }: Request, { hash, proof }: Authentic, now: number): Checkout {
  const revision = proof.revision === shown?.hash ? checkout.revision : -1
  return respond(checkout, { payment: hash, revision }, now)
}

/** The same proof again gets the same answer. */
async function earlierOutcome(desk: Desk, { hash }: Authentic): Promise<ProofOutcome | undefined> {
  const sale = findPayment(desk.db, acceptedAs(desk.db, hash) ?? '')?.sale
  if (sale) return { kind: 'repeated', sale, reply: await receiptCode(desk, sale) }
  const declined = findDecline(desk.db, hash)
  return declined && { kind: 'declined', failure: declined.failure, reply: await declineCode(desk, declined) }
}

/** Details may travel with the proof, in an offer from the same wallet. */
async function payerIn(
  desk: Desk,
  tokens: readonly string[],
  proof: Authentic['proof'],
): Promise<Payer | undefined> {
  const [token] = ofType('offer', tokens)
  const offer = token ? await verifyOffer(desk, token) : undefined
  return offer?.iss === proof.iss && offer.request === proof.request ? offer.payer : undefined
}

/** The spec's `retry`: this proof is declined, and the next revision points at the fields to mend. */
async function askAgain(
  desk: Desk,
  request: OpenRequest,
  authentic: Authentic,
  { errors }: Details,
): Promise<ProofOutcome> {
  const checkout = await attempt(() => retry(request.checkout))
  if (checkout instanceof Refusal) return decline(desk, authentic, checkout)
  await present(desk, orderOf(desk, request), { ...request, checkout }, { errors })
  return decline(desk, authentic, refuse('proof-details'))
}

async function decline(desk: Desk, authentic: Authentic, reason: Refusal): Promise<ProofOutcome> {
  const declined = await declineProof(desk, authentic, reason.toJSON())
  const { failure } = declined
  const request = findRequest(desk, authentic.proof.request)
  if (!isOpen(request)) return { kind: 'declined', failure, reply: await declineCode(desk, declined) }

  // With the newest revision beside it, one scan both frees the money and lets the customer try again.
  const code = pack([...unpack(request.shown.link), declined.token])
  saveRequest(desk, { ...request, declined: { code, failure } })
  return { kind: 'declined', failure, reply: code }
}

async function declineCode(desk: Desk, { token }: Decline): Promise<string> {
  return pack([token, await tillCertificate(desk)])
}
