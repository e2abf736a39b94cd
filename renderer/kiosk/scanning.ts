import { refAutoReset } from '@vueuse/core'
import { defineStore } from 'pinia'
import type { Output } from '../../src/till/contract.ts'
import { useCounter } from '../till/counter.ts'
import { openDialog } from '../till/dialogs/queue.ts'
import { useFormat } from '../ui/format.ts'
import { t } from '../ui/i18n.ts'
import { showToast } from '../ui/toasts.ts'
import ItemDialog from './dialogs/ItemDialog.vue'
import MoneyBackDialog from './dialogs/MoneyBackDialog.vue'

type Scanned = Output<'scan'>

const PROGRESS_MS = 10_000

/** What the kiosk does with a code, however it came. */
export const useKioskScanning = defineStore('kiosk-scanning', () => {
  const counter = useCounter()
  const format = useFormat()
  const progress = refAutoReset<{ read: number; of: number } | null>(null, PROGRESS_MS)

  function follow(scanned: Scanned): unknown {
    switch (scanned.kind) {
      case 'frame':
        return (progress.value = scanned)
      case 'added':
        return showToast(t('till.scan.added', { name: scanned.name }), 'success')
      case 'coupon':
        return showToast(t('till.scan.coupon', { name: scanned.name }), 'success')
      case 'offer':
      case 'paid':
      case 'repeated':
        return undefined
      case 'declined':
        return (
          counter.order?.request?.declined?.code === scanned.reply ||
          openDialog(MoneyBackDialog, { reply: scanned.reply })
        )
      case 'choose': {
        const [first, second] = scanned.matches
        const needsOnlyOptions = first && !second && first.good.price !== null && first.good.unit === 'each'
        return needsOnlyOptions && first.amount === undefined
          ? openDialog(ItemDialog, { good: first.good })
          : showToast(t('kiosk.scan.staff'), 'warning')
      }
      case 'gift-card':
        return showToast(t('kiosk.scan.giftCard', { balance: format.amount(scanned.balance) }))
      case 'unknown-barcode':
        return showToast(t('kiosk.scan.unknown'), 'warning')
      case 'wallet':
      case 'sale':
        return showToast(t('kiosk.scan.staff'), 'warning')
    }
  }

  /** Answers with the kind of code it was, or with nothing if it was refused. */
  function scan(text: string): Promise<Scanned['kind'] | undefined> {
    return counter.act(async (give) => {
      const scanned = await give('scan', { text }).finally(() => (progress.value = null))
      follow(scanned)
      return scanned.kind
    })
  }

  return { progress, scan }
})
