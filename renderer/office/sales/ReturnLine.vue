<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { type Decimal, QUANTITY_DECIMALS } from '../../../src/money/decimal.ts'
import { addQuantities } from '../../../src/money/quantity.ts'
import { lineName, unitPrice } from '../../receipt/words.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import ItemRow from '../parts/ItemRow.vue'
import type { ReturnableLine } from './returnable.ts'

const { line } = defineProps<{ line: ReturnableLine }>()
const quantity = defineModel<Decimal | undefined>()

const format = useFormat()
const name = computed(() => lineName(line))
const counted = computed(() => line.unit === 'each')
const text = computed(() =>
  [
    ...(line.options ?? []).map(({ name }) => name),
    unitPrice(line.price, line.unit),
    t('sales.return.left', { quantity: format.quantity(line.left, line.unit) }),
  ].join(' · '),
)

// What was weighed mostly comes back whole, so its buttons mean all or nothing.
function step(by: '1' | '-1'): void {
  quantity.value = counted.value ? addQuantities(quantity.value ?? '0', by) : by === '1' ? line.left : '0'
}
</script>

<template>
  <ItemRow :title="name" :text>
    <IconButton
      variant="secondary"
      :icon="Minus"
      :label="t('sales.return.fewer', { name })"
      :disabled="!quantity || quantity === '0'"
      @click="step('-1')"
    />
    <DecimalField
      v-model="quantity"
      class="quantity"
      hide-label
      placeholder="0"
      :label="t('sales.return.quantity', { name })"
      :decimals="counted ? 0 : QUANTITY_DECIMALS"
      :max="line.left"
    />
    <IconButton
      variant="secondary"
      :icon="Plus"
      :label="t('sales.return.more', { name })"
      :disabled="quantity === line.left"
      @click="step('1')"
    />
  </ItemRow>
</template>

<style scoped>
.quantity {
  width: 5.5rem;
}

.quantity :deep(input) {
  text-align: center;
}
</style>
