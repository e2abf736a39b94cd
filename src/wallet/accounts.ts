import type { Amount } from '../money/amount.ts'
import { digest } from '../protocol/ids.ts'
import type { Signer } from '../protocol/keys.ts'
import { callProvider, describeProvider, providerUrl } from '../protocol/provider-api/client.ts'
import { refuse as refuseMessage } from '../protocol/refuse.ts'
import { attempt } from '../refusal.ts'
import { type Account, accountAt, everyAccount, findAccount, type Tracked, type WalletData } from './data.ts'
import { isLive, isPending } from './funds.ts'
import { change, load, type Phone } from './phone.ts'
import { checkPin } from './pin.ts'
import { newRecoveryCode, readRecoveryCode, recoverySecret } from './recovery-code.ts'
import { refuse } from './refuse.ts'
import { ownCertificate, syncAccount } from './sync.ts'

export type Provider = Account['provider']

type Found = Pick<Account, 'provider' | 'ring'>

/** With `id`, a server that turns out to be another provider is refused. */
async function find({ send }: Phone, address: string, id?: string): Promise<Found> {
  const url = providerUrl(address)
  const { info, ring } = await describeProvider(send, url)
  if (id !== undefined && info.id !== id) throw refuseMessage('provider-changed')
  return { provider: { ...info, url }, ring }
}

/** Who is at an address, for the owner to look at before registering. Nothing is stored. */
export async function lookUpProvider(phone: Phone, address: string, id?: string): Promise<Provider> {
  return (await find(phone, address, id)).provider
}

/** In order of preference. It is for the owner's eyes: no message ever carries this list. */
export async function getProviders(phone: Phone): Promise<Provider[]> {
  return (await load(phone)).accounts.map(({ provider }) => provider)
}

/** Opens an account, last in the order of preference. One that was opened before only gets the new address. */
export async function registerProvider(phone: Phone, address: string, id?: string): Promise<Provider> {
  const found = await find(phone, address, id)
  const { provider } = found
  const isKnown = everyAccount(await load(phone)).some((account) => account.provider.id === provider.id)
  if (isKnown) {
    await change(phone, (data) => {
      data.accounts.push(...takeRemoved(data, provider.id))
      accountAt(data, provider.id).provider.url = provider.url
    })
    return provider
  }

  const { signer, recoveryCode } = await change(phone, async (data) => {
    const shared = everyAccount(data)[0]?.recoveryCode
    return (data.joining[provider.id] ??= {
      signer: await phone.newSigner(),
      recoveryCode: shared ?? newRecoveryCode(phone.random),
    })
  })
  const recovery = digest(recoverySecret(recoveryCode, provider.id))
  const { certificate } = await callProvider({ ...phone, signer }, provider, '/wallets/register', {
    recovery,
  })
  return admit(phone, { ...found, signer, certificate, recoveryCode, isCodeSaved: false })
}

/** Moves a lost phone's account here, which stops that phone. */
export async function recover(phone: Phone, address: string, typed: string, pin?: string): Promise<Provider> {
  const recoveryCode = readRecoveryCode(typed)
  // Otherwise a thief could bring in an account of their own, and remove the PIN with its code.
  await checkPin(phone, pin)
  const found = await find(phone, address)
  const { provider } = found
  const present = findAccount(await load(phone), provider.id)
  if (present && !present.revoked) await syncAccount(phone, provider.id)

  const attemptKey = `${provider.id} recovery`
  const { signer } = await change(phone, async (data) => {
    if (isInUse(data, provider.id)) throw refuse('wallet-has-account', { provider: provider.name })
    const earlier = data.joining[attemptKey]
    const signer = earlier?.recoveryCode === recoveryCode ? earlier.signer : await phone.newSigner()
    return (data.joining[attemptKey] = { signer, recoveryCode })
  })
  const secret = recoverySecret(recoveryCode, provider.id)
  const { certificate } = await callProvider({ ...phone, signer }, provider, '/wallets/recover', { secret })
  return admit(phone, { ...found, signer, certificate, recoveryCode, isCodeSaved: true })
}

/** An account that has never held money may make way for a recovered one. */
function isInUse(data: WalletData, provider: string): boolean {
  const account = findAccount(data, provider)
  if (!account || account.revoked) return false
  return account.statement.length > 0 || data.credits.some((credit) => credit.provider === provider)
}

type Admitted = Found & { signer: Signer; certificate: string; recoveryCode: string; isCodeSaved: boolean }

async function admit(phone: Phone, admitted: Admitted): Promise<Provider> {
  const { provider, signer, recoveryCode } = admitted
  await ownCertificate(admitted.certificate, admitted)
  await change(phone, (data) => {
    const { accounts } = data
    data.joining = Object.fromEntries(
      Object.entries(data.joining).filter(([, it]) => it.signer.id !== signer.id),
    )
    if (accounts.some((account) => account.signer.id === signer.id)) return
    takeRemoved(data, provider.id)
    // What an earlier key left undecided is for the statement to tell.
    data.payments = data.payments.filter((payment) => payment.provider !== provider.id || !isPending(payment))
    const place = accounts.findIndex((account) => account.provider.id === provider.id)
    accounts[place < 0 ? accounts.length : place] = {
      ...admitted,
      isCodeSaved:
        admitted.isCodeSaved || accounts.some((it) => it.recoveryCode === recoveryCode && it.isCodeSaved),
      chain: { counter: 0, spent: 0 },
      funds: { available: 0, reserved: 0, held: 0, recovering: 0 },
      statement: [],
      kept: { hashes: [], after: 0 },
    }
  })
  await attempt(() => syncAccount(phone, provider.id))
  return provider
}

/** Moves a provider to that place in the order of preference, counting from 0. */
export function moveProvider(phone: Phone, provider: string, place: number): Promise<void> {
  return change(phone, (data) => {
    const moved = accountAt(data, provider)
    data.accounts = data.accounts
      .filter((account) => account !== moved)
      .toSpliced(Math.max(0, place), 0, moved)
  })
}

/** Only an account with nothing in it or on its way. Registering with the provider again brings it back. */
export async function removeProvider(phone: Phone, provider: string): Promise<void> {
  // A provider that has closed down must not be there for good, so the last figures serve if it is silent.
  await attempt(() => syncAccount(phone, provider))
  await change(phone, async (data) => {
    const account = accountAt(data, provider)
    const details = { provider: account.provider.name }
    const isUndecided = (entry: Tracked): boolean => entry.provider === provider && isPending(entry)
    if ([...data.payments.filter(isLive), ...data.credits].some(isUndecided))
      throw refuse('wallet-remove-pending', details)
    // What a replaced phone's account held has gone to the new one.
    if (account.revoked !== 'lost' && Object.values(account.funds).some((amount) => amount > 0))
      throw refuse('wallet-remove-funds', details)
    data.accounts = data.accounts.filter((other) => other !== account)
    data.removed = [...(data.removed ?? []), account]
    data.guest ??= await phone.newSigner()
  })
}

function takeRemoved(data: WalletData, provider: string): Account[] {
  const taken = data.removed?.filter((account) => account.provider.id === provider) ?? []
  data.removed &&= data.removed.filter((account) => !taken.includes(account))
  return taken
}

/** Takes effect at the next renewals. What is already set aside stays so until it is spent. */
export function setAllowance(phone: Phone, provider: string, allowance: Amount | undefined): Promise<void> {
  return change(phone, (data) => {
    accountAt(data, provider).allowance = allowance
  })
}

/** Starts a wallet with no provider, which can already keep coupons and receipts. */
export async function setUp(phone: Phone): Promise<void> {
  await change(phone, async (data) => (data.guest ??= await phone.newSigner()))
}

export function confirmCodeSaved(phone: Phone): Promise<void> {
  return change(phone, ({ accounts }) => accounts.forEach((account) => (account.isCodeSaved = true)))
}
