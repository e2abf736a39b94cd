import { attempt, Refusal } from '../refusal.ts'
import {
  confirmCodeSaved,
  getProviders,
  lookUpProvider,
  moveProvider,
  recover,
  registerProvider,
  removeProvider,
  setAllowance,
  setUp,
} from './accounts.ts'
import { ownCode, requestMoney, sendMoney } from './cheques.ts'
import { accountAt, type PayRequest } from './data.ts'
import { type Balance, balanceOf } from './funds.ts'
import { offer } from './offer.ts'
import { pay } from './pay.ts'
import { load, now, type Phone } from './phone.ts'
import { recoveryCodes, removePin, setPin } from './pin.ts'
import { readCode } from './read.ts'
import { relay } from './relay.ts'
import { type Choices, type Review, reviewRequest } from './review.ts'
import { syncAccount } from './sync.ts'
import { removeVoucher } from './vouchers.ts'

/** Brings every account up to date. One provider's trouble does not hold up another, and is returned. */
async function sync(phone: Phone): Promise<{ provider: string; refusal: Refusal }[]> {
  await relay(phone)
  const { accounts } = await load(phone)
  const results = accounts.map(async ({ provider: { id } }) => {
    const refusal = await attempt(() => syncAccount(phone, id))
    return refusal instanceof Refusal ? [{ provider: id, refusal }] : []
  })
  return (await Promise.all(results)).flat()
}

async function balance(phone: Phone, provider?: string): Promise<Balance> {
  const data = await load(phone)
  return balanceOf(data, accountAt(data, provider), now(phone))
}

async function review(phone: Phone, request: PayRequest, choices: Choices = {}): Promise<Review> {
  return reviewRequest(await load(phone), request, choices, now(phone))
}

const ACTIONS = {
  ...{ setUp, data: load, balance, sync, relay },
  ...{ lookUpProvider, registerProvider, getProviders, moveProvider, removeProvider, setAllowance },
  ...{ read: readCode, review, offer, pay, removeVoucher },
  ...{ ownCode, requestMoney, sendMoney },
  ...{ setPin, removePin, recoveryCodes, confirmCodeSaved, recover },
}

type Bound<Action> = Action extends (phone: Phone, ...given: infer Given) => infer Result
  ? (...given: Given) => Result
  : never

export type Wallet = { [Name in keyof typeof ACTIONS]: Bound<(typeof ACTIONS)[Name]> }

/** The payer's rules on one phone. It holds no state of its own, so any number may share a store. */
export function openWallet(phone: Phone): Wallet {
  const actions = Object.entries<(phone: Phone, ...given: never[]) => unknown>(ACTIONS)
  return Object.fromEntries(actions.map(([name, action]) => [name, action.bind(undefined, phone)])) as Wallet
}
