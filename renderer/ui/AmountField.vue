<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { type Amount, readTypedAmount, toDecimal } from '../../src/money/amount.ts'
import { useFormat } from './format.ts'
import { t } from './i18n.ts'
import TextField from './TextField.vue'

const props = defineProps<{ label: string; currency?: string; error?: string }>()
/** Undefined while the field is empty or unreadable. */
const amount = defineModel<Amount | undefined>()

// Stops the form, so that an unreadable amount is never submitted as if the field were empty.
const MATCHES_NOTHING = '(?!)'

const format = useFormat()
const currency = computed(() => props.currency ?? format.currency)

const write = (value?: Amount): string =>
  value === undefined ? '' : toDecimal(value, currency.value).replace('.', format.decimalMark)

const text = ref(write(amount.value))
const typed = computed(() => readTypedAmount(text.value, currency.value))
const problem = computed(() =>
  text.value.trim() && typed.value === undefined ? t('ui.amount.unreadable', { example: write(1250) }) : '',
)
// A half-typed "," is no mistake yet, so the problem waits until the person leaves or submits.
const finished = ref(false)

watch([amount, currency], () => {
  if (amount.value !== typed.value) text.value = write(amount.value)
})

function edit(value: string): void {
  text.value = value
  finished.value = false
  amount.value = typed.value
}

function finish(): void {
  finished.value = true
  if (typed.value !== undefined) text.value = write(typed.value)
}

const field = useTemplateRef('field')
defineExpose({ focus: () => field.value?.focus(), select: () => field.value?.select() })
</script>

<template>
  <TextField
    ref="field"
    class="figures"
    inputmode="decimal"
    :model-value="text"
    :label
    :suffix="format.symbol(currency)"
    :pattern="problem ? MATCHES_NOTHING : undefined"
    :error="(finished && problem) || error"
    @update:model-value="edit"
    @focus="field?.select()"
    @blur="finish"
    @keydown.enter="finish"
    @invalid="problem && $event.preventDefault()"
  />
</template>
