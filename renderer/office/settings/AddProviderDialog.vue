<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import CheckboxField from '../../ui/CheckboxField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { showToast } from '../../ui/toasts.ts'

const emit = defineEmits<{ close: [] }>()

const format = useFormat()
const [url, allowPlainHttp, pairingCode] = [ref(''), ref(false), ref('')]
const found = shallowRef<Output<'providers.preview'>>()
const isPlain = computed(() => /^\s*http:/i.test(url.value))
watch(url, () => (found.value = undefined))
watch(useTemplateRef('code'), (field) => field?.focus())

async function next(): Promise<void> {
  const address = { url: url.value.trim(), allowPlainHttp: allowPlainHttp.value }
  if (!found.value) {
    found.value = await call('providers.preview', address)
    return
  }
  const { id, name } = found.value
  await call('providers.add', { ...address, id, pairingCode: pairingCode.value })
  showToast(t('settings.providers.added', { name }), 'success')
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('settings.providers.add')"
    :confirm-label="t(found ? 'settings.providers.trust' : 'setUp.next')"
    :save="next"
    @close="emit('close')"
  >
    <TextField
      v-model="url"
      inputmode="url"
      maxlength="200"
      placeholder="https://"
      :label="t('settings.providers.address')"
      required
    />
    <CheckboxField
      v-if="isPlain && !found"
      v-model="allowPlainHttp"
      :label="t('settings.providers.plain')"
      :hint="t('settings.providers.plainHint')"
    />
    <template v-if="found">
      <div class="found" role="status">
        <strong>{{ found.name }} · {{ found.currency }}</strong>
        <code>{{ found.fingerprint }}</code>
        <p class="muted">{{ t('settings.providers.compare') }}</p>
      </div>
      <NoticeBanner v-if="found.currency !== format.currency" tone="warning">{{
        t('settings.providers.otherCurrency', found)
      }}</NoticeBanner>
      <TextField
        ref="code"
        v-model="pairingCode"
        maxlength="64"
        :label="t('settings.providers.code')"
        :hint="t('settings.providers.codeHint')"
        required
      />
    </template>
  </FormDialog>
</template>

<style scoped>
.found {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
}

code {
  font-size: var(--text-lg);
}

p {
  font-size: var(--text-sm);
}
</style>
