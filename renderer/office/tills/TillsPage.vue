<script setup lang="ts">
import { MonitorSmartphone, Plus } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import { useSync } from '../../shell/sync-store.ts'
import { attempt, call } from '../../shell/till.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import FieldRow from '../parts/FieldRow.vue'
import ItemRow from '../parts/ItemRow.vue'
import LoadingState from '../parts/LoadingState.vue'
import SettingsForm from '../parts/SettingsForm.vue'
import ConflictCard from './ConflictCard.vue'
import ConnectDialog from './ConnectDialog.vue'
import HubCard from './HubCard.vue'
import InviteDialog from './InviteDialog.vue'

type Till = Output<'hub.tills'>[number]

const [shop, sync, format] = [useShop(), useSync(), useFormat()]
const { data: tills, error } = useLive('hub.tills', {}, ['sync'])
const { data: limits, refresh } = useLive('giftCards.limits', {}, ['settings'])
const hub = computed(() => sync.status?.hub)
const connecting = ref<'first' | 'again'>()
const invitation = shallowRef<Output<'hub.invite'>>()
const revoking = shallowRef<Till>()

function about({ prefixes, syncedAt }: Till): string {
  const synced = syncedAt ? t('sync.lastSync', { time: format.dateTime(syncedAt) }) : t('tills.neverSynced')
  return prefixes.length ? `${t('tills.receipts', { prefixes: prefixes.join(', ') })} · ${synced}` : synced
}

async function invite(): Promise<void> {
  invitation.value = await attempt('hub.invite', {})
}

async function revoke(id: string): Promise<void> {
  await attempt('hub.revoke', { id })
  revoking.value = undefined
}
</script>

<template>
  <OfficePage :title="t('tills.title')" :description="t('tills.text')">
    <template v-if="hub" #actions>
      <BaseButton variant="primary" :icon="Plus" @click="invite">{{ t('tills.add') }}</BaseButton>
    </template>
    <LoadingState v-if="!sync.status || !tills || !limits" :error="error || sync.error" />
    <SectionCard v-else-if="!hub" flush>
      <EmptyState
        :icon="MonitorSmartphone"
        :title="t('tills.alone.title')"
        :text="t(shop.demo ? 'tills.alone.demo' : 'tills.alone.text')"
      >
        <BaseButton v-if="!shop.demo" variant="primary" @click="connecting = 'first'">{{
          t('tills.connect.first.title')
        }}</BaseButton>
      </EmptyState>
    </SectionCard>
    <template v-else>
      <ConflictCard :count="hub.conflicts" />
      <SectionCard v-if="tills.length" flush>
        <ul class="rows">
          <ItemRow v-for="till in tills" :key="till.id" :title="till.name" :text="about(till)">
            <StatusPill v-if="till.isThis" tone="accent">{{ t('tills.this') }}</StatusPill>
            <StatusPill v-else-if="till.revoked" tone="danger">{{ t('tills.revoked') }}</StatusPill>
            <BaseButton
              v-else
              :aria-label="t('tills.revokeNamed', { name: till.name })"
              @click="revoking = till"
              >{{ t('tills.revoke') }}</BaseButton
            >
          </ItemRow>
        </ul>
      </SectionCard>
      <HubCard :hub>
        <BaseButton @click="connecting = 'again'">{{ t('tills.connect.again.title') }}</BaseButton>
      </HubCard>
      <SettingsForm
        v-slot="{ draft }"
        :saved="limits"
        :save="(value) => call('giftCards.saveLimits', value).then(refresh)"
      >
        <SectionCard :title="t('tills.limits.title')" :description="t('tills.limits.text')">
          <FieldRow>
            <AmountField v-model="draft.card" :label="t('tills.limits.card')" required />
            <AmountField v-model="draft.total" :label="t('tills.limits.total')" required />
          </FieldRow>
        </SectionCard>
      </SettingsForm>
    </template>

    <ConnectDialog
      v-if="connecting"
      :as="connecting"
      :url="hub?.url"
      :name="tills?.find(({ isThis }) => isThis)?.name"
      @close="connecting = undefined"
    />
    <InviteDialog v-if="invitation" :invitation @close="invitation = undefined" />
    <ConfirmDialog
      v-if="revoking"
      danger
      :title="t('tills.revokeTitle', { name: revoking.name })"
      :message="t('tills.revokeText')"
      :confirm-label="t('tills.revoke')"
      @confirm="revoke(revoking.id)"
      @close="revoking = undefined"
    />
  </OfficePage>
</template>
