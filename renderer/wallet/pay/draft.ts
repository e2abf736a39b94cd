import { reactive } from 'vue'
import type { PayRequest, WalletData } from '../../../src/wallet/data.ts'
import { fieldsFor } from '../../../src/wallet/review.ts'

/** What the owner has chosen and typed for one request. */
export interface Draft {
  provider?: string
  vouchers: string[]
  shippingOption?: string
  values: Record<string, string>
  /** The fields that the owner has agreed to hand over. */
  consented: string[]
}

let last: { key: string; draft: Draft } | undefined

export function selectedShipping({ claims }: PayRequest): string | undefined {
  return claims.details.shippingOptions?.findLast(({ selected }) => selected)?.id
}

/** The coupons that the till has applied, among this wallet's own. */
export function appliedCoupons({ vouchers }: WalletData, { claims }: PayRequest): string[] {
  const own = vouchers.filter((it) => it.claims.shop === claims.shop).map((it) => it.claims.code)
  return claims.reply?.coupons?.filter((code) => own.includes(code)) ?? []
}

/** Typing and consent carry over from an earlier revision. Coupons and shipping are as the till now has them. */
export function draftFor(data: WalletData, request: PayRequest): Draft {
  const earlier = last?.key === request.key ? last.draft : undefined
  const draft = reactive({
    provider: earlier?.provider,
    values: { ...(earlier?.values ?? data.details) },
    consented: earlier?.consented ?? [],
    vouchers: appliedCoupons(data, request),
    shippingOption: selectedShipping(request),
  })
  last = { key: request.key, draft }
  return draft
}

/** Only what was asked for and agreed to. */
export function detailsOf({ values, consented }: Draft, request: PayRequest): Record<string, string> {
  const { asked, optional } = fieldsFor(request)
  const agreed = [...asked, ...optional].filter((field) => consented.includes(field))
  return Object.fromEntries(agreed.map((field) => [field, values[field] ?? '']))
}

export function toggled(list: string[], members: string[], isOn: boolean): string[] {
  return [...list.filter((member) => !members.includes(member)), ...(isOn ? members : [])]
}
