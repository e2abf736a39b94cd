import type { CouponTerms } from '../../../src/protocol/messages/bearer.ts'
import type { Output } from '../../../src/till/contract.ts'
import { spaced } from '../../receipt/words.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'

export type Coupon = Output<'coupons.find'>

/** A coupon's terms as they are being typed. Each kind keeps its own number, so that switching loses none. */
export interface TermsDraft {
  name: string
  kind: 'percent' | 'amount' | 'buy'
  percent?: string
  amount?: number
  buy?: number
  get?: number
  covers: string[]
  minimum?: number
  stacks: boolean
}

const format = useFormat()

export function draftOf(terms?: CouponTerms): TermsDraft {
  const blank = { name: '', kind: 'percent', percent: '10', buy: 2, get: 1, stacks: false } as const
  if (!terms) return { ...blank, covers: [] }
  const { name, benefit, covers = [], minimum, stacks } = terms
  const kind = 'percent' in benefit ? 'percent' : 'amount' in benefit ? 'amount' : 'buy'
  // A name that was only the benefit in words goes on following it.
  return {
    ...blank,
    ...benefit,
    name: name === benefitText(benefit) ? '' : name,
    kind,
    covers: [...covers],
    minimum,
    stacks,
  }
}

export function termsOf(draft: TermsDraft): CouponTerms {
  const { kind, percent = '0', amount = 0, buy = 1, get = 1, covers, minimum, stacks } = draft
  const benefit = { percent: { percent }, amount: { amount }, buy: { buy, get } }[kind]
  return {
    name: draft.name.trim() || benefitText(benefit),
    benefit,
    covers: covers.length > 0 ? covers : undefined,
    minimum: minimum || undefined,
    stacks,
  }
}

function benefitText(benefit: CouponTerms['benefit']): string {
  if ('buy' in benefit) return t('coupons.buyGet', benefit)
  const off = 'percent' in benefit ? format.percent(benefit.percent) : format.amount(benefit.amount)
  return t('coupons.off', { off })
}

/** The small print: whatever the name does not say. `covered` names what it is for. */
export function smallPrint(terms: CouponTerms, covered = ''): string {
  const { name, benefit, covers, minimum, nbf, exp, stacks } = terms

  return [
    !name.includes(benefitText(benefit)) && benefitText(benefit),
    covers && (covered || t('coupons.someItems')),
    minimum && t('receipt.minimum', { amount: format.amount(minimum) }),
    nbf && t('coupons.from', { date: format.date(nbf * 1000) }),
    exp && t('receipt.until', { date: format.date((exp - 1) * 1000) }),
    !stacks && t('coupons.alone'),
  ]
    .filter(Boolean)
    .join(' · ')
}

/** Only a random code is split in fours. A chosen one is a word, and tends to have letters that those never do. */
export function codeText({ code }: Coupon): string {
  return /[ILOU]/.test(code) ? code : spaced(code)
}

export function usesText({ used, uses }: Coupon): string {
  return uses === undefined ? t('coupons.usedFreely', used) : t('coupons.usedOf', { used, uses })
}
