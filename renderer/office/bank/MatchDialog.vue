<script setup lang="ts">
import { computed, ref } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { useLive } from '../../shell/live.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SelectField from '../../ui/SelectField.vue'
import LoadingState from '../parts/LoadingState.vue'
import { type Credit, saleName } from './views.ts'

const { credit } = defineProps<{
  credit: Credit
  match: (credit: Credit, reference: string) => Promise<void>
}>()
const emit = defineEmits<{ close: []; aside: [] }>()

const format = useFormat()
const { data: codes, error } = useLive('bank.candidates', () => ({ id: credit.id }), [])
const chosen = ref('')
const options = computed(() => [
  { value: '', label: t('bank.match.choose') },
  ...(codes.value ?? []).map((code) => ({
    value: code.reference,
    label: [
      saleName(code),
      format.dateTime(code.at),
      format.amount(code.amount),
      t(`bank.state.${code.payment ? code.state : 'never-confirmed'}`),
    ].join(' · '),
  })),
])
</script>

<template>
  <FormDialog
    :title="t('bank.match.title', { amount: format.amount(credit.amount) })"
    :confirm-label="t('bank.match.confirm')"
    :disabled="!chosen"
    :save="() => match(credit, chosen)"
    @close="emit('close')"
  >
    <p class="muted">
      {{ [format.date(credit.day), credit.payer, credit.text].filter(Boolean).join(' · ') }}
    </p>
    <LoadingState v-if="!codes" :error />
    <p v-else-if="codes.length === 0">{{ t('bank.match.none') }}</p>
    <SelectField v-else v-model="chosen" :label="t('bank.column.sale')" :options />
    <BaseButton @click="emit('aside')">{{ t('bank.match.aside') }}</BaseButton>
  </FormDialog>
</template>
