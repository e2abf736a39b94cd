<script setup lang="ts">
import { Eye } from '@lucide/vue'
import { ref } from 'vue'
import { fingerprint } from '../../../src/protocol/keys.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { withPin } from '../pin.ts'
import { goBack } from '../route.ts'
import { store } from '../store.ts'

const codes = ref<string[]>()

function addressesFor(code: string): string {
  const accounts = store.data.accounts.filter(({ recoveryCode }) => recoveryCode === code)
  return accounts.map(({ provider }) => provider.url).join(', ')
}

async function reveal(): Promise<void> {
  codes.value = await withPin(wallet.recoveryCodes)
}

async function confirm(): Promise<void> {
  await wallet.confirmCodeSaved()
  goBack()
}
</script>

<template>
  <WalletScreen :title="t('wallet.recovery.title')">
    <p>{{ t('wallet.recovery.why') }}</p>
    <p class="muted">{{ t('wallet.recovery.reserve') }}</p>
    <NoticeBanner tone="warning">{{ t('wallet.recovery.secret') }}</NoticeBanner>
    <SectionCard v-for="code in codes" :key="code" class="centred">
      <code>{{ fingerprint(code) }}</code>
      <p class="muted small">{{ t('wallet.recovery.address', { address: addressesFor(code) }) }}</p>
    </SectionCard>
    <template #next>
      <BaseButton v-if="codes" variant="primary" size="lg" block @click="confirm">{{
        t('wallet.recovery.saved')
      }}</BaseButton>
      <BaseButton v-else variant="primary" size="lg" block :icon="Eye" @click="reveal">{{
        t('wallet.recovery.show')
      }}</BaseButton>
    </template>
  </WalletScreen>
</template>

<style scoped>
code {
  max-width: 15ch;
  font-size: var(--text-2xl);
  user-select: all;
}
</style>
