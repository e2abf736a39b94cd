<script setup lang="ts">
import { nextTick, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { topDialog } from './dialogs.ts'
import { t } from './i18n.ts'
import { enter } from './number-entry.ts'
import PadKeys from './PadKeys.vue'

const {
  decimals = 0,
  maxLength = 9,
  pin,
  disabled,
} = defineProps<{
  decimals?: number
  maxLength?: number
  pin?: boolean
  disabled?: boolean
}>()
const emit = defineEmits<{ submit: [] }>()
/** Always written with a dot, whatever the key shows. */
const text = defineModel<string>({ required: true })

const pad = useTemplateRef('pad')

// Keys held back as a possible scan arrive together, before the parent has passed the new text down.
let latest: string | undefined

function press(key: string): void {
  text.value = latest = enter(latest ?? text.value, key, { decimals, maxLength, pin })
  void nextTick(() => (latest = undefined))
}

function type(event: KeyboardEvent): void {
  const covered = topDialog.value && !topDialog.value.contains(pad.value)
  const target = document.activeElement ?? document.body
  if (disabled || covered || event.ctrlKey || event.metaKey || event.altKey) return
  if (target.matches('input:not([type=radio], [type=checkbox]), textarea, select')) return

  if (/^([\d.,]|Backspace|Delete)$/.test(event.key)) {
    press(event.key.replace(',', '.'))
    // So that the Enter which follows submits, and does not press whichever button had the focus.
    pad.value?.focus()
  } else if (event.key === 'Enter' && !target.matches('button, a')) emit('submit')
  else return
  event.preventDefault()
}

onMounted(() => window.addEventListener('keydown', type))
onBeforeUnmount(() => window.removeEventListener('keydown', type))
</script>

<template>
  <fieldset
    ref="pad"
    class="number-pad"
    tabindex="0"
    :aria-label="t('ui.pad.label')"
    :disabled
    @mousedown.prevent="pad?.focus()"
  >
    <div v-if="pin" class="dots" role="status">
      <span
        v-for="place in Math.max(4, text.length)"
        :key="place"
        :class="{ filled: place <= text.length }"
      />
      <p class="visually-hidden">{{ t('ui.pad.entered', text.length) }}</p>
    </div>
    <PadKeys :has-point="decimals > 0" @press="press" />
  </fieldset>
</template>

<style scoped>
.number-pad {
  display: grid;
  gap: var(--space-2);
  border-radius: var(--radius);
  outline-offset: 4px;
}

.dots {
  display: flex;
  justify-content: center;
  gap: var(--space-3);
  margin-bottom: var(--space-1);
  padding-block: var(--space-3);
  border-radius: inherit;
}

/* The ring goes round the dots, where the digits land. */
.number-pad:has(.dots) {
  outline: 0;
}

.number-pad:focus-visible .dots {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.dots span {
  width: 0.875rem;
  height: 0.875rem;
  border: 1.5px solid var(--line-strong);
  border-radius: 50%;
}

.dots .filled {
  border: 0.4375rem solid var(--accent);
}
</style>
