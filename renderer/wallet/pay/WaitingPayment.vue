<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed } from 'vue'
import type { Payment } from '../../../src/wallet/data.ts'
import { acceptedProviders, hasExpired } from '../../../src/wallet/requests.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import BigAmount from '../parts/BigAmount.vue'
import CodeForTill from '../parts/CodeForTill.vue'
import ScanButton from '../parts/ScanButton.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { store } from '../store.ts'
import { nameOf } from '../words.ts'

const { payment } = defineProps<{ payment: Payment; code: string }>()

const format = useFormat()
const letter = computed(() => store.data.letters.find(({ proof }) => proof === payment.hash))

/** The request, if its till is listening and the payment was not sent for want of a connection. */
const unsentTo = computed(() => {
  const request = store.data.requests[payment.request?.key ?? '']
  if (!request || letter.value || request.hash !== payment.request?.hash) return undefined
  const isListening = acceptedProviders(request).some(
    ({ id, relay }) => relay && id === (payment.broker ?? payment.provider),
  )
  return isListening && !hasExpired(request, store.now) ? request : undefined
})
</script>

<template>
  <WalletScreen :title="t(letter?.ticket ? 'wallet.pay.sent' : 'wallet.pay.title')">
    <header class="centred">
      <BigAmount :text="format.amount(payment.amount, payment.currency)" />
      <p class="muted">{{ nameOf(payment.payee) }}</p>
    </header>
    <CodeForTill :key="code" :code :label="t('wallet.pay.code')" tappable />
    <p v-if="letter?.ticket" class="centred" role="status">{{ t('wallet.pay.sentWhy') }}</p>
    <BaseButton v-if="unsentTo" :icon="Send" block @click="wallet.pay(unsentTo)">{{
      t('wallet.pay.resend')
    }}</BaseButton>
    <p class="muted small centred">{{ t('wallet.pay.safe') }}</p>
    <template #next><ScanButton :label="t('wallet.pay.scanReceipt')" /></template>
  </WalletScreen>
</template>
