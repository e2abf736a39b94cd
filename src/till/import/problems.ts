import { type Details, type Failure, refusals } from '../../refusal.ts'

const AT = 'Row {row}, column “{column}”: “{value}”'

/** With any of these, nothing is imported. */
const ERRORS = {
  'import-no-name':
    'No column holds the item’s name. The columns are: {columns}. Call one “Name”, or choose it.',
  'import-no-price': 'No column holds the price. The columns are: {columns}. Call one “Price”, or choose it.',
  'import-no-items': 'The file has a header but no items. Export it again.',
  'import-extra-cells':
    'Row {row} has more cells than the header: “{value}” has no column. Put quotation marks around text or prices with a comma in them.',
  'import-cut-short': 'Row {row} ends before its price, so the file seems to be cut short. Export it again.',
  'import-bad-price': `${AT} is not a price. Write a number, or “variable” for an open price.`,
  'import-ambiguous-number': `${AT} could have decimals or thousands, and nothing else in the file says which. Choose the decimal mark.`,
  'import-bad-tax': `${AT} is not a tax rate. Write it as 19% or as VAT (19%).`,
  'import-many-rates': `${AT} makes more than {most} different taxes. If this column holds amounts, leave it out.`,
  'import-bad-cell': `${AT} is not as it was exported. Export the file again, or empty the cell.`,
}

/** The items come in all the same. */
const WARNINGS = {
  'import-encoding':
    'The file does not name its encoding, and was read as {encoding}. If “{value}” looks wrong, choose another.',
  'import-worksheets': 'Only the sheet “{worksheet}” was read. Import {others} separately.',
  'import-price-columns':
    'Prices were taken from “{column}”, not from {others}. If that is wrong, choose the column.',
  'import-locations':
    'The file covers several locations ({locations}). Their stock was added up. Choose one to take only its stock and prices.',
  'import-modifiers': 'The file names modifiers, but not their choices or prices. Add them as option groups.',
  'import-damaged-code': `${AT} is a code that a spreadsheet has rounded, so it was left out. Export the file again without opening it, or format the column as text.`,
  'import-long-code': `${AT} is too long for a code, or one too many, and was left out.`,
  'import-check-digit': `${AT} has a wrong check digit, so a scanner may never send it. It was kept as it is.`,
  'import-shared-barcode': `${AT} is also the barcode in row {other}. A scan will ask which is meant.`,
  'import-shared-sku': `${AT} is also the SKU in row {other}. Both came in.`,
  'import-broken-text': `${AT} has letters that were already lost in the file. Correct them.`,
  'import-long-text': `${AT} is longer than {most} characters, and was cut.`,
  'import-nameless': 'Row {row} has no name, and was left out.',
  'import-named-by-code': 'Row {row} has no name, and is called “{value}” after its code.',
  'import-total-row': 'Row {row} (“{value}”) looks like a total, and was left out.',
  'import-empty-price': 'Row {row} (“{value}”) has no price. If it is new, the cashier will type one.',
  'import-negative-price': `${AT} is below zero, which a price cannot be. The item came in archived.`,
  'import-rounded': `${AT} has more than {most} decimals, and was rounded.`,
  'import-other-currency': `${AT} seems not to be in {currency}. The number was taken as it is.`,
  'import-sale-price': `${AT} is a sale price in force today, and was taken in place of the regular price.`,
  'import-negative-stock': `${AT} is stock below zero. Count the item when you can.`,
  'import-bad-stock': `${AT} is not a quantity, so the stock was left as it is.`,
  'import-bad-flag': `${AT} is neither yes nor no, and was ignored.`,
  'import-many-taxes':
    'Row {row} has {count} taxes ticked. Check that they all apply: an item keeps the first {most}.',
  'import-tax-fraction': `${AT} was read as {percent}%. For a rate below one percent, add the % sign.`,
  'import-tax-rate-missing':
    'The file gives no rate for the tax “{value}”. It was added at 0%: set its rate under Settings, Taxes.',
  'import-orphan': `${AT} is not in the file, so this variation came in as an item of its own.`,
  'import-not-sold':
    'Row {row} (“{value}”) is a group, a link or a product with no variations, and was left out.',
}

export type ProblemCode = keyof typeof ERRORS | keyof typeof WARNINGS

const describe = refusals<ProblemCode>({ ...ERRORS, ...WARNINGS })

/** More examples of one kind tell nobody anything new. */
const EXAMPLES = 10

export interface ProblemKind {
  isError: boolean
  count: number
  examples: Failure[]
}

export class Problems {
  readonly #kinds = new Map<ProblemCode, ProblemKind>()

  add(code: ProblemCode, details: Details = {}): void {
    const kind = this.#kinds.get(code) ?? { isError: code in ERRORS, count: 0, examples: [] }
    this.#kinds.set(code, kind)
    if (kind.count++ >= EXAMPLES) return
    const value = String(details.value ?? '')
    kind.examples.push(
      describe(code, { ...details, value: value.length > 60 ? `${value.slice(0, 60)}…` : value }).toJSON(),
    )
  }

  get hasErrors(): boolean {
    return this.list().some(({ isError }) => isError)
  }

  /** Errors first. */
  list(): ProblemKind[] {
    return [...this.#kinds.values()].sort((a, b) => Number(b.isError) - Number(a.isError))
  }
}

/** A list of names, for a message. */
export const quoted = (names: (string | undefined)[]): string =>
  names
    .filter(Boolean)
    .slice(0, 30)
    .map((name) => `“${name}”`)
    .join(', ')

export const refuse = refusals({
  'import-running': 'Another import is running. Wait for it to finish.',
  'import-no-file': 'No file is waiting to be imported. Choose it again.',
  'import-stopped': 'The import was stopped, and nothing was changed.',
  'import-column-unknown': 'The file has no column called “{column}”. Its columns are: {columns}.',
  'import-location-unknown': 'The file has no location called “{location}”. It has: {locations}.',
})
