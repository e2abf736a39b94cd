// Tills and wallets reduced to a key and a chain, so that a test can make them say anything, honest or not.
import { randomBytes } from 'node:crypto'
import { expect, onTestFinished } from 'vitest'
import { pack, unpack } from '../../src/protocol/envelope/code.ts'
import { digest, inSeconds, newId } from '../../src/protocol/ids.ts'
import { generateSigner, type Signer } from '../../src/protocol/keys.ts'
import { callProvider, type Input, type Path, type Send } from '../../src/protocol/provider-api/client.ts'
import type { OutboxEntry } from '../../src/protocol/provider-api/till-routes.ts'
import { type Draft, hashOf, read, sign, typeOf } from '../../src/protocol/token.ts'
import type { RequestView } from '../../src/till/checkout/view.ts'
import { startProvider } from './provider.ts'

export const DAY = 24 * 60 * 60
const currency = 'EUR'

/** A provider on a clock of its own. When the test ends its ledger must balance, and it is closed. */
export async function openTown(options: Parameters<typeof startProvider>[0] = {}) {
  let now = Date.UTC(2030, 0, 1)
  const clock = () => now
  const provider = await startProvider({ clock, ...options })
  onTestFinished(async () => {
    const { faults } = await provider.operator.audit().finally(provider.close)
    expect(faults).toEqual([])
  })
  const place = { id: provider.id, url: provider.url, clock, send: fetch as Send }

  return Object.assign(provider, {
    place,
    wait: (seconds: number) => void (now += seconds * 1000),
    async till(shop = provider.shop) {
      const till = bareTill(place, await generateSigner())
      await till.call('/tills/pair', { code: await provider.operator.shops.pairingCode(shop) })
      return till
    },
    /** With 200.00, of which `allowance` is reserved. */
    async wallet(allowance = 50_00) {
      const wallet = await bareWallet(place, await generateSigner()).register()
      await wallet.sync({ allowance })
      return wallet
    },
    async takings(shop = provider.shop) {
      return (await provider.operator.shops.list()).find(({ id }) => id === shop)!.balance
    },
  })
}

export type Town = Awaited<ReturnType<typeof openTown>>
type Place = { id: string; url: string; clock: () => number; send: Send }

export function callerAt(place: Place, signer: Signer) {
  return <Route extends Path>(path: Route, input: Input<Route>) =>
    callProvider({ send: place.send, clock: place.clock, signer }, place, path, input)
}

export interface Payment {
  proof: string
  certificate: string
  hash: string
  request: string
}

export function claimOf({ proof, certificate }: Payment, productData?: string): OutboxEntry {
  return { kind: 'claim', proof, certificate, productData }
}

export function bareTill(place: Place, signer: Signer) {
  const call = callerAt(place, signer)
  const stamp = () => ({ iat: inSeconds(place.clock()), aud: place.id, currency, jti: newId(randomBytes) })
  const sync = (entries: unknown[] = [], rest: Partial<Input<'/tills/sync'>> = {}) =>
    call('/tills/sync', { entries, noticesAfter: 0, revocationsAfter: 0, drained: false, ...rest })
  /** Each result as `done`, or as its status and code. */
  const upload = async (...entries: unknown[]) =>
    (await sync(entries)).results.map((result) =>
      result.status === 'done' ? 'done' : `${result.status} ${result.failure.code}`,
    )

  return {
    id: signer.id,
    signer,
    call,
    sync,
    upload,
    claim: (...payments: Payment[]) => upload(...payments.map((payment) => claimOf(payment))),
    notices: async () =>
      (await sync()).notices.map(({ token }) => {
        const type = typeOf(token) as 'postback' | 'chargeback'
        return { type, ...read(type, token) }
      }),
    async decline({ hash }: Payment) {
      const draft = { ...stamp(), proof: hash, reason: 'closed', message: 'The sale was closed.' }
      return { kind: 'decline', token: await sign('decline', draft, signer) }
    },
    async topUp(wallet: { id: string }, amount: number, rest: Partial<Draft<'top-up'>> = {}) {
      const draft = { ...stamp(), wallet: wallet.id, amount, ...rest }
      return { kind: 'top-up', token: await sign('top-up', draft, signer) }
    },
    async refund({ hash }: Payment, amount: number, rest: Partial<Draft<'refund'>> = {}) {
      const draft = { ...stamp(), proof: hash, amount, ...rest }
      return { kind: 'refund', token: await sign('refund', draft, signer) }
    },
    request() {
      const total = { label: 'Total', amount: { currency, value: '1.00' } }
      const details = { id: newId(randomBytes), total, displayItems: [] }
      const terms = { revision: 0, methodData: [{ supportedMethods: 'cash' }], details }
      const { iat } = stamp()
      return sign(
        'request',
        { iat, exp: iat + 60, ...terms, items: { count: 0, digest: digest('') } },
        signer,
      )
    },
  }
}

type Chain = { counter: number; spent: number; prev?: string; certificate: string }

export function bareWallet(
  place: Place,
  signer: Signer,
  chain: Chain = { counter: 0, spent: 0, certificate: '' },
) {
  const call = callerAt(place, signer)
  const secret = digest(`secret of ${signer.id}`)
  const extend = async (type: 'proof' | 'cheque', terms: { amount: number; offline: boolean }) => {
    chain.counter += 1
    chain.spent += terms.offline ? terms.amount : 0
    const draft = { iat: inSeconds(place.clock()), currency, ...chain, ...terms }
    const token = await sign(type, draft as unknown as Draft<typeof type>, signer)
    chain.prev = hashOf(token)
    return token
  }
  const sync = async (input: Partial<Input<'/wallets/sync'>> = {}) => {
    const nothing = {
      proofs: [],
      cheques: [],
      credits: [],
      keepsakes: [],
      statementAfter: 0,
      keepsakesAfter: 0,
    }
    const answer = await call('/wallets/sync', { spent: chain.spent, allowance: 0, ...nothing, ...input })
    chain.certificate = answer.certificate ?? chain.certificate
    return answer
  }

  return {
    id: signer.id,
    signer,
    secret,
    chain,
    call,
    sync,
    async register() {
      chain.certificate = (await call('/wallets/register', { recovery: digest(secret) })).certificate
      return this
    },
    /** Each outcome as its state, with its code where it has one. */
    upload: async (input: Partial<Input<'/wallets/sync'>>) =>
      (await sync(input)).outcomes.map(({ state, failure }) =>
        failure ? `${state} ${failure.code}` : state,
      ),
    async funds() {
      const { available, reserved, held } = await sync()
      return { available, reserved, held }
    },
    ceiling: () => (read('certificate', chain.certificate) as { ceiling: number }).ceiling,
    async pay(payee: { id: string }, amount: number, rest: Partial<Draft<'proof'>> = {}): Promise<Payment> {
      const terms = {
        aud: payee.id,
        amount,
        offline: true,
        request: newId(randomBytes),
        revision: digest(''),
        ...rest,
      }
      const proof = await extend('proof', terms)
      return { proof, certificate: chain.certificate, hash: hashOf(proof), request: terms.request }
    },
    cheque(payee: { id: string }, amount: number, life = 30 * DAY) {
      const terms = { aud: payee.id, amount, offline: true, exp: inSeconds(place.clock()) + life }
      return extend('cheque', terms)
    },
    async guarantee({ proof, certificate }: Payment, broker?: string) {
      return (await call('/wallets/guarantee', { proof, certificate, broker })).guarantee
    },
    clone: () => bareWallet(place, signer, { ...chain }),
    /** The same customer, on a new phone. */
    async recover() {
      const next = bareWallet(place, await generateSigner())
      next.chain.certificate = (await next.call('/wallets/recover', { secret })).certificate
      return next
    },
  }
}

/** The code that a wallet with no network shows for a request. */
export async function proofFor(wallet: ReturnType<typeof bareWallet>, { id, link, amount }: RequestView) {
  const [request] = unpack(link!)
  const payee = { id: read('request', request).iss }
  const { proof, certificate } = await wallet.pay(payee, amount, { request: id, revision: hashOf(request) })
  return pack([proof, certificate])
}

/** The code that a call is refused with. */
export function refusalOf(call: Promise<unknown>) {
  return call.then(
    () => 'not refused',
    (error) => error.code ?? String(error),
  )
}
