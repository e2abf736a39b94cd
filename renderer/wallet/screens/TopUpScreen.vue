<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { t } from '../../ui/i18n.ts'
import { useArrival } from '../arrival.ts'
import CodeForTill from '../parts/CodeForTill.vue'
import ScanButton from '../parts/ScanButton.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { store } from '../store.ts'

const code = ref<string>()

useArrival('top-up')
onMounted(async () => (code.value = await wallet.ownCode(store.account?.provider.id)))
</script>

<template>
  <WalletScreen :title="t('wallet.topUp.title')">
    <p class="muted">{{ t('wallet.topUp.how') }}</p>
    <CodeForTill v-if="code" :code :label="t('wallet.topUp.code')" />
    <p class="muted small centred">{{ t('wallet.topUp.safe') }}</p>
    <template #next><ScanButton :label="t('wallet.pay.scanReceipt')" /></template>
  </WalletScreen>
</template>
