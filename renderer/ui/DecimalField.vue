<script setup lang="ts">
import { type Decimal, readTyped, scale } from '../../src/money/decimal.ts'
import { useFormat } from './format.ts'
import { t } from './i18n.ts'
import NumberField from './NumberField.vue'

const {
  decimals,
  min = '0',
  max,
} = defineProps<{ label: string; decimals: number; min?: Decimal; max: Decimal }>()
/** Undefined while the field is empty, unreadable or out of range. */
const value = defineModel<Decimal | undefined>()

const format = useFormat()
const write = (number: Decimal): string => number.replace('.', format.decimalMark)

function read(text: string): Decimal | undefined {
  const number = readTyped(text, decimals)
  if (number === undefined) return undefined
  const scaled = scale(number, decimals)
  return scaled >= scale(min, decimals) && scaled <= scale(max, decimals) ? number : undefined
}
</script>

<template>
  <NumberField
    v-model="value"
    :inputmode="decimals ? 'decimal' : 'numeric'"
    :label
    :read
    :write
    :advice="t(decimals ? 'ui.number.range' : 'ui.number.whole', { min: write(min), max: write(max) })"
  />
</template>
