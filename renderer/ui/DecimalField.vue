<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { type Decimal, readTyped, scale } from '../../src/money/decimal.ts'
import { useFormat } from './format.ts'
import { t } from './i18n.ts'
import TextField from './TextField.vue'

const {
  decimals,
  min = '0',
  max,
} = defineProps<{ label: string; decimals: number; min?: Decimal; max: Decimal }>()
/** Undefined while the field is empty, unreadable or out of range. */
const value = defineModel<Decimal | undefined>()

// Stops the form, so that a bad number is never submitted as if the field were empty.
const MATCHES_NOTHING = '(?!)'

const format = useFormat()
const write = (number = ''): string => number.replace('.', format.decimalMark)

const text = ref(write(value.value))
const typed = computed(() => {
  const number = readTyped(text.value, decimals)
  if (number === undefined) return undefined
  const scaled = scale(number, decimals)
  return scaled >= scale(min, decimals) && scaled <= scale(max, decimals) ? number : undefined
})
const problem = computed(() =>
  text.value.trim() && typed.value === undefined
    ? t(decimals ? 'ui.number.range' : 'ui.number.whole', { min: write(min), max: write(max) })
    : '',
)
const finished = ref(false)
const field = useTemplateRef('field')

watch(value, () => value.value !== typed.value && (text.value = write(value.value)))

function edit(next: string): void {
  text.value = next
  finished.value = false
  value.value = typed.value
}
</script>

<template>
  <TextField
    ref="field"
    class="figures"
    :inputmode="decimals ? 'decimal' : 'numeric'"
    :model-value="text"
    :label
    :pattern="problem ? MATCHES_NOTHING : undefined"
    :error="finished ? problem : ''"
    @update:model-value="edit"
    @focus="field?.select()"
    @blur="finished = true"
    @keydown.enter="finished = true"
    @invalid="problem && $event.preventDefault()"
  />
</template>
