<script setup lang="ts">
import { ref } from 'vue'
import { toDecimal } from '../../../src/money/amount.ts'
import { decimalsOf } from '../../../src/money/currency.ts'
import { type Decimal, PRICE_DECIMALS, tryScale } from '../../../src/money/decimal.ts'
import { lineName } from '../../receipt/words.ts'
import { useLive } from '../../shell/live.ts'
import { useFormat } from '../../ui/format.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import type { Give } from '../counter.ts'
import OptionPicker from '../parts/OptionPicker.vue'
import type { Line } from '../views.ts'
import DiscountField from './DiscountField.vue'
import OrderDialog from './OrderDialog.vue'
import QuantityField from './QuantityField.vue'

const { line } = defineProps<{ line: Line }>()
const format = useFormat()

const { data: groups } = useLive('order.optionsFor', { line: line.id }, [])

/** "3.4" is shown as "3.40". A finer price keeps its digits. */
function withMinorUnits(price: Decimal): Decimal {
  const minor = tryScale(price, decimalsOf(format.currency))
  return minor === undefined ? price : toDecimal(Number(minor), format.currency)
}

const saved = {
  options: line.options.map(({ id }) => id),
  quantity: line.quantity as string | undefined,
  price: withMinorUnits(line.price) as string | undefined,
  discount: line.discount,
  note: line.note ?? '',
}
const draft = ref({ ...saved })

/** Each is its own command, with its own permission. After a refusal, those that went through are not sent again. */
async function save(give: Give): Promise<void> {
  const { options, quantity = '', price = '', discount = null, note } = draft.value
  const commands = {
    options: () => give('order.setOptions', { line: line.id, options }),
    quantity: () => give('order.setQuantity', { line: line.id, quantity }),
    // Typing the same price again must not call for a manager.
    price: () => withMinorUnits(price) === saved.price || give('order.setPrice', { line: line.id, price }),
    discount: () => give('order.setDiscount', { line: line.id, discount }),
    note: () => give('order.setNote', { line: line.id, note }),
  }
  for (const field of Object.keys(commands) as (keyof typeof commands)[]) {
    if (JSON.stringify(draft.value[field]) === JSON.stringify(saved[field])) continue
    await commands[field]()
    Object.assign(saved, { [field]: draft.value[field] })
  }
}

const remove = {
  label: t('till.line.remove'),
  run: (give: Give) => give('order.removeLine', { line: line.id }),
}
</script>

<template>
  <OrderDialog :title="lineName(line)" :save :remove :pad="line.fullPrice ? undefined : 'beside'">
    <div v-if="!line.fullPrice" class="pair">
      <QuantityField v-model="draft.quantity" :unit="line.unit" />
      <DecimalField
        v-model="draft.price"
        :label="
          line.unit === 'each' ? t('till.line.priceEach') : t('till.line.pricePer', { unit: line.unit })
        "
        :decimals="PRICE_DECIMALS"
        max="999999999999"
        :suffix="format.symbol()"
        inputmode="none"
        required
      />
    </div>
    <OptionPicker v-if="groups" v-model="draft.options" :groups />
    <DiscountField v-if="!line.fullPrice" v-model="draft.discount" />
    <TextField v-model="draft.note" :label="t('till.note.button')" maxlength="200" />
  </OrderDialog>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-4);
}
</style>
