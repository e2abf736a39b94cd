<script setup lang="ts">
import { computed } from 'vue'
import { WALLET_METHOD } from '../../../src/protocol/methods.ts'
import ReceiptActions from '../../receipt/ReceiptActions.vue'
import ReceiptPaper from '../../receipt/ReceiptPaper.vue'
import { useLive } from '../../shell/live.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { useCounter } from '../counter.ts'
import CustomerCode from '../parts/CustomerCode.vue'
import PaidSummary from '../parts/PaidSummary.vue'
import { useShortcuts } from '../shortcuts.ts'
import CustomerDetails from './CustomerDetails.vue'

const TONES = {
  settled: 'success',
  waiting: 'warning',
  unconfirmed: 'warning',
  'charged-back': 'danger',
} as const

const { sale } = defineProps<{ sale: string }>()
const counter = useCounter()
const { data: receipt, error } = useLive('sales.receipt', () => ({ id: sale }), ['sales'])

const isByWallet = computed(() => receipt.value?.payments.some(({ method }) => method === WALLET_METHOD))
/** Shown unasked to a customer whose phone is already out. */
const walletCode = computed(() =>
  isByWallet.value || receipt.value?.lines.some(({ topUp }) => topUp) ? receipt.value?.walletCode : null,
)

const next = (): unknown => counter.act((give) => give('order.next', {}))
useShortcuts([{ key: 'Enter', label: 'till.paid.next', run: next }])
</script>

<template>
  <section class="outcome" :aria-label="t('till.paid.title')">
    <div class="middle">
      <template v-if="receipt">
        <div class="summary">
          <PaidSummary :receipt>
            <StatusPill v-if="isByWallet || receipt.status !== 'settled'" :tone="TONES[receipt.status]" dot>{{
              t(`till.paid.${receipt.status}`)
            }}</StatusPill>
          </PaidSummary>
          <CustomerDetails :sale />
        </div>
        <figure v-if="walletCode">
          <figcaption>
            {{ t(receipt.coupons.length ? 'till.paid.scanWithCoupon' : 'till.paid.scan') }}
          </figcaption>
          <CustomerCode :code="walletCode" :label="t('receipt.walletCode')" />
        </figure>
      </template>
      <NoticeBanner v-else-if="error" tone="warning" :title="t('till.paid.title')">{{ error }}</NoticeBanner>
      <BusySpinner v-else />
    </div>
    <BaseButton class="next" variant="primary" size="xl" shortcut="Enter" @click="next">{{
      t('till.paid.next')
    }}</BaseButton>
    <p class="hint muted">{{ t('till.paid.orScan') }}</p>
  </section>

  <div class="receipt">
    <div class="roll" tabindex="0" role="group" :aria-label="t('till.paid.receipt')">
      <ReceiptPaper v-if="receipt" :receipt />
    </div>
    <ReceiptActions v-if="receipt" class="actions" :receipt :print-only="Boolean(walletCode)" />
  </div>
</template>

<style scoped>
.outcome {
  display: grid;
  grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-4);
}

.middle {
  display: flex;
  align-items: safe center;
  justify-content: center;
  gap: clamp(var(--space-4), 8vw - 4rem, 6rem);
  width: 100%;
  overflow-y: auto;
}

.summary {
  display: grid;
  gap: var(--space-4);
  min-width: 0;
}

figure {
  --qr-size: 100%;
  display: grid;
  flex: none;
  gap: var(--space-3);
  width: clamp(19rem, 27vw, 24rem);
  padding: 1px;
  font-weight: var(--medium);
  text-align: center;
  text-wrap: balance;
}

.next {
  width: min(100%, 26rem);
}

.hint {
  font-size: var(--text-sm);
}

.receipt {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  border-left: 1px solid var(--line);
  background: var(--sunken);
}

.roll {
  padding: var(--space-4);
  overflow-y: auto;
  outline-offset: -2px;
  scrollbar-width: thin;
}

.actions {
  padding: var(--space-4);
  border-top: 1px solid var(--line);
  background: var(--surface);
}
</style>
