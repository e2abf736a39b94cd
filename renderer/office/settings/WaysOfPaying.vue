<script setup lang="ts">
import { computed } from 'vue'
import { useLive } from '../../shell/live.ts'
import { useSync } from '../../shell/sync-store.ts'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import SwitchField from '../../ui/SwitchField.vue'
import ItemRow from '../parts/ItemRow.vue'

const sync = useSync()
const { data: terminal } = useLive('cardTerminal.settings', {}, ['settings'])
const { data: bank } = useLive('bank.settings', {}, ['settings'])
const { data: stripe } = useLive('stripe.status', {}, ['settings'])

/** Those that have a section of their own. */
const ways = computed(() => {
  if (!sync.status || !bank.value || !stripe.value) return []
  const { key, settings } = stripe.value
  const { method, account, enabled } = bank.value
  return [
    {
      section: 'stripe',
      title: 'stripe.title',
      text: 'stripe.about',
      isOn: key.mode && (settings.checkout || settings.terminal),
    },
    ...(method
      ? [
          {
            section: 'bank',
            title: 'bank.account.title',
            text: 'bank.account.description',
            isOn: account && enabled,
          },
        ]
      : []),
    {
      section: 'providers',
      title: 'settings.payments.wallets',
      text: 'settings.providers.text',
      isOn: sync.status.providers.length > 0,
    },
  ]
})
</script>

<template>
  <SectionCard flush :title="t('settings.payments.ways')" :description="t('settings.payments.waysText')">
    <ul class="rows">
      <li v-if="terminal" class="terminal">
        <SwitchField
          :model-value="terminal.enabled"
          :label="t('settings.payments.terminal')"
          :hint="t('settings.payments.terminalHint')"
          @update:model-value="attempt('cardTerminal.saveSettings', { enabled: $event })"
        />
      </li>
      <ItemRow
        v-for="{ section, title, text, isOn } in ways"
        :key="section"
        :title="t(title)"
        :text="t(text)"
      >
        <StatusPill v-if="isOn" tone="success">{{ t('settings.payments.on') }}</StatusPill>
        <BaseButton @click="$router.push(`/settings/${section}`)">
          {{ t(isOn ? 'settings.payments.change' : 'settings.payments.setUp') }}
          <span class="visually-hidden">{{ t(title) }}</span>
        </BaseButton>
      </ItemRow>
    </ul>
  </SectionCard>
</template>

<style scoped>
.terminal {
  padding: var(--space-3) var(--inset);
  border-top: 1px solid var(--line);
  font-weight: var(--medium);
}

.terminal :deep(.muted) {
  font-weight: normal;
}
</style>
