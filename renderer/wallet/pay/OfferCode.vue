<script setup lang="ts">
import { computed, watch } from 'vue'
import { t } from '../../ui/i18n.ts'
import { useArrival } from '../arrival.ts'
import CodeForTill from '../parts/CodeForTill.vue'
import ScanButton from '../parts/ScanButton.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { replace } from '../route.ts'
import { store } from '../store.ts'

/** `till` is the id of the till that it is for. */
const { code, till } = defineProps<{ code: string; till: string }>()
const emit = defineEmits<{ close: [] }>()

const isSent = computed(() => store.data.letters.some((letter) => letter.code === code && letter.ticket))

// A gift card is a payment, so the till may answer with a request for the rest, or with the receipt.
const known = new Set(Object.keys(store.data.requests))
watch(
  () => Object.values(store.data.requests).find(({ key, payee }) => payee.id === till && !known.has(key)),
  (rest) => rest && replace(`request/${rest.key}`),
)
useArrival('receipt')
</script>

<template>
  <WalletScreen :title="t(isSent ? 'wallet.pay.sent' : 'wallet.pay.title')" :back="() => emit('close')">
    <p class="muted">{{ t('wallet.offer.how') }}</p>
    <CodeForTill :code :label="t('wallet.offer.code')" tappable />
    <p v-if="isSent" class="centred" role="status">{{ t('wallet.pay.sentWhy') }}</p>
    <template #next><ScanButton :label="t('wallet.offer.scan')" /></template>
  </WalletScreen>
</template>
