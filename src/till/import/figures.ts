import { decimalsOf, isCurrency } from '../../money/currency.ts'
import {
  type Decimal,
  PRICE_DECIMALS,
  QUANTITY_DECIMALS,
  scale,
  shortest,
  unscale,
} from '../../money/decimal.ts'
import { divideRounded } from '../../money/rounding.ts'
import type { Details } from '../../refusal.ts'
import { type DecimalMark, readNumber, settleNumber } from '../../sheets/numbers.ts'
import type { Cell } from '../../sheets/rows.ts'
import type { Pending } from './draft.ts'
import type { Format } from './layout.ts'
import { Pool } from './pool.ts'
import type { Problems } from './problems.ts'

type Kind = 'price' | 'stock'

const DECIMALS = { price: PRICE_DECIMALS, stock: QUANTITY_DECIMALS }
const MOST_DIGITS = { price: 10, stock: 9 }

/** Signs that belong to one currency. Many share "$", "£" and "kr". */
const SIGNS: Record<string, RegExp> = {
  '€': /EUR/,
  '£': /P$/,
  $: /^(?!EUR|GBP|CHF|JPY)/,
  '¥': /JPY|CNY/,
  '₹': /INR/,
  '฿': /THB/,
  R$: /BRL/,
}

/** Reads a file's prices and quantities, and learns from them which decimal mark it uses. */
export class Figures {
  readonly #proven = { price: new Set<DecimalMark>(), stock: new Set<DecimalMark>() }
  readonly #doubts = new Map<string, Details>()
  readonly #numbers = new Pool<Decimal>()
  readonly #problems: Problems
  readonly #currency: string
  readonly #format: Format
  readonly #given?: DecimalMark
  /** Such as yen and rupiah, where a separator can only mark thousands. */
  readonly #isWhole: boolean

  constructor(
    problems: Problems,
    format: Format,
    { currency, decimalMark }: { currency: string; decimalMark?: DecimalMark },
  ) {
    this.#problems = problems
    this.#format = format
    this.#currency = currency
    this.#given = decimalMark
    const { maximumFractionDigits } = new Intl.NumberFormat('en', {
      style: 'currency',
      currency,
    }).resolvedOptions()
    this.#isWhole = maximumFractionDigits === 0 || ['IDR', 'COP'].includes(currency)
  }

  read(kind: Kind, cell: Cell, where: () => Details): Pending | undefined {
    const number = readNumber(cell)
    const [whole = '', fraction = ''] = number?.value.replace('-', '').split('.') ?? []
    if (!number || !/^\d+$/.test(whole) || whole.length > MOST_DIGITS[kind]) return undefined
    const { value, sign, proves, ambiguous } = number
    if (sign && !this.#isOurs(sign.toUpperCase()))
      this.#problems.add('import-other-currency', { ...where(), currency: this.#currency })
    if (proves) this.#proven[kind].add(proves)
    if (ambiguous) {
      if (!this.#doubts.has(kind + ambiguous)) this.#doubts.set(kind + ambiguous, where())
      return number
    }
    const most = DECIMALS[kind]
    if (fraction.length <= most) return this.#numbers.share(value, value)
    const rounded = divideRounded(scale(value, fraction.length), 10n ** BigInt(fraction.length - most))
    // Such as 2.7999999999999998, which a program wrote for 2.8.
    if (!/^(0{6}|9{6})/.test(fraction.slice(most))) this.#problems.add('import-rounded', { ...where(), most })
    return shortest(unscale(rounded, most))
  }

  /** For when the whole file has been read. */
  settle(kind: Kind, number: Pending): Decimal {
    if (typeof number === 'string') return number
    const separator = number.ambiguous ?? '.'
    // Loyverse writes all stock with three decimals.
    if (kind === 'stock' && this.#format === 'loyverse') return settleNumber(number, separator)
    const mark = this.#given ?? this.#provenMark(kind) ?? this.#usualMark(kind, separator)
    const doubt = this.#doubts.get(kind + separator)
    if (!mark && doubt) this.#problems.add('import-ambiguous-number', doubt)
    this.#doubts.delete(kind + separator)
    return settleNumber(number, mark ?? separator)
  }

  #isOurs(sign: string): boolean {
    return isCurrency(sign) ? sign === this.#currency : (SIGNS[sign]?.test(this.#currency) ?? true)
  }

  #provenMark(kind: Kind): DecimalMark | undefined {
    const marks =
      this.#proven[kind].size > 0 ? this.#proven[kind] : this.#proven[kind === 'price' ? 'stock' : 'price']
    return marks.size === 1 ? [...marks][0] : undefined
  }

  #usualMark(kind: Kind, separator: DecimalMark): DecimalMark | undefined {
    if (this.#format === 'countersign') return separator
    if (kind === 'price' && decimalsOf(this.#currency) === 3) return separator
    if (this.#isWhole && (kind === 'price' || this.#format === 'plain')) return separator === '.' ? ',' : '.'
    if (this.#format === 'plain') return undefined
    // WooCommerce follows the shop's locale, and never groups thousands.
    return this.#format === 'woocommerce' ? separator : '.'
  }
}
