<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import { computed } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import SettingsForm from '../parts/SettingsForm.vue'

const { settings, refresh } = defineProps<{
  settings: Output<'stripe.status'>['settings']
  refresh: () => Promise<void>
}>()

const { data: found, error, refresh: findReaders } = useLive('stripe.readers', {}, ['settings'])

/** The chosen one stays in the list while Stripe cannot be asked. */
const readers = computed(() => {
  const listed = found.value ?? []
  const { reader } = settings
  return reader && !listed.some(({ id }) => id === reader.id)
    ? [...listed, { ...reader, online: false }]
    : listed
})
const options = computed(() => [
  { value: '', label: t('stripe.reader.none') },
  ...readers.value.map(({ id, label, online }) => ({
    value: id,
    label: online || !found.value ? label : t('stripe.reader.offline', { label }),
  })),
])
const hint = computed(() => {
  if (!found.value) return t('stripe.reader.looking')
  return t(found.value.length > 0 ? 'stripe.reader.hint' : 'stripe.reader.empty')
})

const saved = computed(() => ({
  checkout: settings.checkout,
  thankYouUrl: settings.thankYouUrl ?? '',
  terminal: settings.terminal,
  reader: settings.reader?.id ?? '',
}))

async function save(draft: typeof saved.value): Promise<void> {
  const reader = readers.value.find(({ id }) => id === draft.reader)
  await call('stripe.saveSettings', { ...draft, thankYouUrl: draft.thankYouUrl.trim() || undefined, reader })
  await refresh()
}
</script>

<template>
  <SettingsForm v-slot="{ draft }" :saved :save>
    <SectionCard>
      <SwitchField
        v-model="draft.checkout"
        :label="t('stripe.checkout.enable')"
        :hint="t('stripe.checkout.text')"
      />
      <TextField
        v-if="draft.checkout"
        v-model="draft.thankYouUrl"
        type="url"
        maxlength="200"
        :label="t('stripe.checkout.thankYou')"
        :hint="t('stripe.checkout.thankYouHint')"
      />
    </SectionCard>
    <SectionCard>
      <SwitchField
        v-model="draft.terminal"
        :label="t('stripe.reader.enable')"
        :hint="t('stripe.reader.text')"
      />
      <template v-if="draft.terminal">
        <SelectField v-model="draft.reader" :label="t('stripe.reader.field')" :options :hint :error />
        <BaseButton class="find" :icon="RefreshCw" @click="findReaders">{{
          t('stripe.reader.find')
        }}</BaseButton>
      </template>
    </SectionCard>
  </SettingsForm>
</template>

<style scoped>
.find {
  justify-self: start;
}
</style>
