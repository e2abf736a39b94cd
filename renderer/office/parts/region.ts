import { CURRENCIES, decimalsOf } from '../../../src/money/currency.ts'
import { formatAmount } from '../../../src/money/amount.ts'
import { language } from '../../ui/i18n.ts'

interface Choice<Value = string> {
  value: Value
  label: string
}

/** A locale to offer for each country, and its currency. `Intl` does not say what a country pays in. */
const COUNTRIES = `
  ar-AE:AED ar-EG:EGP ar-SA:SAR bg-BG:EUR cs-CZ:CZK da-DK:DKK de-AT:EUR de-CH:CHF de-DE:EUR el-GR:EUR
  en-AU:AUD en-CA:CAD en-GB:GBP en-IE:EUR en-IN:INR en-KE:KES en-MT:EUR en-NG:NGN en-NZ:NZD en-PH:PHP
  en-SG:SGD en-US:USD en-ZA:ZAR es-AR:ARS es-CL:CLP es-CO:COP es-ES:EUR es-MX:MXN es-PE:PEN et-EE:EUR
  fi-FI:EUR fr-BE:EUR fr-CA:CAD fr-CH:CHF fr-FR:EUR fr-LU:EUR he-IL:ILS hr-HR:EUR hu-HU:HUF id-ID:IDR
  is-IS:ISK it-IT:EUR ja-JP:JPY ko-KR:KRW lt-LT:EUR lv-LV:EUR ms-MY:MYR nb-NO:NOK nl-BE:EUR nl-NL:EUR
  pl-PL:PLN pt-BR:BRL pt-PT:EUR ro-RO:RON sk-SK:EUR sl-SI:EUR sv-SE:SEK th-TH:THB tr-TR:TRY uk-UA:UAH
  vi-VN:VND zh-CN:CNY zh-HK:HKD zh-TW:TWD`
  .trim()
  .split(/\s+/)
  .map((entry) => ({ locale: entry.slice(0, 5), region: entry.slice(3, 5), currency: entry.slice(6) }))

/** Where cash is commonly rounded, in minor units. */
const CASH_STEPS: Record<string, number> = {
  ...{ AU: 5, BE: 5, CA: 5, CH: 5, EE: 5, FI: 5, IE: 5, LT: 5, NL: 5, SK: 5 },
  ...{ NZ: 10, DK: 50, CZ: 100, NO: 100, SE: 100, HU: 500 },
}

const TAX_ON_TOP = ['US', 'CA']

/** What a shop that writes its numbers this way most likely uses. The owner can change all of it. */
export function guessFor(locale: string): { currency: string; cashStep: number; pricesIncludeTax: boolean } {
  const { region = '' } = new Intl.Locale(locale).maximize()
  return {
    currency: COUNTRIES.find((country) => country.region === region)?.currency ?? 'EUR',
    cashStep: CASH_STEPS[region] ?? 1,
    pricesIncludeTax: !TAX_ON_TOP.includes(region),
  }
}

const byLabel = (a: Choice, b: Choice): number => a.label.localeCompare(b.label)
const including = <Value>(current: Value, values: readonly Value[]): Value[] => [
  ...new Set([current, ...values]),
]

export function localeChoices(current: string): Choice[] {
  const names = new Intl.DisplayNames(language.value, { type: 'language', languageDisplay: 'standard' })
  return including(
    current,
    COUNTRIES.map(({ locale }) => locale),
  )
    .map((value) => ({ value, label: names.of(new Intl.Locale(value).baseName) ?? value }))
    .sort(byLabel)
}

export function currencyChoices(): Choice[] {
  const names = new Intl.DisplayNames(language.value, { type: 'currency' })
  return CURRENCIES.map((value) => ({ value, label: `${value} · ${names.of(value)}` }))
}

export function timeZoneChoices(current: string): Choice[] {
  return including(current, ['UTC', ...Intl.supportedValuesOf('timeZone')])
    .map((value) => ({ value, label: value.replaceAll('_', ' ') }))
    .sort(byLabel)
}

/** Each half hour as HH:MM, worded as the shop tells the time. */
export function timeChoices(current: string, locale: string): Choice[] {
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' })
  const halves = Array.from({ length: 48 }, (_, half) =>
    new Date(half * 30 * 60_000).toISOString().slice(11, 16),
  )
  return including(current, halves)
    .sort()
    .map((value) => ({ value, label: clock.format(new Date(`1970-01-01T${value}Z`)) }))
}

/** Every step but 1, which is no rounding. */
export function cashStepChoices(shop: {
  cashStep: number
  currency: string
  locale: string
}): Choice<number>[] {
  const steps = [5, 10, 25, 50, 100, ...(decimalsOf(shop.currency) > 0 ? [500] : [])]
  return including(shop.cashStep, steps)
    .filter((step) => step > 1)
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: formatAmount(value, shop.currency, shop.locale) }))
}
