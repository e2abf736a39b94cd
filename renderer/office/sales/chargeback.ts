import { t } from '../../ui/i18n.ts'

const KNOWN = ['spent-twice', 'over-allowance', 'no-funds', 'never-arrived']

export function chargebackReason(reason: string | null): string {
  return t(`sales.reason.${reason && KNOWN.includes(reason) ? reason : 'other'}`)
}
