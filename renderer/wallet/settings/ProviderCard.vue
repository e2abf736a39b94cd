<script setup lang="ts">
import { ArrowUp, Trash2 } from '@lucide/vue'
import { ref } from 'vue'
import { fingerprint } from '../../../src/protocol/keys.ts'
import type { Account } from '../../../src/wallet/data.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { showToast } from '../../ui/toasts.ts'
import { wallet } from '../phone.ts'
import RemoveProviderDialog from './RemoveProviderDialog.vue'

const { account } = defineProps<{ account: Account; place: number }>()

const format = useFormat()
const allowance = ref(account.allowance)
const isRemoving = ref(false)

async function saveAllowance(): Promise<void> {
  await wallet.setAllowance(account.provider.id, allowance.value)
  showToast(t('wallet.saved'), 'success')
}
</script>

<template>
  <SectionCard :title="account.provider.name" :description="account.provider.url">
    <template #actions>
      <StatusPill v-if="account.revoked" tone="danger">{{ t('wallet.providers.stopped') }}</StatusPill>
      <StatusPill v-else-if="place === 0" tone="accent">{{ t('wallet.providers.first') }}</StatusPill>
      <IconButton
        v-if="place > 0"
        :icon="ArrowUp"
        :label="t('wallet.providers.moveUp', { name: account.provider.name })"
        @click="wallet.moveProvider(account.provider.id, place - 1)"
      />
    </template>
    <dl class="facts">
      <dt>{{ t('wallet.providers.fingerprint') }}</dt>
      <dd>
        <code>{{ fingerprint(account.provider.id) }}</code>
      </dd>
      <dt>{{ t('wallet.providers.wallet') }}</dt>
      <dd>
        <code>{{ fingerprint(account.signer.id) }}</code>
      </dd>
      <template v-if="account.syncedAt">
        <dt>{{ t('wallet.providers.synced') }}</dt>
        <dd>{{ format.dateTime(account.syncedAt * 1000) }}</dd>
      </template>
    </dl>
    <form v-if="!account.revoked" class="stack" @submit.prevent="saveAllowance">
      <AmountField
        v-model="allowance"
        :label="t('wallet.providers.allowance')"
        :hint="t('wallet.providers.allowanceWhy')"
        :currency="account.provider.currency"
        placeholder=""
      />
      <BaseButton v-if="allowance !== account.allowance" type="submit">{{ t('wallet.save') }}</BaseButton>
    </form>
    <BaseButton variant="quiet" :icon="Trash2" @click="isRemoving = true">
      {{ t('wallet.providers.remove') }}
    </BaseButton>
    <RemoveProviderDialog v-if="isRemoving" :provider="account.provider" @close="isRemoving = false" />
  </SectionCard>
</template>
