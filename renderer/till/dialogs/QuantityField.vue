<script setup lang="ts">
import { type Decimal, QUANTITY_DECIMALS } from '../../../src/money/decimal.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'

defineProps<{ unit: string }>()
const quantity = defineModel<Decimal | undefined>()
</script>

<template>
  <DecimalField
    v-model="quantity"
    :label="t('till.line.quantity')"
    :decimals="unit === 'each' ? 0 : QUANTITY_DECIMALS"
    :suffix="unit === 'each' ? undefined : unit"
    :min="unit === 'each' ? '1' : '0.001'"
    max="999999"
    required
    inputmode="none"
  />
</template>
