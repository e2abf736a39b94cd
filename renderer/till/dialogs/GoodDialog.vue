<script setup lang="ts">
import { computed, ref } from 'vue'
import { type Amount, toDecimal } from '../../../src/money/amount.ts'
import { unitPrice } from '../../receipt/words.ts'
import AmountField from '../../ui/AmountField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import type { Give } from '../counter.ts'
import OptionPicker from '../parts/OptionPicker.vue'
import { previewAmount } from '../parts/preview.ts'
import type { Match } from '../views.ts'
import OrderDialog from './OrderDialog.vue'
import QuantityField from './QuantityField.vue'

const { match } = defineProps<{ match: Match }>()
const { good } = match
const format = useFormat()

// A scale's label has settled the price and the weight, and leaves only the options.
const isLabelled = match.amount !== undefined
const isMeasured = good.unit !== 'each' && !isLabelled
const needsPrice = good.price === null && !isLabelled
const padSide = good.optionGroups.length > 0 || (needsPrice && isMeasured) ? 'beside' : 'below'
const quantity = ref(match.quantity ?? (isMeasured ? undefined : '1'))
const typedPrice = ref<Amount>()
const options = ref<string[]>([])

const price = computed(() => good.price ?? toDecimal(typedPrice.value ?? 0, format.currency))
const amount = computed(() => {
  const choice = { price: price.value, quantity: quantity.value ?? '0', options: options.value }
  return match.amount ?? previewAmount(good, choice, format.currency)
})

const save = (give: Give): Promise<unknown> =>
  give('order.add', {
    good: good.id,
    quantity: quantity.value,
    options: options.value,
    price: price.value,
    code: match.code,
  })
</script>

<template>
  <OrderDialog
    :title="good.name"
    :description="good.price === null ? undefined : unitPrice(good.price, good.unit)"
    :action="amount ? t('till.addFor', { amount: format.amount(amount) }) : t('till.add')"
    :save
    :pad="needsPrice || isMeasured ? padSide : undefined"
  >
    <AmountField
      v-if="needsPrice"
      v-model="typedPrice"
      :label="isMeasured ? t('till.line.pricePer', { unit: good.unit }) : t('till.line.price')"
      inputmode="none"
      large
      required
    />
    <QuantityField v-if="isMeasured" v-model="quantity" :unit="good.unit" large />
    <OptionPicker v-model="options" :groups="good.optionGroups" />
  </OrderDialog>
</template>
