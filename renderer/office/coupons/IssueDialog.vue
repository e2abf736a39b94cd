<script setup lang="ts">
import { reactive, ref } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { useShop } from '../../shell/shop.ts'
import { call } from '../../shell/till.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import DayField from '../parts/DayField.vue'
import FieldRow from '../parts/FieldRow.vue'
import WholeField from '../parts/WholeField.vue'
import { endOfDay, startOfDay } from './days.ts'
import { type Coupon, draftOf, termsOf } from './terms.ts'
import TermsFields from './TermsFields.vue'

const emit = defineEmits<{ issued: [coupons: Coupon[]] }>()

const shop = useShop()
const draft = ref(draftOf())
const complete = ref(true)
const days = reactive({ first: '', last: '' })
const uses = ref<number | undefined>(1)
const count = ref<number | undefined>(1)
const code = ref('')

async function issue(): Promise<void> {
  const timeZone = shop.settings?.timeZone ?? 'UTC'
  const terms = {
    ...termsOf(draft.value),
    nbf: days.first ? startOfDay(days.first, timeZone) : undefined,
    exp: days.last ? endOfDay(days.last, timeZone) : undefined,
    uses: uses.value,
  }
  const own = (count.value === 1 && code.value.trim()) || undefined
  emit('issued', await call('coupons.issue', { terms, count: count.value, code: own }))
}
</script>

<template>
  <FormDialog
    size="lg"
    :title="t('coupons.new')"
    :confirm-label="t('coupons.issue', count ?? 1)"
    :disabled="!complete"
    :save="issue"
  >
    <TermsFields v-model="draft" @complete="complete = $event">
      <FieldRow>
        <DayField v-model="days.first" :label="t('coupons.firstDay')" />
        <DayField v-model="days.last" :min="days.first" :label="t('coupons.lastDay')" />
        <WholeField
          v-model="uses"
          :label="t('coupons.uses')"
          :placeholder="t('coupons.anyNumber')"
          :max="1000000"
        />
      </FieldRow>
      <FieldRow>
        <WholeField
          v-model="count"
          :label="t('coupons.count')"
          :hint="t('coupons.countHint')"
          :max="500"
          required
        />
        <TextField
          v-model="code"
          :label="t('coupons.ownCode')"
          :hint="t('coupons.ownCodeHint')"
          maxlength="30"
          :disabled="count !== 1"
        />
      </FieldRow>
    </TermsFields>
  </FormDialog>
</template>
