<script setup lang="ts">
import { ShieldCheck, Store, User } from '@lucide/vue'
import { computed } from 'vue'
import { findAccount, type PayRequest } from '../../../src/wallet/data.ts'
import type { Route } from '../../../src/wallet/review.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import StatusPill from '../../ui/StatusPill.vue'
import BigAmount from '../parts/BigAmount.vue'
import { store } from '../store.ts'
import { nameOf } from '../words.ts'

const { request } = defineProps<{ request: PayRequest; route?: Route; total: string }>()
defineEmits<{ confirm: [] }>()

const isShop = computed(() => request.payee.kind === 'shop')
/** A person's note, or a till's word that this is only part of a sale. */
const label = computed(() => request.claims.details.total.label)
const provider = computed(() => findAccount(store.data, request.payee.confirmedBy)?.provider.name)
</script>

<template>
  <header class="stack centred">
    <span class="badge large" :data-tone="isShop ? 'clay' : 'plum'">
      <component :is="isShop ? Store : User" :size="28" aria-hidden="true" />
    </span>
    <h2>{{ nameOf(request.payee) }}</h2>
    <BigAmount :text="total" />
    <p v-if="label && label !== 'Total'">{{ label }}</p>
    <StatusPill v-if="provider && isShop" tone="success" :icon="ShieldCheck">
      {{ t('wallet.review.confirmed', { provider }) }}
    </StatusPill>
    <p v-else-if="provider" class="muted small">{{ t('wallet.review.person', { provider }) }}</p>
  </header>
  <NoticeBanner v-if="!provider" tone="warning" :title="t('wallet.review.unconfirmed')">
    {{ t('wallet.review.unconfirmedWhy') }}
  </NoticeBanner>
  <BaseButton v-if="!provider && isShop && route && !route.isBrokered" @click="$emit('confirm')">
    {{ t('wallet.review.askToConfirm') }}
  </BaseButton>
</template>

<style scoped>
header {
  gap: var(--space-2);
}

header > .status-pill {
  white-space: normal;
}
</style>
