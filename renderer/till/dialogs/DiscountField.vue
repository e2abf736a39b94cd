<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import { PERCENT_DECIMALS } from '../../../src/money/decimal.ts'
import type { LineDiscount } from '../../../src/pricing/cart.ts'
import AmountField from '../../ui/AmountField.vue'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'
import SegmentedControl from '../../ui/SegmentedControl.vue'

defineProps<{ large?: boolean }>()
const discount = defineModel<LineDiscount | undefined>()

const given = discount.value
const kind = ref(given && 'amount' in given ? 'amount' : 'percent')
const percent = ref(given && 'percent' in given ? given.percent : undefined)
const amount = ref(given && 'amount' in given ? given.amount : undefined)
const kinds = ['percent', 'amount'].map((value) => ({ value, label: t(`till.discount.${value}`) }))

watch([kind, percent, amount], () => {
  if (kind.value === 'amount') discount.value = amount.value ? { amount: amount.value } : undefined
  else discount.value = percent.value && percent.value !== '0' ? { percent: percent.value } : undefined
})

const root = useTemplateRef('root')
watch(kind, () => root.value?.querySelector('input')?.focus(), { flush: 'post' })
const toggle = (): unknown => (kind.value = kind.value === 'amount' ? 'percent' : 'amount')
</script>

<template>
  <div ref="root" class="discount-field" :class="{ large }" @keydown.f3.prevent="toggle">
    <DecimalField
      v-if="kind === 'percent'"
      v-model="percent"
      :label="t('till.discount.percentOff')"
      :decimals="PERCENT_DECIMALS"
      max="100"
      suffix="%"
      inputmode="none"
      :large
    />
    <AmountField v-else v-model="amount" :label="t('till.discount.amountOff')" inputmode="none" :large />
    <SegmentedControl v-model="kind" :label="t('till.discount.kind')" :options="kinds" />
  </div>
</template>

<style scoped>
.discount-field {
  display: grid;
  gap: var(--space-4);
}

.discount-field:not(.large) {
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
}
</style>
