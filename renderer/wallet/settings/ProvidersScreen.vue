<script setup lang="ts">
import { Landmark, Plus } from '@lucide/vue'
import { ref } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import WalletScreen from '../parts/WalletScreen.vue'
import { store } from '../store.ts'
import AddProviderDialog from './AddProviderDialog.vue'
import ProviderCard from './ProviderCard.vue'

const isAdding = ref(false)
</script>

<template>
  <WalletScreen :title="t('wallet.providers.title')">
    <p v-if="store.data.accounts.length" class="muted">{{ t('wallet.providers.order') }}</p>
    <EmptyState
      v-else
      :icon="Landmark"
      :title="t('wallet.home.noProvider')"
      :text="t('wallet.home.noProviderWhy')"
    />
    <ProviderCard
      v-for="(account, place) in store.data.accounts"
      :key="account.provider.id"
      :account
      :place
    />
    <AddProviderDialog v-if="isAdding" @close="isAdding = false" />
    <template #next>
      <BaseButton variant="primary" size="lg" block :icon="Plus" @click="isAdding = true">
        {{ t('wallet.providers.add') }}
      </BaseButton>
    </template>
  </WalletScreen>
</template>
