<script setup lang="ts">
import { ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import AmountField from '../../ui/AmountField.vue'
import { t } from '../../ui/i18n.ts'
import FieldRow from '../parts/FieldRow.vue'
import WholeField from '../parts/WholeField.vue'
import { draftOf, termsOf } from './terms.ts'
import TermsFields from './TermsFields.vue'

type Rule = Output<'coupons.rules'>['rules'][number]

const { rule, save } = defineProps<{ rule?: Rule; save: (rule: Rule) => Promise<unknown> }>()

const draft = ref(draftOf(rule?.terms))
const complete = ref(true)
const spend = ref(rule?.spend)
const validDays = ref<number | undefined>(rule?.validDays ?? 30)
</script>

<template>
  <FormDialog
    size="lg"
    :title="t('coupons.rules.dialog')"
    :disabled="!complete"
    :save="() => save({ spend: spend ?? 0, validDays: validDays ?? 0, terms: termsOf(draft) })"
  >
    <TermsFields v-model="draft" @complete="complete = $event">
      <FieldRow>
        <AmountField
          v-model="spend"
          :label="t('coupons.rules.spend')"
          :placeholder="t('coupons.rules.anySale')"
        />
        <WholeField v-model="validDays" :label="t('coupons.rules.validDays')" :max="3650" required />
      </FieldRow>
    </TermsFields>
  </FormDialog>
</template>
