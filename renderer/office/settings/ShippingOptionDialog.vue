<script setup lang="ts">
import { reactive } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { t } from '../../ui/i18n.ts'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'
import PriceField from '../parts/PriceField.vue'
import TaxChips from './TaxChips.vue'

type Option = Output<'checkout.shipping'>['options'][number]

const { option } = defineProps<{ option?: Option; save: (option: Option) => Promise<unknown> }>()

// Short, because it travels in every request's QR code.
const id = crypto.randomUUID().slice(0, 8)
const draft = reactive<Option>({ id, label: '', price: '0', taxes: [], needsAddress: true, ...option })
</script>

<template>
  <FormDialog
    :title="option ? t('office.editNamed', { name: option.label }) : t('settings.checkout.options.add')"
    :save="() => save(draft)"
  >
    <FieldRow>
      <TextField
        v-model="draft.label"
        :label="t('office.field.name')"
        maxlength="40"
        pattern=".*\S.*"
        required
      />
      <PriceField v-model="draft.price" :label="t('settings.checkout.price')" required />
    </FieldRow>
    <TaxChips v-model="draft.taxes" />
    <SwitchField
      v-model="draft.needsAddress"
      :label="t('settings.checkout.needsAddress')"
      :hint="t('settings.checkout.needsAddressHint')"
    />
  </FormDialog>
</template>
