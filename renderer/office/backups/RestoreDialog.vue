<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { Refusal } from '../../../src/refusal.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { reloadShop } from '../../shell/shop.ts'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import BrowseDialog from './BrowseDialog.vue'
import type { Backup } from './views.ts'

/** With no `backup`, it first asks which. */
const { backup } = defineProps<{ backup?: Backup; start?: string }>()
const emit = defineEmits<{ close: [] }>()

const format = useFormat()
const chosen = shallowRef(backup)
/** Asked for only once the till says that it lacks the backup's key. */
const needsPassphrase = ref(false)
const passphrase = ref('')

async function restore({ file }: Backup): Promise<void> {
  try {
    await call('backups.restore', { file, passphrase: passphrase.value })
    reloadShop()
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'backup-needs-passphrase')) throw error
    needsPassphrase.value = true
  }
}
</script>

<template>
  <BrowseDialog v-if="!chosen" :start @pick="chosen = $event" @close="emit('close')" />
  <FormDialog
    v-else
    danger
    :title="t('backups.restore.title')"
    :confirm-label="t('backups.restore.action')"
    :save="async () => chosen && restore(chosen)"
    @close="emit('close')"
  >
    <p>{{ t('backups.restore.text', { shop: chosen.shop, when: format.dateTime(chosen.madeAt) }) }}</p>
    <TextField
      v-if="needsPassphrase"
      v-model="passphrase"
      type="password"
      autocomplete="off"
      required
      :label="t('backups.restore.passphrase')"
    />
  </FormDialog>
</template>
