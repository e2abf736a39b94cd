<script setup lang="ts">
import BaseButton from '../ui/BaseButton.vue'
import { t } from '../ui/i18n.ts'
import ModalDialog from '../ui/ModalDialog.vue'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { useSubmit } from './submit.ts'

type Work = () => Promise<unknown>

defineProps<{
  title: string
  confirmLabel?: string
  disabled?: boolean
  danger?: boolean
  /** A refusal that it throws is shown in the dialog. Closing is the caller's job. */
  save: Work
}>()
const emit = defineEmits<{ close: [] }>()

const saving = useSubmit((work: Work) => work())
/** For other work than `save`, which then shows its progress and its refusal in the same way. */
defineExpose({ submit: saving.run })
</script>

<template>
  <ModalDialog :title @close="saving.busy || emit('close')" @submit="disabled || saving.run(save)">
    <template v-if="$slots.default" #default><slot /></template>
    <template #actions>
      <NoticeBanner v-if="saving.error" class="refusal" tone="danger">{{ saving.error }}</NoticeBanner>
      <slot name="actions" />
      <BaseButton :disabled="saving.busy" @click="emit('close')">{{ t('ui.cancel') }}</BaseButton>
      <BaseButton type="submit" :variant="danger ? 'danger' : 'primary'" :busy="saving.busy" :disabled>{{
        confirmLabel ?? t('shell.save')
      }}</BaseButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.refusal {
  width: 100%;
  margin-bottom: var(--space-2);
}
</style>
