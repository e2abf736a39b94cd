<script setup lang="ts">
import { ref, watch } from 'vue'
import { PERCENT_DECIMALS } from '../../../src/money/decimal.ts'
import AmountField from '../../ui/AmountField.vue'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import CoverPicker from '../parts/CoverPicker.vue'
import FieldRow from '../parts/FieldRow.vue'
import WholeField from '../parts/WholeField.vue'
import { type TermsDraft, termsOf } from './terms.ts'

const draft = defineModel<TermsDraft>({ required: true })

const emit = defineEmits<{ complete: [complete: boolean] }>()

const kinds = (['percent', 'amount', 'buy'] as const).map((value) => ({
  value,
  label: t(`coupons.kind.${value}`),
}))
const scopes = ['sale', 'some'].map((value) => ({ value, label: t(`coupons.cover.${value}`) }))

const scope = ref(draft.value.covers.length > 0 ? 'some' : 'sale')
watch(scope, () => (draft.value.covers = []))
// With nothing chosen it would quietly cover the whole sale.
watch(
  () => scope.value === 'sale' || draft.value.covers.length > 0,
  (complete) => emit('complete', complete),
)
</script>

<template>
  <SegmentedControl v-model="draft.kind" :label="t('coupons.kind.label')" :options="kinds" />
  <FieldRow>
    <DecimalField
      v-if="draft.kind === 'percent'"
      v-model="draft.percent"
      :label="t('coupons.percent')"
      suffix="%"
      :decimals="PERCENT_DECIMALS"
      min="0.01"
      max="100"
      required
      autofocus
    />
    <AmountField
      v-else-if="draft.kind === 'amount'"
      v-model="draft.amount"
      :label="t('coupons.amount')"
      required
    />
    <FieldRow v-else>
      <WholeField v-model="draft.buy" :label="t('coupons.buy')" :max="1000" required />
      <WholeField v-model="draft.get" :label="t('coupons.get')" :max="1000" required />
    </FieldRow>
    <SelectField v-model="scope" :label="t('coupons.cover.label')" :options="scopes" />
    <AmountField v-model="draft.minimum" :label="t('coupons.minimum')" :placeholder="t('coupons.noLimit')" />
  </FieldRow>
  <CoverPicker v-if="scope === 'some'" v-model="draft.covers" :most="32" />
  <TextField
    v-model="draft.name"
    :label="t('coupons.name')"
    :placeholder="termsOf(draft).name"
    maxlength="60"
  />
  <slot />
  <SwitchField v-model="draft.stacks" :label="t('coupons.stacks')" />
</template>
