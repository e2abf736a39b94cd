import { type Amount, toDecimal } from '../../../src/money/amount.ts'

const STEPS = 4

/** Round amounts, lowest first, that take in zero and all the values. */
export function ticksFor(values: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)]
  const rough = Math.max(1, (high - low) / STEPS)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.floor(low / step)
  const length = Math.max(2, Math.ceil(high / step) - first + 1)
  return Array.from({ length }, (_, index) => (first + index) * step)
}

/** As short as a round amount can be written, to leave the room to the columns. */
export function tickText(tick: Amount, { locale, currency }: { locale: string; currency: string }): string {
  const units = toDecimal(tick, currency) as `${number}`
  const brevity: Intl.NumberFormatOptions =
    Math.abs(Number(units)) < 10_000
      ? { trailingZeroDisplay: 'stripIfInteger' }
      : { notation: 'compact', maximumSignificantDigits: 3 }
  return new Intl.NumberFormat(locale, { style: 'currency', currency, ...brevity }).format(units)
}
