import type { Output } from '../../../src/till/contract.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'

export type Good = Output<'catalog.search'>[number]

export const MAX_STOCK = '999999999'

export function priceText({ price, unit = 'each' }: { price?: string | null; unit?: string }): string {
  if (!price) return t('items.openPrice')
  return useFormat().price(price) + (unit === 'each' ? '' : `\u00a0/\u00a0${unit}`)
}
