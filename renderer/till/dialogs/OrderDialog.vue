<script setup lang="ts">
// A form that changes the order. Its work waits its turn at the counter, and the dialog closes once that is done.
import { useTemplateRef } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { type Give, useCounter } from '../counter.ts'
import PaddedFields from './PaddedFields.vue'

type Work = (give: Give) => Promise<unknown>

defineProps<{
  title: string
  description?: string
  /** The main button's words. */
  action?: string
  save: Work
  danger?: boolean
  /** Where a number pad goes, if the fields need one. */
  pad?: 'below' | 'beside'
  /** A second button, which takes the thing away again. */
  remove?: { label: string; run: Work }
}>()
const emit = defineEmits<{ close: [] }>()

const counter = useCounter()
const form = useTemplateRef('form')
const inTurn = (work: Work) => (): Promise<void> => counter.inTurn(work).then(() => emit('close'))
const submit = (work: Work): unknown => form.value?.submit(inTurn(work))
defineExpose({ submit })
</script>

<template>
  <FormDialog
    ref="form"
    :title
    :description
    :danger
    :size="pad === 'beside' ? 'lg' : 'md'"
    :confirm-label="action"
    :save="inTurn(save)"
    @close="emit('close')"
  >
    <template v-if="$slots.default" #default
      ><PaddedFields v-if="pad" :side="pad"><slot /></PaddedFields> <slot v-else
    /></template>
    <template v-if="remove" #actions>
      <BaseButton class="remove" variant="quiet" @click="submit(remove.run)">{{ remove.label }}</BaseButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.remove {
  margin-inline: calc(-1 * var(--space-3)) auto;
  color: var(--danger);
}
</style>
