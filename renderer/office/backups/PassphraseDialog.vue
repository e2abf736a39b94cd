<script setup lang="ts">
import { ref } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'

const emit = defineEmits<{ saved: []; close: [] }>()

const passphrase = ref('')
const repeated = ref('')
const mismatch = ref(false)

async function save(): Promise<void> {
  mismatch.value = passphrase.value !== repeated.value
  if (mismatch.value) return
  await call('backups.setPassphrase', { passphrase: passphrase.value })
  emit('saved')
}
</script>

<template>
  <FormDialog :title="t('backups.passphrase.choose')" :save @close="emit('close')">
    <TextField
      v-model="passphrase"
      type="password"
      autocomplete="new-password"
      required
      minlength="8"
      maxlength="200"
      :label="t('backups.passphrase.field')"
      :hint="t('backups.passphrase.hint')"
    />
    <TextField
      v-model="repeated"
      type="password"
      autocomplete="new-password"
      required
      :label="t('backups.passphrase.again')"
      :error="mismatch ? t('backups.passphrase.mismatch') : ''"
    />
  </FormDialog>
</template>
