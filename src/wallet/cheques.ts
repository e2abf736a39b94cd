import { type Amount, MAX_AMOUNT } from '../money/amount.ts'
import { isFork } from '../protocol/chain.ts'
import { pack } from '../protocol/envelope/code.ts'
import { signRequest } from '../protocol/envelope/request-link.ts'
import { newId } from '../protocol/ids.ts'
import { WALLET_METHOD } from '../protocol/methods.ts'
import { refuse as refuseMessage } from '../protocol/refuse.ts'
import { toItem } from '../protocol/terms.ts'
import { generationOf, hashOf, read } from '../protocol/token.ts'
import { attempt } from '../refusal.ts'
import { signCheque } from './chain.ts'
import {
  activeAccountAt,
  type Credit,
  findAccount,
  type Party,
  type PayRequest,
  type Shown,
  type WalletData,
} from './data.ts'
import { allowanceRefusal, balanceOf } from './funds.ts'
import { identify, keysAfter, type Scanned, signedBy } from './parties.ts'
import { change, load, now, type Phone } from './phone.ts'
import { authorise } from './pin.ts'
import { refuse } from './refuse.ts'
import { checkCurrent } from './requests.ts'
import { answerTo, type Route } from './review.ts'
import { keepCredit } from './replies.ts'
import { syncAccount } from './sync.ts'

const REQUEST_LIFE = 7 * 24 * 60 * 60
const LONGEST_WORDS = 60

/** Another wallet that can be sent money. */
export interface Person {
  party: Party
  provider: string
  /** The generation of the provider's key that their wallet is known to have. */
  key: number
}

export interface Transfer {
  amount: Amount
  note?: string
  /** What this wallet's owner calls themselves. */
  name?: string
}

const short = (words = ''): string | undefined =>
  words.trim().slice(0, LONGEST_WORDS).toWellFormed() || undefined

function checkAmount(amount: Amount): void {
  if (!Number.isInteger(amount) || amount <= 0 || amount > MAX_AMOUNT) throw refuse('wallet-amount-invalid')
}

/** What a till scans for a top-up, or a friend to send money. */
export async function ownCode(phone: Phone, provider?: string): Promise<string> {
  const account = activeAccountAt(await load(phone), provider)
  return pack([account.certificate, ...keysAfter(account, 0)])
}

export async function readPerson(token: string, { data, tokens, now }: Scanned): Promise<Person> {
  const { party, certificate } = await identify(data, token, tokens, now)
  if (party.kind !== 'person') throw refuseMessage('code-unexpected')
  if (data.accounts.some(({ signer }) => signer.id === party.id)) throw refuse('wallet-code-own')
  if (!findAccount(data, certificate.iss)) throw refuse('wallet-other-provider')
  return { party, provider: certificate.iss, key: generationOf(token) }
}

/** A link for another wallet to pay. Its `id` comes back on the cheque. */
export async function requestMoney(
  phone: Phone,
  { amount, note, name, provider }: Transfer & { provider?: string },
): Promise<{ id: string; link: string }> {
  checkAmount(amount)
  const account = activeAccountAt(await load(phone), provider)
  const { id, url, currency } = account.provider
  const accepted = { id, url, currency, key: account.ring.keys.length - 1, limit: amount, relay: false }
  const claims = {
    iat: now(phone),
    exp: now(phone) + REQUEST_LIFE,
    revision: 1,
    payee: short(name),
    methodData: [{ supportedMethods: WALLET_METHOD, data: { providers: [accepted] } }],
    details: { id: newId(phone.random), total: toItem(short(note) ?? '', { amount, currency }) },
  }
  const attachments = [account.certificate, ...keysAfter(account, 0)]
  const draft = { claims, goods: [], adjustments: [], attachments, walletUrl: phone.walletUrl }
  return { id: claims.details.id, link: (await signRequest(draft, account.signer)).link }
}

export async function sendMoney(
  phone: Phone,
  to: Person,
  transfer: Transfer & { pin?: string },
): Promise<Shown> {
  checkAmount(transfer.amount)
  const account = activeAccountAt(await load(phone), to.provider)
  await authorise(phone, { amount: transfer.amount, currency: account.provider.currency }, transfer.pin)
  await renewIfShort(phone, to.provider, transfer.amount)
  return change(phone, (data) => writeCheque(data, to, transfer, now(phone)))
}

export async function payPerson(phone: Phone, request: PayRequest, { via, total }: Route): Promise<Shown> {
  checkAmount(total.amount)
  await renewIfShort(phone, via.id, total.amount)
  return change(phone, (data) => {
    checkCurrent(data, request, now(phone))
    const earlier = answerTo(data, request)
    if (earlier?.code) return { ...earlier, code: earlier.code }
    const transfer = { amount: total.amount, note: request.claims.details.total.label }
    return writeCheque(
      data,
      { party: request.payee, provider: via.id, key: via.key },
      transfer,
      now(phone),
      request,
    )
  })
}

async function renewIfShort(phone: Phone, provider: string, amount: Amount): Promise<void> {
  const account = activeAccountAt(await load(phone), provider)
  if (phone.isOnline() && allowanceRefusal(account, amount, now(phone)))
    await attempt(() => syncAccount(phone, provider))
}

async function writeCheque(
  data: WalletData,
  to: Person,
  { amount, note, name }: Transfer,
  at: number,
  request?: PayRequest,
): Promise<Shown> {
  const account = activeAccountAt(data, to.provider)
  if (balanceOf(data, account, at).amount < amount) throw refuse('wallet-funds-short')
  const words = { payer: short(name), note: short(note) }
  const cheque = await signCheque(data, account, { payee: to.party, amount, at, request, ...words })
  const code = pack([cheque.token, account.certificate, ...keysAfter(account, to.key)])
  return Object.assign(cheque, { code, note: words.note, isHandedOver: true })
}

/** Refuses all that can be seen to be wrong with no connection. The provider catches the rest. */
export async function takeCheque(token: string, scanned: Scanned): Promise<Credit> {
  const { data, now } = scanned
  const { claims, party, certificate } = await signedBy('cheque', token, scanned)
  const hash = hashOf(token)
  const account = data.accounts.find(({ signer }) => signer.id === claims.aud)
  const isOwn = data.payments.some((payment) => payment.hash === hash)
  if (!account) throw refuse(isOwn ? 'wallet-code-own' : 'wallet-code-not-yours')
  const known = data.credits.find((credit) => credit.hash === hash)
  if (known) return known
  if (certificate.iss !== account.provider.id) throw refuse('wallet-other-provider')

  const { amount, currency, spent, note, request } = claims
  const isCleared = account.statement.some(({ about }) => about === hash)
  if (claims.exp <= now && !isCleared) throw refuse('wallet-cheque-lapsed')
  // The sender's standing counts as of the day it was written, since a link may be opened weeks later.
  const sender = await signedBy('cheque', token, { ...scanned, now: Math.min(now, claims.iat) })
  const isCertified =
    sender.party.confirmedBy && certificate.role === 'wallet' && certificate.currency === currency
  const isBacked =
    isCertified && amount <= certificate.limit && amount <= spent && spent <= certificate.ceiling
  const isForked = data.credits.some(
    (it) =>
      it.kind === 'cheque' &&
      it.from.id === party.id &&
      isFork({ ...read('cheque', it.token), hash: it.hash }, { ...claims, hash }),
  )
  if (!isBacked || isForked) throw refuse('wallet-cheque-unbacked')
  const from = { ...sender.party, name: claims.payer ?? '' }
  return keepCredit(data, account, {
    kind: 'cheque',
    token,
    at: claims.iat,
    amount,
    currency,
    from,
    note,
    request,
  })
}
