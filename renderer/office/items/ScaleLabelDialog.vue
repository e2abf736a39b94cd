<script setup lang="ts">
import { computed, reactive } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { t } from '../../ui/i18n.ts'
import SelectField from '../../ui/SelectField.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'

type Label = Output<'catalog.scaleLabels'>[number]

/** An EAN-13 without its check digit. */
const DIGITS = 12

const { label } = defineProps<{ label?: Label; save: (label: Label) => Promise<unknown> }>()
const emit = defineEmits<{ close: [] }>()

const form = reactive<Label>({ prefix: '', carries: 'weight', itemDigits: 5, valueDigits: 5, ...label })
const isTooLong = computed(() => form.prefix.length + form.itemDigits + form.valueDigits > DIGITS)
const kinds = computed(() =>
  (['weight', 'price'] as const).map((value) => ({ value, label: t(`items.scale.${value}`) })),
)
const counts = (values: number[]): { value: number; label: string }[] =>
  values.map((value) => ({ value, label: String(value) }))
</script>

<template>
  <FormDialog
    :title="label ? t('items.scale.name', { prefix: label.prefix }) : t('items.scale.add')"
    :save="() => save({ ...form })"
    :disabled="isTooLong"
    @close="emit('close')"
  >
    <FieldRow>
      <TextField
        v-model="form.prefix"
        :label="t('items.scale.prefix')"
        :hint="t('items.scale.prefixHint')"
        inputmode="numeric"
        pattern="\d{1,3}"
        maxlength="3"
        required
      />
      <SelectField v-model="form.carries" :label="t('items.scale.carries')" :options="kinds" />
    </FieldRow>
    <FieldRow>
      <SelectField
        v-model="form.itemDigits"
        :label="t('items.scale.itemDigits')"
        :options="counts([3, 4, 5, 6, 7])"
      />
      <SelectField
        v-model="form.valueDigits"
        :label="t('items.scale.valueDigits')"
        :options="counts([4, 5, 6, 7])"
        :error="isTooLong ? t('items.scale.tooLong') : undefined"
      />
    </FieldRow>
  </FormDialog>
</template>
