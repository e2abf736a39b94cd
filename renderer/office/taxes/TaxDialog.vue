<script setup lang="ts">
import { ref } from 'vue'
import { PERCENT_DECIMALS } from '../../../src/money/decimal.ts'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'

const { tax, isFirst } = defineProps<{ tax?: Output<'catalog.taxes'>[number]; isFirst: boolean }>()
const emit = defineEmits<{ close: [] }>()

const name = ref(tax?.name ?? '')
const percent = ref(tax?.percent)
const usual = ref(tax?.usual ?? isFirst)

async function save(): Promise<void> {
  await call('catalog.saveTax', {
    id: tax?.id,
    name: name.value,
    percent: percent.value ?? '',
    usual: usual.value,
  })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="tax ? t('office.editNamed', { name: tax.name }) : t('taxes.rates.add')"
    :save
    @close="emit('close')"
  >
    <FieldRow>
      <TextField v-model="name" :label="t('taxes.name')" maxlength="40" pattern=".*\S.*" required />
      <DecimalField
        v-model="percent"
        :label="t('taxes.rate')"
        suffix="%"
        :decimals="PERCENT_DECIMALS"
        max="1000"
        required
      />
    </FieldRow>
    <SwitchField v-model="usual" :label="t('taxes.isUsual')" :hint="t('taxes.usualHint')" />
  </FormDialog>
</template>
