<script setup lang="ts">
import { RefreshCw, TimerOff } from '@lucide/vue'
import { computed } from 'vue'
import { walletMethodData } from '../../../src/protocol/methods.ts'
import CustomerCode from '../../till/parts/CustomerCode.vue'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import type { PanelProps } from '../method.ts'

const { method } = defineProps<PanelProps>()

const isListening = computed(() =>
  walletMethodData.safeParse(method.data).data?.providers.some(({ relay }) => relay),
)
</script>

<template>
  <EmptyState
    v-if="!request.link"
    class="wallet-panel expired"
    :icon="TimerOff"
    :title="t('methods.wallet.expired')"
    :text="t('methods.wallet.expiredText')"
  >
    <BaseButton variant="primary" size="lg" :icon="RefreshCw" @click="renew()">{{
      t('methods.wallet.renew')
    }}</BaseButton>
  </EmptyState>

  <div v-else class="wallet-panel asking">
    <NoticeBanner
      v-if="request.declined && !$slots.default"
      class="declined"
      tone="danger"
      :title="t('methods.wallet.declined')"
    >
      {{ failureText(request.declined.failure) }}
    </NoticeBanner>
    <CustomerCode
      :code="request.declined?.code ?? request.link"
      :label="t(request.declined ? 'methods.wallet.declineCode' : 'methods.wallet.requestCode')"
    />
    <div class="words">
      <!-- A kiosk speaks to the customer instead. -->
      <slot>
        <h2>{{ t('methods.wallet.scan') }}</h2>
        <p v-if="request.declined" class="muted">{{ t('methods.wallet.moneyBack') }}</p>
        <p v-else class="muted">{{ t(isListening ? 'methods.wallet.online' : 'methods.wallet.offline') }}</p>
      </slot>
      <slot name="progress" />
    </div>
  </div>
</template>

<style scoped>
.wallet-panel {
  margin: auto;
}

.asking {
  --qr-size: 100%;
  display: grid;
  grid-template-columns: minmax(21.25rem, min(28.25rem, 59vh)) minmax(12.5rem, 20rem);
  align-items: center;
  gap: clamp(var(--space-4), 2vw - var(--space-1), var(--space-6));
}

.declined {
  grid-column: 1 / -1;
}

.words {
  display: grid;
  gap: var(--space-3);
}

h2 {
  font-size: var(--text-xl);
}
</style>
