<script setup lang="ts">
import { FileDown, Printer, Smartphone } from '@lucide/vue'
import { ref } from 'vue'
import { useDevices } from '../office/devices/store.ts'
import WriteCardButton from '../office/devices/WriteCardButton.vue'
import NoticeDialog from '../till/dialogs/NoticeDialog.vue'
import CustomerCode from '../till/parts/CustomerCode.vue'
import { useShortcuts } from '../till/shortcuts.ts'
import type { Receipt } from '../till/views.ts'
import BaseButton from '../ui/BaseButton.vue'
import { t } from '../ui/i18n.ts'
import IconButton from '../ui/IconButton.vue'
import { print, receiptJob } from './print.ts'

const { receipt, copy } = defineProps<{
  receipt: Receipt
  /** Marks even the first print as a reprint. */
  copy?: boolean
  /** For a screen that already shows the wallet's code. */
  printOnly?: boolean
}>()

const sending = ref(false)
const devices = useDevices()
const printReceipt = (): Promise<void> => print(receiptJob(receipt, copy))

useShortcuts([{ key: 'F8', label: 'receipt.print', run: printReceipt }])
</script>

<template>
  <div class="receipt-actions">
    <BaseButton :icon="Printer" shortcut="F8" @click="printReceipt">{{
      t(devices.status?.printer ? 'receipt.printOnRoll' : 'receipt.print')
    }}</BaseButton>
    <IconButton
      v-if="devices.status?.printer"
      class="dialog"
      variant="secondary"
      :icon="FileDown"
      :label="t('receipt.dialog')"
      @click="receiptJob(receipt, copy).byDialog()"
    />
    <BaseButton v-if="receipt.walletCode && !printOnly" :icon="Smartphone" @click="sending = true">
      {{ t('receipt.send') }}
    </BaseButton>
    <WriteCardButton
      v-for="card in receipt.giftCards"
      :key="card.code"
      :voucher="card"
      :label="t('receipt.writeGiftCard', { ending: card.code.slice(-4) })"
    />
    <NoticeDialog
      v-if="sending && receipt.walletCode"
      :title="t('receipt.send')"
      :description="t(receipt.returns ? 'receipt.scanRefund' : 'receipt.scan')"
      @close="sending = false"
    >
      <CustomerCode :code="receipt.walletCode" :label="t('receipt.walletCode')" />
    </NoticeDialog>
  </div>
</template>

<style scoped>
.receipt-actions {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

.receipt-actions > :deep(button:not(.dialog)) {
  flex: 1 0 auto;
}
</style>
