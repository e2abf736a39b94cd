import type * as z from 'zod'
import { BANK_METHODS } from './bank-qr/bank-qr.ts'
import { cardTerminal } from './card-terminal/card-terminal.ts'
import { cash } from './cash/cash.ts'
import { giftCard } from './gift-card/gift-card.ts'
import type { PaymentMethod } from './method.ts'
import { STRIPE_METHODS } from './stripe/stripe.ts'
import { wallet } from './wallet/wallet.ts'

/** In the order that screens show them. */
export const METHODS = [wallet, cash, ...STRIPE_METHODS, cardTerminal, giftCard, ...BANK_METHODS] as const

export function findMethod(id: string): PaymentMethod | undefined {
  return METHODS.find((method) => method.id === id)
}

export type MethodId = (typeof METHODS)[number]['id']

/** What a cashier enters to pay by that method. */
export type Tender<Id extends MethodId> = z.input<
  NonNullable<Extract<(typeof METHODS)[number], { id: Id }>['tender']>['input']
>
