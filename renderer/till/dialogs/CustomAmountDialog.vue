<script setup lang="ts">
import { ref } from 'vue'
import { type Amount, toDecimal } from '../../../src/money/amount.ts'
import { useLive } from '../../shell/live.ts'
import AmountField from '../../ui/AmountField.vue'
import CheckboxField from '../../ui/CheckboxField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import type { Give } from '../counter.ts'
import OrderDialog from './OrderDialog.vue'

const format = useFormat()
const { data: taxes } = useLive('catalog.taxes', {}, ['catalog'])

const amount = ref<Amount>()
const name = ref('')
const ticked = ref<Record<string, boolean>>({})

const isTicked = (id: string): boolean =>
  ticked.value[id] ?? Boolean(taxes.value?.find((tax) => tax.id === id)?.usual)

const save = (give: Give): Promise<unknown> =>
  give('order.addCustom', {
    name: name.value.trim() || t('till.custom.title'),
    price: toDecimal(amount.value ?? 0, format.currency),
    taxes: taxes.value?.map(({ id }) => id).filter(isTicked),
  })
</script>

<template>
  <OrderDialog :title="t('till.custom.title')" :action="t('till.add')" :save pad="beside">
    <AmountField v-model="amount" :label="t('till.amount')" inputmode="none" large required />
    <TextField v-model="name" :label="t('till.custom.name')" maxlength="120" />
    <div v-if="taxes?.length" role="group" :aria-label="t('receipt.tax')">
      <CheckboxField
        v-for="tax in taxes"
        :key="tax.id"
        :model-value="isTicked(tax.id)"
        :label="`${tax.name} ${format.percent(tax.percent)}`"
        @update:model-value="ticked[tax.id] = $event"
      />
    </div>
  </OrderDialog>
</template>
