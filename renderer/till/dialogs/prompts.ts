// The questions that need no dialog of their own: one amount, one line of text, or a yes.
import { type Amount, percentOf, toAmount } from '../../../src/money/amount.ts'
import { spread } from '../../../src/money/rounding.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { charge } from '../checkout/charge.ts'
import type { Order } from '../views.ts'
import AmountDialog from './AmountDialog.vue'
import OrderDialog from './OrderDialog.vue'
import HandBackDialog from './HandBackDialog.vue'
import PayLinkDialog from './PayLinkDialog.vue'
import { openDialog } from './queue.ts'
import TextDialog from './TextDialog.vue'

const format = useFormat()

function wordsFor(name: string): { title: string; description: string; label: string; action: string } {
  const word = (key: string): string => t(`till.${name}.${key}`)
  return { title: word('title'), description: word('text'), label: word('label'), action: word('action') }
}

function roundSums(): { amount: Amount }[] {
  // Counted in minor units, so that they are 1,000 yen or 10 euros rather than 10 yen.
  const unit = Math.max(100, toAmount('1', format.currency))
  return [10, 20, 50, 100].map((count) => ({ amount: count * unit }))
}

export function askTip({ total, tip }: Order): void {
  const shares = ['5', '10', '15'].map((percent) => ({
    label: format.percent(percent),
    amount: percentOf(total - tip, percent),
  }))
  openDialog(AmountDialog, {
    ...wordsFor('tip'),
    initial: tip || undefined,
    presets: [{ label: t('till.tip.none'), amount: 0 }, ...shares],
    save: (give, amount) => give('order.setTip', { tip: amount }),
  })
}

export function askSplit({ due }: Order): void {
  const shares = [2, 3, 4].map((ways) => ({
    label: t('till.split.ways', { ways }),
    amount: spread(due, Array<number>(ways).fill(1))[0] ?? due,
  }))
  openDialog(AmountDialog, {
    ...wordsFor('split'),
    presets: [...shares, { label: t('till.split.all'), amount: due }],
    save: (give, part) => charge(give, part === due ? undefined : part),
  })
}

/** `code` is the wallet's own. */
export function askTopUp(code: string): void {
  openDialog(AmountDialog, {
    ...wordsFor('topUp'),
    presets: roundSums(),
    save: (give, amount) => give('order.addTopUp', { amount, code }),
  })
}

/** Without a code, for a new card. */
export function askGiftCardAmount(code?: string): void {
  openDialog(AmountDialog, {
    ...wordsFor(code ? 'reload' : 'newCard'),
    presets: roundSums(),
    save: (give, amount) => give('order.addGiftCard', { amount, code }),
  })
}

export function askNote({ note: initial }: Order): void {
  openDialog(TextDialog, {
    ...wordsFor('note'),
    initial,
    longest: 200,
    save: (give, note) => give('order.setNote', { note }),
  })
}

export function askPark({ name: initial }: Order): void {
  openDialog(TextDialog, {
    ...wordsFor('park'),
    initial,
    longest: 60,
    save: (give, name) => give('order.park', { name }),
  })
}

export function askPayLink({ name: initial }: Order): void {
  openDialog(TextDialog, {
    ...wordsFor('link'),
    initial,
    longest: 60,
    async save(give, name) {
      const { request } = await give('checkout.sendLink', { name })
      if (request) openDialog(PayLinkDialog, { request })
      await give('order.current', {})
    },
  })
}

export function askClear(): void {
  openDialog(OrderDialog, {
    title: t('till.clear.title'),
    description: t('till.clear.text'),
    action: t('till.clear.action'),
    danger: true,
    save: (give) => give('order.clear', {}),
  })
}

export function askVoid({ total, due }: Order): void {
  openDialog(OrderDialog, {
    title: t('till.void.title'),
    description: t('till.void.text', { amount: format.amount(total - due) }),
    action: t('till.void.button'),
    danger: true,
    async save(give) {
      const { refunds, walletCode } = await give('order.void', {})
      openDialog(HandBackDialog, { refunds, walletCode })
    },
  })
}
