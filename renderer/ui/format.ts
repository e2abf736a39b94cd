import { computed, shallowRef } from 'vue'
import { type Amount, formatAmount, formatPrice } from '../../src/money/amount.ts'
import { type Decimal, PERCENT_DECIMALS, QUANTITY_DECIMALS } from '../../src/money/decimal.ts'

interface Conventions {
  locale: string
  currency: string
  /** The device's own when left out. */
  timeZone?: string
}

/** Milliseconds since 1970, an ISO timestamp, or a calendar day such as "2026-03-02". */
type Moment = number | string | Date

const source = shallowRef<() => Conventions | undefined>(() => undefined)
const conventions = computed(() => source.value() ?? { locale: 'en-GB', currency: 'EUR' })

/** Call once. Whatever is on screen follows the reactive state that `getter` reads. */
export function provideFormat(getter: () => Conventions | undefined): void {
  source.value = getter
}

function numbers(options: Intl.NumberFormatOptions, exponent = ''): (value: Decimal) => string {
  const formatter = computed(() => new Intl.NumberFormat(conventions.value.locale, options))
  return (value) => formatter.value.format((value + exponent) as `${number}`)
}

function moments(options: Intl.DateTimeFormatOptions): (moment: Moment) => string {
  const inZone = (timeZone?: string): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(conventions.value.locale, { ...options, timeZone })
  const local = computed(() => inZone(conventions.value.timeZone))
  // A calendar day parses as midnight UTC, which is still the day before in the Americas.
  const calendar = computed(() => inZone('UTC'))
  return (moment) => {
    const isDay = typeof moment === 'string' && /^\d{4}-\d\d-\d\d$/.test(moment)
    return (isDay ? calendar : local).value.format(new Date(moment))
  }
}

const quantity = numbers({ maximumFractionDigits: QUANTITY_DECIMALS })
const tenth = computed(() => new Intl.NumberFormat(conventions.value.locale).format(0.1))

const format = {
  get locale(): string {
    return conventions.value.locale
  },
  get currency(): string {
    return conventions.value.currency
  },
  /** One of the two marks that typed numbers may use. */
  get decimalMark(): string {
    return tenth.value.includes(',') ? ',' : '.'
  },
  amount: (amount: Amount, currency = conventions.value.currency): string =>
    formatAmount(amount, currency, conventions.value.locale),
  price: (price: Decimal, currency = conventions.value.currency): string =>
    formatPrice(price, currency, conventions.value.locale),
  symbol: (currency = conventions.value.currency): string | undefined =>
    new Intl.NumberFormat(conventions.value.locale, { style: 'currency', currency })
      .formatToParts(0)
      .find(({ type }) => type === 'currency')?.value,
  quantity: (value: Decimal, unit = 'each'): string =>
    unit === 'each' ? quantity(value) : `${quantity(value)}\u00a0${unit}`,
  percent: numbers({ style: 'percent', maximumFractionDigits: PERCENT_DECIMALS }, 'e-2'),
  date: moments({ dateStyle: 'medium' }),
  time: moments({ timeStyle: 'short' }),
  dateTime: moments({ dateStyle: 'medium', timeStyle: 'short' }),
}

export function useFormat(): typeof format {
  return format
}
