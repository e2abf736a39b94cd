import { shallowRef } from 'vue'
import { activityOf } from '../../src/wallet/activity.ts'
import type { Person } from '../../src/wallet/cheques.ts'
import type { Reading } from '../../src/wallet/read.ts'
import { t } from '../ui/i18n.ts'
import { showToast } from '../ui/toasts.ts'
import { wallet } from './phone.ts'
import { replace } from './route.ts'
import { store } from './store.ts'

/** Whose code was read last, for Send money. */
export const recipient = shallowRef<Person>()

/** Reads a code, and opens the screen for what it brought. */
export async function follow(text: string): Promise<void> {
  replace(screenFor(await wallet.read(text)))
}

function screenFor(reading: Reading): string {
  switch (reading.kind) {
    case 'request':
      return `request/${reading.request.key}`
    case 'receipt': {
      const entry = activityOf(store.data).find(({ receipt }) => receipt?.key === reading.receipt.key)
      return `entry/${entry?.id}`
    }
    case 'decline':
      return `entry/${reading.payment.hash}`
    case 'credit':
      return `entry/${reading.credit.hash}`
    case 'vouchers':
      showToast(t('wallet.vouchers.kept'), 'success')
      return 'coupons'
    case 'person':
      recipient.value = reading.person
      return 'send-money'
  }
}
