import type { Line, Order } from '../till/views.ts'
import { useFormat } from '../ui/format.ts'
import { t } from '../ui/i18n.ts'

const format = useFormat()

/** The till names these two kinds of line itself, and in English. */
export function lineName({ kind, name }: Pick<Line, 'kind' | 'name'>): string {
  if (kind === 'gift-card') return t('receipt.giftCard')
  return kind === 'top-up' ? t('receipt.topUp') : name
}

/** "2 × €3.40", or "0.575 kg × €3.20/kg". Empty for one of something, where it would repeat the amount. */
export function unitsOf({ quantity, unit, price }: Line, currency?: string): string {
  if (unit === 'each' && quantity === '1') return ''
  return `${format.quantity(quantity, unit)} × ${unitPrice(price, unit, currency)}`
}

export function unitPrice(price: string, unit: string, currency?: string): string {
  return format.price(price, currency) + (unit === 'each' ? '' : `/${unit}`)
}

export function discountName(discount: Order['discount']): string {
  return discount && 'percent' in discount
    ? t('receipt.percentOff', { percent: format.percent(discount.percent) })
    : t('receipt.discount')
}

/** In fours, for reading aloud and typing. The till ignores the spaces. */
export function spaced(code: string): string {
  return code.length % 4 === 0 ? code.replace(/(.{4})(?=.)/g, '$1 ') : code
}
