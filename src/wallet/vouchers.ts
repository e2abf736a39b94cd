import { hashOf, read, typeOf } from '../protocol/token.ts'
import type { Voucher, WalletData } from './data.ts'
import { change, type Phone } from './phone.ts'

/** The coupons and gift cards among messages. Only the shop can tell whether one is good. */
export function vouchersIn(tokens: readonly string[]): Voucher[] {
  return tokens.flatMap((token): Voucher[] => {
    const [kind, hash] = [typeOf(token), hashOf(token)]
    if (kind === 'coupon') return [{ kind, hash, token, claims: read(kind, token) }]
    return kind === 'gift-card' ? [{ kind, hash, token, claims: read(kind, token) }] : []
  })
}

/** Two shops may well choose the same code. */
export function voucherKey({ shop, code }: { shop: string; code: string }): string {
  return `${shop}-${code}`
}

export function keepVoucher({ vouchers }: WalletData, voucher: Voucher): void {
  if (!vouchers.some(({ claims }) => voucherKey(claims) === voucherKey(voucher.claims)))
    vouchers.push(voucher)
}

/** As far as this wallet knows. The shop has the last word. */
export function standingOf(
  data: WalletData,
  voucher: Voucher,
  now: number,
): 'good' | 'used' | 'expired' | 'early' {
  if (voucher.kind === 'gift-card') return 'good'
  const key = voucherKey(voucher.claims)
  const { uses = Infinity, nbf = 0, exp = Infinity } = voucher.claims
  if (data.receipts.filter(({ coupons }) => coupons.includes(key)).length >= uses) return 'used'
  if (exp <= now) return 'expired'
  return now < nbf ? 'early' : 'good'
}

export function removeVoucher(phone: Phone, hash: string): Promise<void> {
  return change(phone, (data) => {
    data.vouchers = data.vouchers.filter((voucher) => voucher.hash !== hash)
  })
}
