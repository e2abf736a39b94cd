<script setup lang="ts" generic="Value">
// What AmountField and DecimalField share: text as it is typed, and the number that it stands for.
import { computed, ref, useTemplateRef, watch } from 'vue'
import TextField from './TextField.vue'

const { read, write, tidy } = defineProps<{
  label: string
  read: (text: string) => Value | undefined
  write: (value: Value) => string
  /** Shown for text that cannot be read. */
  advice: string
  error?: string
  /** Writes the number out again once the person has finished. */
  tidy?: boolean
}>()
const value = defineModel<Value | undefined>()

// Stops the form, so that an unreadable number is never submitted as if the field were empty.
const MATCHES_NOTHING = '(?!)'

const written = (number?: Value): string => (number === undefined ? '' : write(number))
const text = ref(written(value.value))
const typed = computed(() => read(text.value))
const isUnreadable = computed(() => text.value.trim() !== '' && typed.value === undefined)
// A half-typed "," is no mistake yet, so the advice waits until the person leaves or submits.
const finished = ref(false)
const field = useTemplateRef('field')
defineExpose({ focus: () => field.value?.focus() })

watch(value, () => value.value !== typed.value && (text.value = written(value.value)))

function edit(next: string): void {
  text.value = next
  finished.value = false
  value.value = typed.value
}

function finish(): void {
  finished.value = true
  if (tidy && typed.value !== undefined) text.value = write(typed.value)
}
</script>

<template>
  <TextField
    ref="field"
    class="figures"
    :model-value="text"
    :label
    :pattern="isUnreadable ? MATCHES_NOTHING : undefined"
    :error="finished && isUnreadable ? advice : error"
    @update:model-value="edit"
    @focus="field?.select()"
    @blur="finish"
    @keydown.enter="finish"
    @invalid="isUnreadable && $event.preventDefault()"
  />
</template>
