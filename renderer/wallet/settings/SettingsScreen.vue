<script setup lang="ts">
import { History, KeyRound, Landmark, Lock } from '@lucide/vue'
import { onMounted, ref } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import { showToast } from '../../ui/toasts.ts'
import ListRow from '../parts/ListRow.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { go } from '../route.ts'
import { store } from '../store.ts'

const isKept = ref<boolean>()

async function askToKeep(): Promise<void> {
  isKept.value = await navigator.storage.persist()
  if (!isKept.value) showToast(t('wallet.settings.stillAtRisk'), 'warning')
}

onMounted(async () => (isKept.value = await navigator.storage.persisted()))
</script>

<template>
  <WalletScreen :title="t('wallet.tabs.settings')" top>
    <ul class="rows">
      <ListRow
        :icon="Landmark"
        tone="sage"
        :title="t('wallet.providers.title')"
        :text="store.data.accounts.map(({ provider }) => provider.name).join(', ')"
        @open="go('providers')"
      />
      <ListRow
        :icon="Lock"
        tone="sky"
        :title="t('wallet.pin.title')"
        :text="t(store.data.pin ? 'wallet.pin.on' : 'wallet.pin.off')"
        @open="go('pin')"
      />
      <ListRow
        v-if="store.account"
        :icon="KeyRound"
        tone="honey"
        :title="t('wallet.recovery.title')"
        :text="t('wallet.home.saveCodeWhy')"
        @open="go('recovery')"
      />
      <ListRow
        :icon="History"
        tone="plum"
        :title="t('wallet.recover.title')"
        :text="t('wallet.recover.short')"
        @open="go('recover')"
      />
    </ul>
    <SectionCard
      v-if="isKept !== undefined"
      :title="t('wallet.settings.storage')"
      :description="t(isKept ? 'wallet.settings.kept' : 'wallet.settings.atRisk')"
    >
      <BaseButton v-if="!isKept" @click="askToKeep">{{ t('wallet.settings.ask') }}</BaseButton>
    </SectionCard>
  </WalletScreen>
</template>
