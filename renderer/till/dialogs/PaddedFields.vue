<script setup lang="ts">
// A touch screen may have no keyboard at all, so these keys type into each field that has `inputmode="none"`.
import { useTemplateRef } from 'vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import PadKeys from '../../ui/PadKeys.vue'

const NUMBER = 'input[inputmode=none]'

defineProps<{ side: 'below' | 'beside' }>()
const format = useFormat()
const fields = useTemplateRef('fields')

function type(key: string): void {
  const field =
    fields.value?.querySelector<HTMLInputElement>(`${NUMBER}:focus`) ??
    fields.value?.querySelector<HTMLInputElement>(NUMBER)
  if (!field) return
  field.focus()
  const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0]
  if (key === 'Backspace') field.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end')
  else field.setRangeText(key === '.' ? format.decimalMark : key, start, end, 'end')
  field.dispatchEvent(new Event('input', { bubbles: true }))
}
</script>

<template>
  <div class="padded-fields" :class="side">
    <div ref="fields" class="fields"><slot /></div>
    <PadKeys class="keys" role="group" :aria-label="t('ui.pad.label')" has-point @press="type" />
  </div>
</template>

<style scoped>
.padded-fields,
.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: var(--space-4);
}

.beside {
  grid-template-columns: minmax(0, 1fr) 16rem;
  gap: var(--space-5);
}

.beside .keys {
  position: sticky;
  top: 0;
}
</style>
