<script setup lang="ts">
import { Landmark, Plus, Trash2 } from '@lucide/vue'
import { ref, shallowRef } from 'vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useSync } from '../../shell/sync-store.ts'
import { attempt, call } from '../../shell/till.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import SectionCard from '../../ui/SectionCard.vue'
import FieldRow from '../parts/FieldRow.vue'
import LoadingState from '../parts/LoadingState.vue'
import SettingsForm from '../parts/SettingsForm.vue'
import ProviderRow from '../sync/ProviderRow.vue'
import AddProviderDialog from './AddProviderDialog.vue'

const sync = useSync()
const { data: limits, error, refresh } = useLive('providers.limits', {}, ['settings'])
const adding = ref(false)
const removing = shallowRef<{ id: string; name: string }>()

async function remove(id: string): Promise<void> {
  await attempt('providers.remove', { id })
  removing.value = undefined
}
</script>

<template>
  <OfficePage :title="t('settings.providers.title')" :description="t('settings.providers.text')">
    <template #actions>
      <BaseButton variant="primary" :icon="Plus" @click="adding = true">{{
        t('settings.providers.add')
      }}</BaseButton>
    </template>
    <LoadingState v-if="!sync.status || !limits" :error="error || sync.error" />
    <template v-else>
      <SectionCard flush>
        <ul v-if="sync.status.providers.length" class="rows">
          <ProviderRow v-for="provider in sync.status.providers" :key="provider.id" :provider>
            <template #detail>
              <small class="muted">{{ provider.url }} · {{ provider.currency }}</small>
              <small class="muted"
                >{{ t('settings.providers.fingerprint') }} <code>{{ provider.fingerprint }}</code></small
              >
            </template>
            <IconButton
              :icon="Trash2"
              :label="t('office.removeNamed', { name: provider.name })"
              @click="removing = provider"
            />
          </ProviderRow>
        </ul>
        <EmptyState
          v-else
          :icon="Landmark"
          :title="t('settings.providers.none')"
          :text="t('settings.providers.noneText')"
        />
      </SectionCard>

      <SettingsForm
        v-slot="{ draft }"
        :saved="limits"
        :save="(value) => call('providers.saveLimits', value).then(refresh)"
      >
        <SectionCard
          :title="t('settings.providers.limits')"
          :description="t('settings.providers.limitsText')"
        >
          <FieldRow>
            <AmountField
              v-for="limit in ['payment', 'wallet', 'total'] as const"
              :key="limit"
              v-model="draft[limit]"
              :label="t(`settings.providers.limit.${limit}`)"
              required
            />
          </FieldRow>
        </SectionCard>
      </SettingsForm>
    </template>

    <AddProviderDialog v-if="adding" @close="adding = false" />
    <ConfirmDialog
      v-if="removing"
      danger
      :title="t('office.removeTitle', { name: removing.name })"
      :message="t('settings.providers.removeText')"
      :confirm-label="t('office.remove')"
      @confirm="remove(removing.id)"
      @close="removing = undefined"
    />
  </OfficePage>
</template>
