<script setup lang="ts">
import { Check, Clock, Undo2, X } from '@lucide/vue'
import { computed, watch } from 'vue'
import { activityOf } from '../../../src/wallet/activity.ts'
import { hasExpired } from '../../../src/wallet/requests.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { reasonText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import BigAmount from '../parts/BigAmount.vue'
import CodeForFriend from '../parts/CodeForFriend.vue'
import ReceiptCard from '../parts/ReceiptCard.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import WaitingPayment from '../pay/WaitingPayment.vue'
import { replace, route } from '../route.ts'
import { store } from '../store.ts'
import { written } from '../words.ts'

const looks = {
  paid: { icon: Check, tone: 'success' },
  cleared: { icon: Check, tone: 'success' },
  waiting: { icon: Clock, tone: 'info' },
  clearing: { icon: Clock, tone: 'info' },
  returned: { icon: Undo2, tone: 'info' },
  declined: { icon: X, tone: 'danger' },
  failed: { icon: X, tone: 'danger' },
}

const format = useFormat()
const { id } = route.value
const entry = computed(() => activityOf(store.data).find((it) => it.id === id))
const payment = computed(() => entry.value?.payment)

/** The request, if the till turned this payment down and is still asking. */
const reopened = computed(() => {
  const request = store.data.requests[payment.value?.request?.key ?? '']
  return request && payment.value?.decline && !hasExpired(request, store.now) ? request : undefined
})

// The till's answer has come through the provider, with something to put right.
watch(reopened, (request, before) => {
  if (request && !before && request.hash !== payment.value?.request?.hash) replace(`request/${request.key}`)
})
</script>

<template>
  <WaitingPayment
    v-if="entry?.status === 'waiting' && payment?.kind === 'proof' && payment.code"
    :payment
    :code="payment.code"
  />
  <WalletScreen v-else-if="entry" :title="t(`wallet.entry.kind.${entry.kind}`)">
    <div class="stack centred outcome" role="status">
      <span v-if="entry.status !== 'waiting'" class="badge large" :data-tone="looks[entry.status].tone">
        <component :is="looks[entry.status].icon" :size="32" :stroke-width="2.5" aria-hidden="true" />
      </span>
      <h2>{{ t(`wallet.entry.status.${entry.status}`) }}</h2>
      <BigAmount :text="written(entry.amount)" />
      <p v-if="entry.name || entry.note">{{ [entry.name, entry.note].filter(Boolean).join(' · ') }}</p>
      <p class="muted small">{{ format.dateTime(entry.at * 1000) }}</p>
    </div>

    <NoticeBanner v-if="entry.reason && entry.status !== 'paid'" tone="warning">{{
      entry.payment?.decline ? reasonText(entry.payment.decline) : entry.reason
    }}</NoticeBanner>
    <CodeForFriend
      v-if="payment?.kind === 'cheque' && payment.code && entry.status === 'waiting'"
      :code="payment.code"
      :label="t('wallet.pay.code')"
    />
    <p v-if="entry.status !== 'paid' && entry.status !== 'cleared'" class="muted centred">
      {{ t(`wallet.entry.explain.${payment?.decline ? 'declined' : entry.status}`) }}
    </p>
    <ReceiptCard v-if="entry.receipt" :receipt="entry.receipt" />

    <template #next>
      <BaseButton v-if="reopened" size="lg" block @click="replace(`request/${reopened.key}`)">
        {{ t('wallet.entry.again') }}
      </BaseButton>
      <BaseButton
        v-if="entry.kind === 'payment' && entry.status === 'paid' && !entry.receipt"
        size="lg"
        block
        @click="replace('scan')"
      >
        {{ t('wallet.pay.scanReceipt') }}
      </BaseButton>
      <BaseButton variant="primary" size="lg" block @click="replace('')">{{ t('wallet.done') }}</BaseButton>
    </template>
  </WalletScreen>
  <WalletScreen v-else :title="t('wallet.tabs.history')">
    <EmptyState :title="t('wallet.entry.missing')" />
  </WalletScreen>
</template>

<style scoped>
.outcome {
  gap: var(--space-1);
}

.badge {
  margin-bottom: var(--space-2);
  animation: arrive var(--gentle);
}

@keyframes arrive {
  from {
    scale: 0.6;
  }
}
</style>
