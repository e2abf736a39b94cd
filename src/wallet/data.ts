import type { Amount, Money } from '../money/amount.ts'
import type { Signer } from '../protocol/keys.ts'
import type { Claims } from '../protocol/messages/types.ts'
import type { ProviderAddress } from '../protocol/provider-api/client.ts'
import type { ProviderInfo } from '../protocol/provider-api/shapes.ts'
import type { Movement, Outcome } from '../protocol/provider-api/wallet-routes.ts'
import type { Keyring } from '../protocol/trust.ts'
import { refuse } from './refuse.ts'

const FORMAT = 1

/** Everything a wallet keeps. Times are in seconds, as in messages. */
export interface WalletData {
  format: typeof FORMAT
  /** In the owner's order of preference. */
  accounts: Account[]
  /** Empty accounts that the owner has removed. The key stays, since a refund or a top-up may still find it. */
  removed?: Account[]
  /** By provider: what was sent to open or recover an account, so that a lost answer can be asked for again. */
  joining: Record<string, { signer: Signer; recoveryCode: string }>
  /** Signs offers where no account can pay. */
  guest?: Signer
  /** The newest revision seen of each request, by its key. */
  requests: Record<string, PayRequest>
  payments: Payment[]
  credits: Credit[]
  receipts: Receipt[]
  vouchers: Voucher[]
  letters: Letter[]
  /** What the owner last handed over, by field, to fill in next time. */
  details: Record<string, string>
  pin?: Pin
}

export interface Account {
  provider: ProviderInfo & ProviderAddress
  ring: Keyring
  signer: Signer
  certificate: string
  revoked?: 'lost' | 'cloned' | 'operator'
  recoveryCode: string
  isCodeSaved: boolean
  /** The end of this key's chain. */
  chain: { counter: number; spent: Amount; prev?: string }
  /** How much the owner wants set aside for paying offline. Without it, as much as the provider allows. */
  allowance?: Amount
  funds: Record<'available' | 'reserved' | 'held' | 'recovering', Amount>
  statement: Movement[]
  /** The receipts and vouchers that the provider keeps, and how far its list of them has been read. */
  kept: { hashes: string[]; after: number }
  syncedAt?: number
}

/** Whoever signed a message. Only a provider's word makes the name more than a claim. */
export interface Party {
  id: string
  kind: 'shop' | 'person'
  name: string
  /** The id of the provider, among this wallet's own, that vouches for it. */
  confirmedBy?: string
}

/** One revision of a request whose signature has been checked. */
export interface PayRequest {
  /** The same for all its revisions. */
  key: string
  hash: string
  token: string
  /** All that came in its code. */
  tokens: readonly string[]
  claims: Claims<'request'>
  payee: Party
}

/** A signed message whose fate the provider decides. */
export interface Tracked extends Money {
  hash: string
  token: string
  at: number
  /** The provider of the account that it belongs to. */
  provider: string
  outcome: Outcome['state']
  /** The provider's reason, when it is refused or kept waiting. */
  reason?: string
  note?: string
}

export interface Payment extends Tracked {
  kind: 'proof' | 'cheque'
  payee: Party
  offline: boolean
  request?: Pick<PayRequest, 'key' | 'hash'> & { items: Claims<'request'>['items']; coupons: string[] }
  broker?: string
  /** False while it has been shown to no one but the provider, and so cannot be claimed. */
  isHandedOver: boolean
  isGuaranteed: boolean
  /** What to show the payee. Dropped once it is answered, since it may hold the owner's details. */
  code?: string
  /** The key of the receipt that names it. */
  receipt?: string
  decline?: { token: string; reason: string; message: string }
}

/** A payment, with the code that hands it over. */
export type Shown = Payment & { code: string }

/** Money on its way in, which can be spent once cleared. */
export interface Credit extends Tracked {
  kind: 'top-up' | 'refund' | 'cheque'
  from: Party
  /** The id of this wallet's request that a cheque answers. */
  request?: string
  /** A refund through a broker reaches the account without the wallet's help. */
  isBrokered?: boolean
}

export interface Receipt {
  /** The same for a sale's part receipts and its final one. */
  key: string
  hash: string
  token: string
  claims: Claims<'receipt'>
  shop: Party
  /** Its items are not those of the request that was paid. */
  differs: boolean
  /** The coupons that the sale used, by `voucherKey`. */
  coupons: string[]
  /** The hashes of the vouchers that came with it. */
  earned: string[]
}

export type Voucher = { hash: string; token: string } & (
  { kind: 'coupon'; claims: Claims<'coupon'> } | { kind: 'gift-card'; claims: Claims<'gift-card'> }
)

/** A code on its way to a till through a provider. */
export interface Letter {
  provider: ProviderAddress
  request: Pick<PayRequest, 'key' | 'token'>
  code: string
  /** The hash of the proof inside. An offer has none. */
  proof?: string
  ticket?: string
  at: number
}

export interface Pin {
  salt: string
  hash: string
  /** By currency, the most that may be paid without it. */
  thresholds: Record<string, Amount>
  failures: number
  lockedUntil: number
}

/** What was stored, or an empty wallet where nothing was. */
export function toWalletData(stored: unknown): WalletData {
  if (stored === undefined) {
    const lists = { accounts: [], payments: [], credits: [], receipts: [], vouchers: [], letters: [] }
    return { format: FORMAT, ...lists, joining: {}, requests: {}, details: {} }
  }
  const format = (stored as { format?: unknown } | null)?.format
  if (format === FORMAT) return stored as WalletData
  throw refuse(typeof format === 'number' && format > FORMAT ? 'wallet-too-new' : 'wallet-unreadable')
}

export function everyAccount({ accounts, removed = [] }: WalletData): Account[] {
  return [...accounts, ...removed]
}

export function findAccount(data: WalletData, provider: string | undefined): Account | undefined {
  return data.accounts.find((account) => account.provider.id === provider)
}

/** Without a provider, the owner's first choice among the accounts in use. */
export function accountAt(data: WalletData, provider?: string): Account {
  const account = provider
    ? findAccount(data, provider)
    : (data.accounts.find(({ revoked }) => !revoked) ?? data.accounts[0])
  if (!account) throw refuse('wallet-no-account')
  return account
}

export function activeAccountAt(data: WalletData, provider?: string): Account {
  const account = accountAt(data, provider)
  if (account.revoked) throw refuse('wallet-stopped', { provider: account.provider.name })
  return account
}
