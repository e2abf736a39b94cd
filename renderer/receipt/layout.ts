import { methodLabel } from '../methods/methods.ts'
import type { Receipt as WithWalletCode } from '../till/views.ts'
import { useFormat } from '../ui/format.ts'
import { t } from '../ui/i18n.ts'
import { type Block, centred, MUTED, row, ruled, text, TITLE } from './blocks.ts'
import { discountName, lineName, spaced, unitsOf } from './words.ts'

export type Receipt = Omit<WithWalletCode, 'walletCode'>

/** A coupon or a gift card, in words. */
interface Voucher {
  name: string
  terms: string
  qr: string
  code: string
}

const format = useFormat()

const amountRow = (label: string, amount: number, style?: Parameters<typeof row>[2]): Block[] =>
  row(label, format.amount(amount), style)
const ifAny = (label: string, amount?: number, style?: Parameters<typeof row>[2]): Block[] =>
  amount ? amountRow(label, amount, style) : []

/** The one layout of a receipt: for the screen, the print dialog and the receipt printer. */
export function receiptBlocks(receipt: Receipt, copy: boolean): Block[] {
  const { shop } = receipt
  return ruled([
    [
      ...centred(copy && t('receipt.copy').toUpperCase(), { look: 'stamp', bold: true }),
      ...centred(shop.name, TITLE),
      ...centred(shop.header, MUTED),
    ],
    about(receipt),
    receipt.lines.flatMap(lineBlocks),
    totals(receipt),
    receipt.payments.flatMap(paymentBlocks),
    taxes(receipt),
    text(receipt.note),
    ...vouchersOn(receipt).map(voucherBlocks),
    [
      ...centred(shop.footer),
      { type: 'qr', text: receipt.lookup, label: t('receipt.lookupCode'), look: 'small' },
      ...centred(t('receipt.lookup'), MUTED),
    ],
  ])
}

function about({ number, returns, at, staff, name }: Receipt): Block[] {
  return [
    ...text(t(returns ? 'receipt.return' : 'receipt.named', { number }), { bold: true }),
    ...text(format.dateTime(at), MUTED),
    ...text(returns && t('receipt.against', { number: returns.number }), MUTED),
    ...text(staff && t('receipt.servedBy', { name: staff.name }), MUTED),
    ...text(name && t('receipt.for', { name })),
  ]
}

function lineBlocks(line: Receipt['lines'][number]): Block[] {
  const details = [line.options.map(({ name }) => name).join(', '), unitsOf(line), line.note]
  return [
    ...amountRow(lineName(line), line.amount),
    ...details.flatMap((detail) => text(detail && `  ${detail}`, MUTED)),
    ...ifAny(`  ${discountName(line.discount)}`, -line.lineDiscount, MUTED),
  ]
}

function totals({ subtotal, total, discounts, pricesIncludeTax, tax, tip }: Receipt): Block[] {
  return [
    ...(subtotal === total ? [] : amountRow(t('receipt.subtotal'), subtotal)),
    ...discounts.flatMap(({ label, amount }) => amountRow(label || t('receipt.discount'), -amount)),
    ...ifAny(t('receipt.tax'), pricesIncludeTax ? 0 : tax),
    ...ifAny(t('receipt.tip'), tip),
    ...amountRow(t('receipt.total'), total, { look: 'total', bold: true, large: true }),
  ]
}

function paymentBlocks(payment: Receipt['payments'][number]): Block[] {
  const { method, reference, amount, rounding = 0, tendered, change, foreign, balance } = payment
  const label = [methodLabel(method), reference].filter(Boolean).join(' ')
  return [
    ...ifAny(t('receipt.rounding'), rounding, MUTED),
    ...amountRow(label, tendered ?? amount + rounding),
    ...ifAny(t('receipt.change'), change),
    ...(foreign
      ? row(
          t('receipt.foreign', { currency: foreign.currency }),
          format.amount(foreign.amount, foreign.currency),
          MUTED,
        )
      : []),
    ...(balance === undefined ? [] : amountRow(t('receipt.left'), balance, MUTED)),
  ]
}

function taxes({ taxes: rates, pricesIncludeTax }: Receipt): Block[] {
  return [
    ...text(rates.length > 0 && t(pricesIncludeTax ? 'receipt.taxIncluded' : 'receipt.tax'), MUTED),
    ...rates.flatMap(({ name, percent, base, amount }) =>
      amountRow(
        t('receipt.taxOn', { name, percent: format.percent(percent), base: format.amount(base) }),
        amount,
        MUTED,
      ),
    ),
  ]
}

function vouchersOn({ coupons, giftCards }: Receipt): Voucher[] {
  return [
    ...coupons.map(({ name, code, qr, minimum, exp }) => ({
      ...{ name, code: spaced(code), qr },
      terms: [
        minimum && t('receipt.minimum', { amount: format.amount(minimum) }),
        // It ends at that moment, so the second before is its last.
        exp && t('receipt.until', { date: format.date((exp - 1) * 1000) }),
      ]
        .filter(Boolean)
        .join(' · '),
    })),
    ...giftCards.map(({ code, qr, balance }) => ({
      ...{ name: t('receipt.giftCard'), code: spaced(code), qr },
      terms: t('receipt.balance', { amount: format.amount(balance) }),
    })),
  ]
}

export function voucherBlocks({ name, terms, qr, code }: Voucher): Block[] {
  return [
    ...centred(name, { bold: true }),
    ...centred(terms, MUTED),
    { type: 'qr', text: qr, label: t('receipt.codeFor', { name }) },
    ...centred(code, { look: 'code', bold: true }),
  ]
}
