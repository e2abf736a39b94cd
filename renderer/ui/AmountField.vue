<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { type Amount, readTypedAmount, toDecimal } from '../../src/money/amount.ts'
import { useFormat } from './format.ts'
import { t } from './i18n.ts'
import NumberField from './NumberField.vue'

const props = defineProps<{ label: string; currency?: string }>()
/** Undefined while the field is empty or unreadable. */
const amount = defineModel<Amount | undefined>()

const format = useFormat()
const currency = computed(() => props.currency ?? format.currency)
const symbol = computed(() => format.symbol(currency.value))
const read = (text: string): Amount | undefined => readTypedAmount(text, currency.value)
const write = (value: Amount): string => toDecimal(value, currency.value).replace('.', format.decimalMark)

const field = useTemplateRef<{ focus(): void }>('field')
defineExpose({ focus: () => field.value?.focus() })
</script>

<template>
  <NumberField
    ref="field"
    :key="currency"
    v-model="amount"
    inputmode="decimal"
    :label
    :read
    :write
    :advice="t('ui.amount.unreadable', { example: write(1250) })"
    :suffix="symbol"
    tidy
  />
</template>
