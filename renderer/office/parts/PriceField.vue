<script setup lang="ts">
import { computed } from 'vue'
import { type Decimal, PRICE_DECIMALS } from '../../../src/money/decimal.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { useFormat } from '../../ui/format.ts'

const { unit } = defineProps<{ label: string; /** What is measured, such as kg. */ unit?: string }>()
const price = defineModel<Decimal | undefined>()

const format = useFormat()
const suffix = computed(() => [format.symbol(), unit].filter(Boolean).join(' / '))
</script>

<template>
  <DecimalField v-model="price" :label :suffix :decimals="PRICE_DECIMALS" max="999999999" />
</template>
