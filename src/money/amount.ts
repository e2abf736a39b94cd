import { recent } from '../recent.ts'
import { decimalsOf } from './currency.ts'
import {
  type Decimal,
  PERCENT_DECIMALS,
  PRICE_DECIMALS,
  QUANTITY_DECIMALS,
  RATE_DECIMALS,
  readTyped,
  scale,
  unscale,
} from './decimal.ts'
import { divideRounded } from './rounding.ts'

/** A whole number of a currency's minor units: 350 is 3.50 EUR, or 350 JPY. */
export type Amount = number

export interface Money {
  amount: Amount
  currency: string
}

/** Thousands of these still add up to an integer that a JavaScript number holds exactly. */
export const MAX_AMOUNT = 999_999_999_999

export const HUNDRED_PERCENT = scale('100', PERCENT_DECIMALS)

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent)

export function toAmount(value: Decimal, currency: string): Amount {
  return Number(scale(value, decimalsOf(currency)))
}

/** With exactly the currency's decimals. */
export function toDecimal(amount: Amount, currency: string): Decimal {
  return unscale(amount, decimalsOf(currency))
}

/** With at least the currency's decimals: a price may have more. */
export function writePrice(price: Decimal, currency: string): Decimal {
  const [whole = '', fraction = ''] = price.split('.')
  return [whole, fraction.replace(/0+$/, '').padEnd(decimalsOf(currency), '0')].filter(Boolean).join('.')
}

export function readTypedAmount(typed: string, currency: string): Amount | undefined {
  const value = readTyped(typed, decimalsOf(currency))
  const amount = value === undefined ? undefined : toAmount(value, currency)
  return amount !== undefined && amount <= MAX_AMOUNT ? amount : undefined
}

/** round(price × quantity) */
export function amountFor(price: Decimal, quantity: Decimal, currency: string): Amount {
  const exact = scale(price, PRICE_DECIMALS) * scale(quantity, QUANTITY_DECIMALS)
  return Number(divideRounded(exact, powerOfTen(PRICE_DECIMALS + QUANTITY_DECIMALS - decimalsOf(currency))))
}

export function percentOf(amount: Amount, percent: Decimal): Amount {
  return Number(divideRounded(BigInt(amount) * scale(percent, PERCENT_DECIMALS), HUNDRED_PERCENT))
}

/** `rate` is what one unit of the money's currency costs in the other. */
export function exchange({ amount, currency: from }: Money, currency: string, rate: Decimal): Money {
  const exact = BigInt(amount) * scale(rate, RATE_DECIMALS) * powerOfTen(decimalsOf(currency))
  return { amount: Number(divideRounded(exact, powerOfTen(RATE_DECIMALS + decimalsOf(from)))), currency }
}

// Making a formatter costs far more than using one, and a cart formats hundreds of amounts.
const formats = recent<Intl.NumberFormat>(32)

/** "3,50 €". A price may be finer than its currency, so this takes a decimal and keeps all its digits. */
export function formatPrice(price: Decimal, currency: string, locale: string): string {
  const minimumFractionDigits = decimalsOf(currency)
  const options = { style: 'currency', currency, minimumFractionDigits, maximumFractionDigits: 4 } as const
  const format = formats(`${locale} ${currency}`, () => new Intl.NumberFormat(locale, options))
  return format.format(price as `${number}`)
}

export function formatAmount(amount: Amount, currency: string, locale: string): string {
  return formatPrice(toDecimal(amount, currency), currency, locale)
}
