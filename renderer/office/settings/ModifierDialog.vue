<script setup lang="ts">
import { computed, reactive } from 'vue'
import { PERCENT_DECIMALS, RATE_DECIMALS } from '../../../src/money/decimal.ts'
import { WALLET_METHOD } from '../../../src/protocol/methods.ts'
import type { Output } from '../../../src/till/contract.ts'
import { methodLabel, SCREENS } from '../../methods/methods.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { useLive } from '../../shell/live.ts'
import AmountField from '../../ui/AmountField.vue'
import DecimalField from '../../ui/DecimalField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'
import { currencyChoices } from '../parts/region.ts'
import TaxChips from './TaxChips.vue'

type Rule = Output<'checkout.modifiers'>['rules'][number]

const { rule, save } = defineProps<{ rule?: Rule; save: (rule: Rule) => Promise<unknown> }>()

const format = useFormat()
const value = rule?.adjustment?.value
const draft = reactive({
  label: rule?.label ?? '',
  method: rule?.method ?? WALLET_METHOD,
  kind: rule ? (rule.adjustment?.kind ?? null) : ('discount' as const),
  by: value && 'amount' in value ? 'amount' : 'percent',
  percent: value && 'percent' in value ? value.percent : undefined,
  amount: value && 'amount' in value ? value.amount : undefined,
  taxes: rule?.adjustment?.taxes ?? [],
  currency: rule?.exchange?.currency ?? null,
  rate: rule?.exchange?.rate,
  share: rule?.share === 'email',
})

// Of the bank methods, a shop can use only the one for its currency.
const { data: bank } = useLive('bank.settings', {}, [])
const methods = computed(() =>
  SCREENS.filter(({ id, isBank }) => !isBank || id === bank.value?.method).map(({ id }) => ({
    value: id,
    label: methodLabel(id),
  })),
)
const kinds = (['discount', 'surcharge', null] as const).map((kind) => ({
  value: kind,
  label: t(`settings.payments.kind.${kind ?? 'none'}`),
}))
const ways = ['percent', 'amount'].map((by) => ({ value: by, label: t(`coupons.kind.${by}`) }))
const currencies = [
  { value: null, label: t('settings.payments.ownCurrency') },
  ...currencyChoices().filter((choice) => choice.value !== format.currency),
]

const isWallet = computed(() => draft.method === WALLET_METHOD)
const edited = computed((): Rule => {
  const { label, method, kind, by, percent = '0', amount = 0, currency, rate = '0' } = draft
  const taxes = kind === 'surcharge' ? draft.taxes : []
  return {
    label,
    method,
    adjustment: kind ? { kind, value: by === 'percent' ? { percent } : { amount }, taxes } : undefined,
    exchange: isWallet.value && currency ? { currency, rate } : undefined,
    share: isWallet.value && draft.share ? 'email' : undefined,
  }
})
</script>

<template>
  <FormDialog
    size="lg"
    :title="t('settings.payments.dialog')"
    :disabled="!edited.adjustment && !edited.exchange"
    :save="() => save(edited)"
  >
    <FieldRow>
      <TextField
        v-model="draft.label"
        :label="t('office.field.name')"
        :hint="t('settings.payments.labelHint')"
        maxlength="40"
        pattern=".*\S.*"
        required
      />
      <SelectField v-model="draft.method" :label="t('settings.payments.method')" :options="methods" />
    </FieldRow>
    <FieldRow>
      <SelectField
        v-model="draft.kind"
        :label="t('settings.payments.kind.label')"
        :hint="draft.kind === 'surcharge' ? t('settings.payments.surchargeHint') : ''"
        :options="kinds"
      />
      <FieldRow v-if="draft.kind">
        <SelectField v-model="draft.by" :label="t('settings.payments.by')" :options="ways" />
        <DecimalField
          v-if="draft.by === 'percent'"
          v-model="draft.percent"
          :label="t('coupons.kind.percent')"
          suffix="%"
          :decimals="PERCENT_DECIMALS"
          max="100"
          required
        />
        <AmountField v-else v-model="draft.amount" :label="t('coupons.gift.amount')" required />
      </FieldRow>
    </FieldRow>
    <TaxChips v-if="draft.kind === 'surcharge'" v-model="draft.taxes" />
    <template v-if="isWallet">
      <FieldRow>
        <SelectField
          v-model="draft.currency"
          :label="t('settings.payments.currency')"
          :options="currencies"
        />
        <DecimalField
          v-if="draft.currency"
          v-model="draft.rate"
          :label="t('settings.payments.rate', { own: format.currency })"
          :suffix="draft.currency"
          :decimals="RATE_DECIMALS"
          min="0.00000001"
          max="99999999"
          required
        />
      </FieldRow>
      <SwitchField v-model="draft.share" :label="t('settings.payments.share')" />
    </template>
  </FormDialog>
</template>
