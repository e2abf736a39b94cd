<script setup lang="ts">
import { computed, ref } from 'vue'
import { Refusal } from '../../../src/refusal.ts'
import { methodLabel } from '../../methods/methods.ts'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import QrCode from '../../ui/QrCode.vue'
import SectionCard from '../../ui/SectionCard.vue'
import SwitchField from '../../ui/SwitchField.vue'
import LoadingState from '../parts/LoadingState.vue'
import SettingsForm from '../parts/SettingsForm.vue'
import AccountFields from './AccountFields.vue'
import NoCodes from './NoCodes.vue'
import type { Account } from './views.ts'

const BLANKS: Record<Account['method'], Account> = {
  sepa: { method: 'sepa', name: '', iban: '', bic: '' },
  pix: { method: 'pix', name: '', city: '', key: { kind: 'cnpj', value: '' } },
  upi: { method: 'upi', name: '', address: '', category: '' },
  promptpay: { method: 'promptpay', name: '', key: { kind: 'phone', value: '' } },
}

const format = useFormat()
const { data: settings, error, refresh } = useLive('bank.settings', {}, ['settings'])
const saved = computed(() => {
  const { method, enabled = true, account } = settings.value ?? {}
  return method && { enabled, account: account ?? BLANKS[method] }
})
const problems = ref<Record<string, string>>({})

async function save(draft: { enabled: boolean; account: Account }): Promise<void> {
  problems.value = {}
  try {
    await call('bank.saveSettings', JSON.parse(JSON.stringify(draft)))
  } catch (refusal) {
    if (!(refusal instanceof Refusal) || refusal.code !== 'invalid-input') throw refusal
    const [field = '', problem] = [
      String(refusal.details.field).split('.')[1],
      String(refusal.details.problem),
    ]
    problems.value = { [field]: `${problem.charAt(0).toUpperCase()}${problem.slice(1)}.` }
    throw new Refusal({ code: 'bank-account', message: t('bank.account.refused'), details: {} })
  }
  await refresh()
}
</script>

<template>
  <OfficePage :title="t('bank.account.title')" :description="t('bank.account.description')">
    <LoadingState v-if="!settings" :error />
    <NoCodes v-else-if="!saved" />
    <SettingsForm v-else v-slot="{ draft }" :saved :save>
      <SectionCard :title="t('bank.account.card', { method: methodLabel(draft.account.method) })">
        <AccountFields v-model="draft.account" :problems @edit="problems = {}" />
        <SwitchField
          v-if="settings.account"
          v-model="draft.enabled"
          :label="t('bank.account.enabled')"
          :hint="t('bank.account.enabledHint')"
        />
      </SectionCard>
      <SectionCard v-if="settings.trial">
        <div class="trial">
          <QrCode :frames="[settings.trial.payload]" :label="t('bank.account.trialCode')" />
          <div>
            <h2>{{ t('bank.account.trial') }}</h2>
            <p class="muted">
              {{ t('bank.account.trialText', { amount: format.amount(settings.trial.amount) }) }}
            </p>
          </div>
        </div>
      </SectionCard>
    </SettingsForm>
  </OfficePage>
</template>

<style scoped>
.trial {
  --qr-size: 11rem;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: var(--space-5);
}

.trial p {
  margin-top: var(--space-2);
}
</style>
