<script setup lang="ts">
import { Landmark, RefreshCw } from '@lucide/vue'
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import { useSync } from '../../shell/sync-store.ts'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { failureText, t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import { showToast } from '../../ui/toasts.ts'
import LoadingState from '../parts/LoadingState.vue'
import LatePayments from '../stripe/LatePayments.vue'
import ConflictCard from '../tills/ConflictCard.vue'
import HubCard from '../tills/HubCard.vue'
import ProviderRow from './ProviderRow.vue'
import SyncFigures from './SyncFigures.vue'
import TroubleCards from './TroubleCards.vue'

const shop = useShop()
const { status, error, summary } = storeToRefs(useSync())
// Decided once, so that marking the last one as seen does not move it away.
const troublesFirst = summary.value?.state === 'attention'
// Card refunds wait in the outbox too, and need no provider.
const hasWork = computed(() => {
  const { providers = [], stuck = [], waiting = 0 } = status.value ?? {}
  return providers.length + stuck.length + waiting > 0
})

async function syncNow(): Promise<void> {
  if ((await attempt('sync.now', {})) === undefined) return
  const { providers, hub } = (await attempt('sync.status', {})) ?? {}
  const away = providers?.find(({ online }) => !online)
  if (away) showToast(t('sync.stillAway', { name: away.name }), 'warning')
  else if (hub?.failure) showToast(failureText(hub.failure), 'warning')
  else showToast(t('sync.done'), 'success')
}
</script>

<template>
  <OfficePage class="sync-page" :title="t('sync.title')" :description="t('sync.about')">
    <template v-if="hasWork || status?.hub" #actions>
      <BaseButton variant="primary" :icon="RefreshCw" @click="syncNow">{{ t('sync.now') }}</BaseButton>
    </template>
    <LoadingState v-if="!status" :error />
    <template v-else>
      <ConflictCard v-if="status.hub" :count="status.hub.conflicts" />
      <TroubleCards v-if="troublesFirst" :status />
      <SyncFigures v-if="hasWork" :status />
      <TroubleCards v-if="!troublesFirst" :status />
      <LatePayments />

      <HubCard v-if="status.hub" :hub="status.hub" />
      <SectionCard v-if="status.providers.length" flush :title="t('settings.providers.title')">
        <ul class="rows">
          <ProviderRow v-for="provider in status.providers" :key="provider.id" :provider />
        </ul>
      </SectionCard>
      <SectionCard v-else-if="!hasWork && !status.hub" flush>
        <EmptyState :icon="Landmark" :title="t('sync.none.title')" :text="t('sync.none.text')">
          <BaseButton v-if="shop.may('owner')" @click="$router.push('/settings/providers')">{{
            t('settings.providers.add')
          }}</BaseButton>
        </EmptyState>
      </SectionCard>
    </template>
  </OfficePage>
</template>

<style scoped>
.sync-page {
  max-width: 60rem;
  margin-inline: auto;
}
</style>
